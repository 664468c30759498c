// What a still level shows: what rests on what, what a bird can see, and its features.
#pragma once

#include "generator/survey/dispersion.h"
#include "generator/survey/features.h"
#include "generator/survey/footprint.h"
#include "generator/survey/line_of_sight.h"
#include "generator/survey/scene.h"
#include "generator/survey/shelter.h"
#include "generator/survey/supports.h"
