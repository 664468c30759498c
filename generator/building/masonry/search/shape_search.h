#pragma once

#include "generator/building/masonry/search/fit_def.h"
#include "generator/building/masonry/search/wall.h"

#include <stop_token>

namespace topple::masonry {

/// The paper's block-shape search, from the bottom up.
///
/// Its requirements: no overlap (R1), shape groups alike (R2), the drawn contacts kept (R3), the
/// whole stable (R4), and so each brick of a composite (R5). Its adjustments: move a course (A1),
/// take the next closest shape (A2), take back what it rests on and lay that again (A3).
///
/// R1 always holds. The others have prices, so when the step budget ends or nothing can meet them
/// all, the cheapest are given up rather than the whole structure.
void searchShapes(Wall& wall, const FitDef& def, const std::stop_token& stop = {});

} // namespace topple::masonry
