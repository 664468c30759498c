// A sheet that lies over the world, on which each structure is built and edited by itself.
#pragma once

#include "generator/layout/anchoring.h"
#include "generator/layout/dragging.h"
#include "generator/layout/sheet.h"
#include "generator/layout/sheet_building.h"
#include "generator/layout/sheet_reading.h"
#include "generator/layout/structure_editing.h"
