#pragma once

#include "generator/building/masonry/search/tiers.h"
#include "generator/building/masonry/search/wall.h"

namespace topple::masonry {

/// The wedges for those seats where one has room, stands by itself and tips no brick.
[[nodiscard]] std::vector<building::PosedObject> setWedges(const Wall& wall,
                                                           std::span<const Seat> seats);

} // namespace topple::masonry
