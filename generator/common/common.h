// Chance, parallel loops and small algorithms.
#pragma once

#include "generator/common/disjoint_sets.h"
#include "generator/common/geometry.h"
#include "generator/common/handover.h"
#include "generator/common/parallel.h"
#include "generator/common/random.h"
#include "generator/common/statistics.h"
#include "generator/common/thread_limit.h"
