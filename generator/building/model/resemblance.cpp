#include "generator/building/model/resemblance.h"

namespace topple::building {
namespace {

/// Blank pixels around the frame, so that no disc of the tolerance reaches a side of the raster.
constexpr int frameMargin = InkFrame::tolerance + 4;
/// Closing by this radius makes the joints between blocks vanish.
constexpr int jointRadius = 2;

static_assert(InkFrame::side + 2 * frameMargin < BitRaster::width);

int rasterHeightOf(const InkFrame& frame)
{
    return static_cast<int>(frame.size().y) + 2 * frameMargin;
}

} // namespace

std::vector<sketch::Polyline> inkOf(const sketch::Part& part)
{
    if (!part.ink.empty()) {
        return part.ink;
    }
    std::vector<sketch::Polyline> lines = part.outline.rings;
    if (lines.empty() && !part.points.empty()) {
        lines = {part.points};
    }
    for (sketch::Polyline& line : lines) {
        line.push_back(line.front());
    }
    return lines;
}

InkFrame::InkFrame(std::span<const sketch::Polyline> ink)
{
    std::vector<sketch::Point> points;
    for (const sketch::Polyline& line : ink) {
        points.insert(points.end(), line.begin(), line.end());
    }
    m_bounds = sketch::boundsOf(points);
    const double longer = std::max(m_bounds.width, m_bounds.height);
    m_scale = longer > 0 ? side / longer : 1;
}

Vec2 InkFrame::size() const
{
    return {std::max(m_bounds.width * m_scale, 1.0), std::max(m_bounds.height * m_scale, 1.0)};
}

Vec2 InkFrame::toFrame(sketch::Point point) const
{
    return Vec2{point.x - m_bounds.x, m_bounds.bottom() - point.y} * m_scale;
}

Resemblance::Resemblance(std::span<const sketch::Polyline> ink, int stride)
    : m_frame(ink), m_nearInk(rasterHeightOf(m_frame))
{
    BitRaster drawn(rasterHeightOf(m_frame));
    int count = 0;
    const auto draw = [&](Vec2 point) {
        const int x = static_cast<int>(std::lround(point.x)) + frameMargin;
        const int y = static_cast<int>(std::lround(point.y)) + frameMargin;
        if (y < frameMargin + InkFrame::floorBand || drawn.isSet(x, y)) {
            return;
        }
        drawn.fillRow(y, x, x);
        if (count++ % stride == 0) {
            m_ink.push_back({x, y});
            m_nearInk.fillDisc(x, y, InkFrame::tolerance);
        }
    };
    for (const sketch::Polyline& line : ink) {
        for (std::size_t index = 0; index < line.size(); ++index) {
            const Vec2 to = m_frame.toFrame(line[index]);
            const Vec2 back = m_frame.toFrame(line[index > 0 ? index - 1 : 0]) - to;
            const int steps = 1 + static_cast<int>(std::max(std::abs(back.x), std::abs(back.y)));
            for (int step = steps; step >= 0; --step) {
                draw(to + back * (static_cast<double>(step) / steps));
            }
        }
    }
    markContour();
}

void Resemblance::markContour()
{
    constexpr int band = InkFrame::tolerance / 2;
    std::vector<int> tops(BitRaster::width / band);
    std::vector<std::pair<int, int>> sides(tops.size(), {BitRaster::width, 0});
    for (const Pixel& pixel : m_ink) {
        tops[pixel.x / band] = std::max(tops[pixel.x / band], pixel.y);
        auto& [left, right] = sides[pixel.y / band];
        left = std::min(left, pixel.x);
        right = std::max(right, pixel.x);
    }
    for (Pixel& pixel : m_ink) {
        const auto [left, right] = sides[pixel.y / band];
        pixel.isContour = pixel.y > tops[pixel.x / band] - band || pixel.x < left + band ||
                          pixel.x > right - band;
    }
}

InkComparison Resemblance::compare(const physics::Pieces& built) const
{
    if (built.empty() || m_ink.empty()) {
        return {};
    }
    const Box bounds = physics::boundsOf(built);
    const Vec2 stretch{m_frame.size().x / bounds.width(), m_frame.size().y / bounds.height()};
    BitRaster filled(rasterHeightOf(m_frame));
    physics::Outline inFrame;
    for (const physics::Outline& piece : built) {
        inFrame.clear();
        for (const Vec2 corner : piece) {
            inFrame.push_back({frameMargin + (corner.x - bounds.x.low) * stretch.x,
                               frameMargin + (corner.y - bounds.y.low) * stretch.y});
        }
        filled.fill(inFrame);
    }
    filled.close(jointRadius);
    BitRaster edges = filled.boundary();
    edges.clearBelow(frameMargin + InkFrame::floorBand);

    double keptPixels = 0;
    double keptContour = 0;
    for (const Pixel& pixel : m_ink) {
        if (edges.hasAnyInDisc(pixel.x, pixel.y, InkFrame::tolerance)) {
            ++keptPixels;
            keptContour += pixel.isContour ? 1 : 0;
        }
    }
    if (keptPixels == 0) {
        return {};
    }
    const double kept = keptPixels / static_cast<double>(m_ink.size());
    const double truth = static_cast<double>(edges.countWithin(m_nearInk)) / edges.count();
    const auto [less, more] = std::minmax(stretch.x, stretch.y);
    return {2 * kept * truth / (kept + truth) * std::sqrt(less / more), kept,
            keptContour / static_cast<double>(std::ranges::count(m_ink, true, &Pixel::isContour))};
}

} // namespace topple::building
