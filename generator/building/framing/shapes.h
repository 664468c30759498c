#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// The block that stands for a drawn box, triangle or disc, given its outline in the world.
/// Null if all are too small for it.
[[nodiscard]] const Block* blockFor(const Stock& stock, const DrawnShape& shape,
                                    const physics::Outline& drawn);

/// Sets it where it was drawn: on what is just under it, or else on a post.
void setShape(Worksite& site, const Block& block, const Box& drawn, sketch::PartId source);

} // namespace topple::framing
