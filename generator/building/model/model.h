// What the pipeline and every way of fitting share: structures, fits and their memory.
#pragma once

#include "generator/building/model/build_memory.h"
#include "generator/building/model/build_settings.h"
#include "generator/building/model/candidate.h"
#include "generator/building/model/fit.h"
#include "generator/building/model/fitter.h"
#include "generator/building/model/hand_edits.h"
#include "generator/building/model/resemblance.h"
#include "generator/building/model/sheet_frame.h"
#include "generator/building/model/sheet_mapping.h"
#include "generator/building/model/silhouette.h"
#include "generator/building/model/site.h"
#include "generator/building/model/structure.h"
