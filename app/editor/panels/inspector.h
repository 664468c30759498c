#pragma once

#include "app/document/document.h"

class QWidget;

namespace topple::app {

/// The selection's figures or, with nothing selected, the settings of the build and the level.
[[nodiscard]] QWidget* makeInspector(Document& document);

} // namespace topple::app
