// From a traced sketch to levels that stand.
#pragma once

#include "generator/building/build.h"
#include "generator/building/ink_check.h"
#include "generator/building/model/model.h"
