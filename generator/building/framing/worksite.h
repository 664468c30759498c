#pragma once

#include "generator/building/framing/guide.h"
#include "generator/building/framing/skyline.h"

namespace topple::framing {

/// A line that is to become a post, in the structure's own frame.
struct DrawnPost {
    Vec2 foot;
    Vec2 head;
    sketch::PartId source = sketch::PartId::None;

    [[nodiscard]] double xAt(double y) const
    {
        const double share = head.y > foot.y ? (y - foot.y) / (head.y - foot.y) : 0.5;
        return std::lerp(foot.x, head.x, std::clamp(share, 0.0, 1.0));
    }
};

/// What every step of raising one structure works on.
struct Worksite {
    const Stock& stock;
    const Guide& guide;
    Skyline skyline;
    std::vector<DrawnPost> posts;
    /// Where something is to stand, so that a beam there must bear.
    std::vector<Vec2> loads;
    /// The first lanes of posts that would stand on wheels.
    std::vector<int> wheels;

    /// The price of a post from this lane on; on a drawn line, hardly more than its blocks.
    [[nodiscard]] double postPrice(int lane, Millis floor, Millis top) const
    {
        return guide.postPrice(skyline.xOf(lane), {blocks::toUnits(floor), blocks::toUnits(top)},
                               stock.blocksInPost(top - floor));
    }
};

} // namespace topple::framing
