#pragma once

#include "app/document/structures.h"

class QAction;
class QWidget;

namespace topple::app {

/// The selection's figures or, with nothing selected, the settings of the build and the level.
[[nodiscard]] QWidget* makeInspector(Document& document, Structures& structures,
                                     QAction* cameraTool);

} // namespace topple::app
