#pragma once

#include "generator/building/framing/worksite.h"

namespace topple::framing {

/// Raises a post for something to rest on. It belongs to `source` if it follows a line, and is a
/// prop otherwise.
void raiseSupport(Worksite& site, int lane, Millis top, sketch::PartId source);

/// Builds the drawn posts that reach up to a course, before it covers their places.
void raisePostsUnder(Worksite& site, Span course, Millis level);

/// Props a block that is about to be laid, where something is to stand on an end that overhangs.
void propUnderLoads(Worksite& site, Span block, Millis level, sketch::PartId source);

/// Builds what is still missing of a drawn post, with nothing on it.
void finishPost(Worksite& site, const DrawnPost& post);

/// The heights within `wanted` that a post on this floor can have, with few blocks for their
/// distance from the middle of it. Best first, and at most `count`.
[[nodiscard]] std::vector<Millis> goodTops(const Worksite& site, Millis floor, Interval wanted,
                                           std::size_t count);

} // namespace topple::framing
