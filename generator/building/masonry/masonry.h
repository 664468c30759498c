// Areas to courses of blocks: the paper's method.
#pragma once

#include "generator/building/masonry/masonry_fitter.h"
