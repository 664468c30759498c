#pragma once

#include "app/editor/sketch/picked_guess.h"

#include <QMenu>

namespace topple::app {

/// Offers what else a figure could mean. It deletes itself when it closes.
class GuessMenu : public QMenu {
    Q_OBJECT

public:
    GuessMenu(Document& document, const PickedGuess& guess, QWidget* parent);
};

} // namespace topple::app
