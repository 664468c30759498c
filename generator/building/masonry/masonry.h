// Areas to courses of blocks: the paper's method.
#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"
#include "generator/building/masonry/blueprint/propping.h"
#include "generator/building/masonry/blueprint/settling.h"
#include "generator/building/masonry/blueprint/shape_groups.h"
#include "generator/building/masonry/blueprint/symmetry.h"
#include "generator/building/masonry/continuation.h"
#include "generator/building/masonry/description.h"
#include "generator/building/masonry/drawn_materials.h"
#include "generator/building/masonry/fit.h"
#include "generator/building/masonry/scale_sweep.h"
#include "generator/building/masonry/verification.h"
