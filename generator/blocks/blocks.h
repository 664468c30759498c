// What a rule set offers to build with: the kit, composite blocks and stacks of props.
#pragma once

#include "generator/blocks/block_kit.h"
#include "generator/blocks/prop_stacks.h"
#include "generator/blocks/stack_table.h"
