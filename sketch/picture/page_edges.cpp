#include "sketch/picture/page_edges.h"

#include "sketch/colour/canvas.h"

namespace topple::sketch {
namespace {

/// An edge comes within this share of the photo from its border.
constexpr double touchShare = 0.012;

/// Clears each side that has ink along nearly all of it, whatever that is joined to.
void clearRimmedSides(Mask& ink)
{
    constexpr double leastShare = 0.9;

    const int depth = cvCeil(touchShare * longerSide(ink.size()));
    for (Mask side : {ink.rowRange(0, depth), ink.rowRange(ink.rows - depth, ink.rows),
                      ink.colRange(0, depth), ink.colRange(ink.cols - depth, ink.cols)}) {
        Mask inked;
        cv::reduce(side, inked, side.rows == depth ? 0 : 1, cv::REDUCE_MAX);
        if (coverOf(inked) > leastShare) {
            side = 0;
        }
    }
}

} // namespace

void clearPageEdges(Mask& ink)
{
    // Such things have this share of their pixels within this share of the photo from its border.
    constexpr double bandShare = 0.055;
    constexpr double leastInBand = 0.9;
    // An outline, which was drawn, encloses more than this many times its own area.
    constexpr double mostEnclosed = 1.5;
    // A hole covers this share of its bounds, which are about as high as wide.
    constexpr double leastHoleCover = 0.68;
    constexpr double mostHoleCover = 0.86;
    constexpr double longestHole = 1.5;

    const auto inset = [&](double share) {
        const int by = cvCeil(share * longerSide(ink.size()));
        return cv::Rect(by, by, ink.cols - 2 * by, ink.rows - 2 * by);
    };
    const cv::Rect inner = inset(bandShare);
    if (inner.empty() || cv::countNonZero(ink(inner)) == 0) {
        return;
    }
    clearRimmedSides(ink);
    Mask band(ink.size(), 255);
    band(inner) = 0;
    const Components parts(ink, 8);
    for (int part = 1; part < parts.count; ++part) {
        const cv::Rect bounds = parts.bounds(part);
        if ((bounds & inner) == bounds) {
            continue;
        }
        const Mask own = parts.mask(part);
        const double cover = coverOf(own);
        const bool isHole =
            cover > leastHoleCover && cover < mostHoleCover &&
            longerSide(bounds.size()) < longestHole * std::min(bounds.width, bounds.height);
        if ((isHole || (bounds & inset(touchShare)) != bounds) &&
            shareOf(band(bounds), own) > leastInBand &&
            coverOf(withoutHoles(own)) < mostEnclosed * cover) {
            ink(bounds).setTo(0, own);
        }
    }
}

} // namespace topple::sketch
