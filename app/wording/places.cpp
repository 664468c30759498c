#include "app/wording/places.h"

#include <algorithm>
#include <limits>

namespace topple::app {
namespace {

constexpr std::size_t mostPlaces = 4;
/// Places are one if the gap between them is less than this share of the whole's longer side.
constexpr double nearShare = 0.04;

/// Merges the two nearest boxes if their gap is less than `reach`, and returns whether it did.
bool mergeNearest(std::vector<sketch::Rect>& boxes, double reach)
{
    auto kept = boxes.end();
    auto absorbed = boxes.end();
    for (auto first = boxes.begin(); first != boxes.end(); ++first) {
        for (auto second = first + 1; second != boxes.end(); ++second) {
            if (const double gap = sketch::gapBetween(*first, *second); gap < reach) {
                reach = gap;
                kept = first;
                absorbed = second;
            }
        }
    }
    if (kept == boxes.end()) {
        return false;
    }
    *kept = hullOf({*kept, *absorbed});
    boxes.erase(absorbed);
    return true;
}

} // namespace

sketch::Rect hullOf(const std::vector<sketch::Rect>& places)
{
    std::vector<sketch::Point> corners;
    for (const sketch::Rect& place : places) {
        corners.insert(corners.end(), {{place.x, place.y}, {place.right(), place.bottom()}});
    }
    return sketch::boundsOf(corners);
}

std::vector<sketch::Rect> mergePlaces(const std::vector<sketch::Rect>& places,
                                      const sketch::Rect& whole)
{
    const double near = nearShare * std::max(whole.width, whole.height);
    constexpr double anywhere = std::numeric_limits<double>::infinity();
    std::vector<sketch::Rect> merged;
    for (const sketch::Rect& place : places) {
        merged.push_back(place);
        while (mergeNearest(merged, merged.size() > mostPlaces ? anywhere : near)) {
        }
    }
    return merged;
}

} // namespace topple::app
