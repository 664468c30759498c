#include "sketch/beams/merging.h"

#include <array>

namespace topple::sketch {
namespace {

// These are shares of the drawing's size.
/// A line may skip this far and still be one.
constexpr double widestSkip = 0.04;
/// The passes of a doubled line stay this near to their middle.
constexpr double widestDoubling = 0.017;
/// Lines that follow each other stay this near to one straight line.
constexpr double widestKink = 0.011;
constexpr double shortestBeam = 0.02;

std::optional<Segment> mergedSegment(const Segment& longer, Segment shorter, double size)
{
    // The two differ by less than 20 degrees, which has this cosine.
    constexpr double leastCosine = 0.94;

    if (std::min({longer.distanceTo(shorter.from), longer.distanceTo(shorter.to)}) >
        widestSkip * size) {
        return std::nullopt;
    }
    if (dot(longer.to - longer.from, shorter.to - shorter.from) < 0) {
        std::swap(shorter.from, shorter.to);
    }
    if (dot(longer.direction(), shorter.direction()) < leastCosine) {
        return std::nullopt;
    }
    const double step = (longer.length() + shorter.length()) / 16;
    Polyline samples = subdivided({shorter.from, shorter.to}, step);
    const Polyline more = subdivided({longer.from, longer.to}, step);
    samples.insert(samples.end(), more.begin(), more.end());
    const Segment fit = fittedTo(samples);
    const Segment axis{fit.projection(longer.from), fit.projection(longer.to)};

    const std::array ends{longer.from, longer.to, shorter.from, shorter.to};
    const auto [first, last] =
        std::ranges::minmax(ends, {}, [&](Point end) { return dot(end, axis.to - axis.from); });
    const Segment whole{axis.projection(first), axis.projection(last)};
    const double overlap = longer.length() + shorter.length() - whole.length();
    const double tolerance = (overlap > shorter.length() / 2 ? widestDoubling : widestKink) * size;
    if (std::ranges::any_of(ends, [&](Point end) { return whole.distanceTo(end) > tolerance; })) {
        return std::nullopt;
    }
    return whole;
}

Rect boundsOfSegment(const Segment& segment)
{
    return united({segment.from.x, segment.from.y, 0, 0}, {segment.to.x, segment.to.y, 0, 0});
}

} // namespace

void mergeAligned(std::vector<Segment>& segments, double size)
{
    std::vector<bool> isGone(segments.size());
    std::vector<Rect> bounds(segments.size());
    std::ranges::transform(segments, bounds.begin(), boundsOfSegment);
    std::vector<Segment> result;
    for (std::size_t host = 0; host < segments.size(); ++host) {
        // A segment that has grown may reach those that it did not before.
        for (bool grew = !isGone[host]; grew;) {
            grew = false;
            for (std::size_t other = host + 1; other < segments.size(); ++other) {
                if (isGone[other] || !holds(bounds[host], bounds[other],
                                            longerSide(bounds[other]) + widestSkip * size)) {
                    continue;
                }
                if (const auto whole = mergedSegment(segments[host], segments[other], size)) {
                    segments[host] = *whole;
                    bounds[host] = boundsOfSegment(*whole);
                    isGone[other] = true;
                    grew = true;
                }
            }
        }
        if (!isGone[host] && segments[host].length() >= shortestBeam * size) {
            result.push_back(segments[host]);
        }
    }
    segments = std::move(result);
}

} // namespace topple::sketch
