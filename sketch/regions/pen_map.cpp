#include "sketch/regions/pen_map.h"

#include "sketch/ink/stroke_ink.h"

namespace topple::sketch {

PenMap::PenMap(const std::vector<Stroke>& strokes, const Ink& ink) : m_strokeWidth(ink.strokeWidth)
{
    if (std::ranges::all_of(strokes, [](const Stroke& stroke) { return stroke.pen.empty(); })) {
        return;
    }
    for (const Stroke& stroke : strokes) {
        Mask& mask = m_inkByPen[stroke.pen];
        if (mask.empty()) {
            mask = Mask::zeros(ink.mask.size());
        }
        drawStroke(mask, stroke, ink.map, cvCeil(ink.strokeWidth), 255);
    }
}

std::string PenMap::penOf(const Region& region) const
{
    // The region's outline lies within this many stroke widths of its edge.
    constexpr double rimDepth = 2;
    // A pen must have drawn this share of the rim. A neighbour's pen can have drawn one side of the
    // outline, but hardly this much of it.
    constexpr double leastRimShare = 0.27;

    if (m_inkByPen.empty()) {
        return {};
    }
    const int margin = cvCeil(rimDepth * m_strokeWidth);
    const Mask inside = eroded(padded(region.mask, margin),
                               2 * margin + 1)(cv::Rect({margin, margin}, region.mask.size()));
    const Mask rim = region.mask & ~inside;
    // A mark covers more than half a square stroke width, so that a single dot counts.
    const double smallestMark = m_strokeWidth * m_strokeWidth / 2;
    std::string best;
    double most = leastRimShare * cv::countNonZero(rim);
    for (const auto& [pen, mask] : m_inkByPen) {
        const cv::Rect area = region.bounds & cv::Rect({}, mask.size());
        const cv::Rect part = area - region.bounds.tl();
        if (!pen.empty() && cv::countNonZero(mask(area) & inside(part)) > smallestMark &&
            cv::countNonZero(mask(area) & rim(part)) == 0) {
            return pen;
        }
        if (const double drawn = cv::countNonZero(mask(area) & rim(part)); drawn > most) {
            best = pen;
            most = drawn;
        }
    }
    return best;
}

} // namespace topple::sketch
