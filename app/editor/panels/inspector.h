#pragma once

#include "app/document/document.h"

#include <QScrollArea>

namespace topple::app {

/// Shows the selection or, while there is none, the settings.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    explicit Inspector(Document& document);

    [[nodiscard]] QSize sizeHint() const override;
};

} // namespace topple::app
