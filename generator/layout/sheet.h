#pragma once

#include "generator/building/building.h"
#include "sketch/drawing.h"

namespace topple::layout {

/// A drawing that lies over the world, with the level that was built from it.
struct Sheet {
    sketch::Drawing drawing;
    building::SheetFrame frame;
    physics::Level level;
    building::BuildMemory memory;
};

/// Values of building::Structure::id.
using StructureIds = std::vector<int>;

} // namespace topple::layout
