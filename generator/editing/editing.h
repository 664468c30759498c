// Snapping, arranging, diagnosis and mending.
#pragma once

#include "generator/editing/arranging.h"
#include "generator/editing/dropping.h"
#include "generator/editing/grouping.h"
#include "generator/editing/mending.h"
#include "generator/editing/placing.h"
#include "generator/editing/problems.h"
#include "generator/editing/slingshot_footing.h"
#include "generator/editing/snapping.h"
