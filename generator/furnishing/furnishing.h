// Pigs, TNT, materials and birds for any structure.
#pragma once

#include "generator/furnishing/adjustment.h"
#include "generator/furnishing/built_object.h"
#include "generator/furnishing/furnish.h"
#include "generator/furnishing/furnishing_settings.h"
#include "generator/furnishing/palette.h"
#include "generator/furnishing/playtest.h"
#include "generator/furnishing/remedies.h"
#include "generator/furnishing/seats.h"
#include "generator/furnishing/stamps.h"
#include "generator/furnishing/targets.h"
