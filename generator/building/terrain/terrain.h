// Outlines of land to platforms, in world units and with the ground at y = 0.
#pragma once

#include "generator/building/terrain/platforms.h"
#include "generator/building/terrain/terraces.h"
