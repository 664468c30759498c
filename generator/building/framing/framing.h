// Lines to posts, beams and rafters, with the shapes and the terrain among them.
#pragma once

#include "generator/building/framing/adding_fitter.h"
#include "generator/building/framing/framing_fitter.h"
