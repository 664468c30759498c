// Snapping, arranging, diagnosis and mending.
#pragma once

#include "generator/editing/arranging.h"
#include "generator/editing/dropping.h"
#include "generator/editing/mending.h"
#include "generator/editing/problems.h"
#include "generator/editing/snapping.h"
