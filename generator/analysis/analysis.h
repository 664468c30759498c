// Measures of levels: difficulty and expressivity.
#pragma once

#include "generator/analysis/challenge.h"
#include "generator/analysis/expressivity.h"
#include "generator/analysis/first_shots.h"
#include "generator/analysis/level_analysis.h"
#include "generator/analysis/plays.h"
#include "generator/analysis/similar_agents.h"
