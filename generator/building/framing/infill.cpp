#include "generator/building/framing/infill.h"

#include "generator/building/framing/course.h"

namespace topple::framing {
namespace {

/// For each square unit of solid that a block covers, and against each of void.
constexpr double areaPrice = 20;
/// A wall is judged in every so many lanes.
constexpr int sampleStride = 4;
/// No course is higher than this many planks, as tall thin blocks make no wall.
constexpr int tallestCourse = 4;

} // namespace

Infill::Infill(Worksite& site, const BayMap& map, const std::vector<bool>& isSolid)
    : m_site(site), m_solids(map.columns().size() + 1)
{
    const Guide& guide = site.guide;
    for (std::size_t column = 0; column < map.columns().size(); ++column) {
        std::vector<Interval>& solids = m_solids[column];
        for (const BayMap::Strip& strip : map.columns()[column]) {
            if (!isSolid[strip.bay]) {
                continue;
            }
            Interval y{guide.toWorld({0, strip.y.low}).y, guide.toWorld({0, strip.y.high}).y};
            // What nearly touches the ground or another solid was meant to.
            if (y.low - (solids.empty() ? 0 : solids.back().high) < 1.6 * guide.tolerance()) {
                y.low = solids.empty() ? 0 : solids.back().low;
                solids.resize(std::max<std::size_t>(solids.size(), 1) - 1);
            }
            solids.push_back(y);
        }
    }
    for (std::size_t bay = 0; bay < isSolid.size(); ++bay) {
        if (isSolid[bay]) {
            m_bays.push_back(&map.bays()[bay]);
        }
    }
    const int empty = static_cast<int>(map.columns().size());
    for (int lane = 0; lane < site.skyline.lanes().end; ++lane) {
        const double x = guide.toPixel({site.skyline.xOf(lane) + site.stock.laneWidth() / 2, 0}).x;
        m_columns.push_back(x < 0 ? empty
                                  : std::min(static_cast<int>(x / BayMap::pixelsPerColumn), empty));
    }
}

double Infill::solidWithin(int lane, Interval y) const
{
    double sum = 0;
    for (const Interval solid : m_solids[m_columns[lane]]) {
        sum += std::max(solid.overlap(y), 0.0);
    }
    return sum;
}

std::vector<Infill::Wall> Infill::wallsAbove(Span lanes, Millis level, bool isSeated) const
{
    const double thinnest = blocks::toUnits(m_site.stock.planks().height) / 2;
    const double height = blocks::toUnits(level);
    std::vector<Wall> walls;
    for (int lane = lanes.first; lane < lanes.end; ++lane) {
        const std::vector<Interval>& solids = m_solids[m_columns[lane]];
        const auto next = std::ranges::find_if(
            solids, [&](Interval solid) { return solid.high > height + thinnest; });
        if (next == solids.end()) {
            continue;
        }
        const Millis start = next->low < height + thinnest ? level : blocks::toMillis(next->low);
        if (walls.empty() || lane - walls.back().lanes.end > Stock::postLanes / 2) {
            walls.push_back({{}, start});
        }
        Wall& wall = walls.back();
        wall = {wall.lanes.with(lane), std::min(wall.level, start)};
        wall.isSeated = isSeated && wall.level == level;
    }
    return walls;
}

std::vector<Infill::Wall> Infill::firstWalls() const
{
    return wallsAbove(m_site.skyline.lanes(), 0, true);
}

std::vector<Vec2> Infill::lowerCorners() const
{
    std::vector<Vec2> corners;
    for (const Wall& wall : firstWalls()) {
        const Span inner = wall.lanes.grown(-2 * Stock::postLanes);
        for (const int lane :
             {std::min(inner.first, inner.middle()), std::max(inner.end, inner.middle())}) {
            corners.push_back({m_site.skyline.xOf(lane), blocks::toUnits(wall.level)});
        }
    }
    return corners;
}

void Infill::fillDownTo(const Wall& wall)
{
    const Interval near =
        Interval{0, 3 * m_site.guide.tolerance()}.shifted(blocks::toUnits(wall.level));
    for (int lane = wall.lanes.first; lane < wall.lanes.end; ++lane) {
        std::vector<Interval>& solids = m_solids[m_columns[lane]];
        const auto first =
            std::ranges::find_if(solids, [&](Interval solid) { return solid.high > near.low; });
        if (first != solids.end() && near.contains(first->low)) {
            first->low = near.low;
        }
    }
}

double Infill::fitOf(const Block& block, int lane, Millis level) const
{
    const double floor = blocks::toUnits(level);
    double fit = 0;
    for (int own = sampleStride / 2; own < block.lanes; own += sampleStride) {
        const double height = blocks::toUnits(block.profile[own]);
        const double covered = solidWithin(lane + own, {floor, floor + height});
        // Nothing can fill what a slope leaves of the course.
        const double spoilt =
            solidWithin(lane + own, {floor + height, floor + blocks::toUnits(block.height)});
        fit += 2 * covered - height - spoilt;
    }
    return fit * sampleStride * m_site.stock.laneWidth();
}

bool Infill::mustSpan(const Wall& wall) const
{
    const double floor = blocks::toUnits(wall.level);
    const Interval y{floor, floor + blocks::toUnits(m_site.stock.planks().height)};
    int gap = 0;
    for (int lane = wall.lanes.first; lane < wall.lanes.end; ++lane) {
        const bool hangs = solidWithin(lane, y) > y.length() / 2 &&
                           m_site.skyline.top(lane) < wall.level - 2 * blocks::heightSlack;
        gap = hangs ? gap + 1 : 0;
        if (gap > 2 * Stock::postLanes) {
            return true;
        }
    }
    return false;
}

/// What a course of this family would get wrong and cost, for each unit of its height.
double Infill::flawOf(const Family& family, const Wall& wall) const
{
    const double floor = blocks::toUnits(wall.level);
    const double height = blocks::toUnits(family.height);
    const double step = sampleStride * m_site.stock.laneWidth();
    // Steps that stay within the tolerance cost nothing.
    const double allowed = 0.6 * m_site.guide.tolerance();
    double flaw = 0;
    double width = 0;
    for (int lane = wall.lanes.first; lane < wall.lanes.end; lane += sampleStride) {
        const double solid = solidWithin(lane, {floor, floor + height});
        const double wrong = std::min(solid, height - solid);
        const bool isCourse = solid > height / 2;
        width += isCourse ? step : 0;
        if (wrong > allowed) {
            const double edge = floor + (isCourse ? height : 0);
            const Span around = Span{lane, lane}.grown(sampleStride).within(wall.lanes);
            const double slope = std::abs(solidWithin(around.first, {floor, floor + height}) -
                                          solidWithin(around.end - 1, {floor, floor + height})) /
                                 (2 * step);
            const bool suitsWedge = !family.blocks.back()->isBox() && slope > 0.55 && slope < 1.9;
            flaw += suitsWedge
                        ? 0
                        : step * (1 + m_site.guide.strayAt({m_site.skyline.xOf(lane), edge}));
        }
    }
    const double blocks = width / (family.blocks.front()->lanes * m_site.stock.laneWidth()) + 1;
    return (flaw + blocks * m_site.guide.blockPrice()) / height;
}

sketch::PartId Infill::sourceOf(const Wall& wall) const
{
    const double height = blocks::toUnits(wall.level + m_site.stock.planks().height);
    std::pair nearest(std::numeric_limits<double>::max(), sketch::PartId::None);
    const Vec2 middle = m_site.guide.toPixel({m_site.skyline.xOf(wall.lanes.middle()), height});
    for (const Bay* bay : m_bays) {
        const Vec2 away =
            middle - Vec2{bay->bounds.x.nearest(middle.x), bay->bounds.y.nearest(middle.y)};
        if (bay->source != sketch::PartId::None) {
            nearest = std::min(nearest, {away.dot(away), bay->source});
        }
    }
    return nearest.second;
}

Infill::Wall Infill::seated(const Wall& wall)
{
    const Millis leeway = blocks::toMillis(m_site.guide.tolerance());
    std::vector<Millis> tops;
    for (int lane = wall.lanes.first; lane < wall.lanes.end; ++lane) {
        const Millis top = m_site.skyline.top(lane);
        if (m_site.skyline.bears(lane) && top >= wall.level - leeway &&
            top < wall.level + 3 * leeway) {
            tops.push_back(top);
        }
    }
    if (2 * std::ssize(tops) <= wall.lanes.length()) {
        return wall;
    }
    std::ranges::nth_element(tops, tops.begin() + std::ssize(tops) / 2);
    const Wall onTop{wall.lanes, tops[tops.size() / 2], true};
    fillDownTo(onTop);
    return onTop;
}

const Family& Infill::familyFor(const Wall& wall) const
{
    const Family& planks = m_site.stock.planks();
    if (!wall.isSeated || mustSpan(wall)) {
        return planks;
    }
    const Family* best = &planks;
    double least = flawOf(planks, wall);
    for (const Family& other : m_site.stock.families()) {
        if (other.height > planks.height && other.height <= tallestCourse * planks.height) {
            if (const double flaw = flawOf(other, wall); flaw < least) {
                least = flaw;
                best = &other;
            }
        }
    }
    return *best;
}

std::vector<Infill::Wall> Infill::layCourseOf(const Wall& given)
{
    const Stock& stock = m_site.stock;
    const Millis leeway = blocks::toMillis(m_site.guide.tolerance());
    const Wall wall = given.isSeated ? given : seated(given);
    const Family& family = familyFor(wall);
    const Interval y{blocks::toUnits(wall.level), blocks::toUnits(wall.level + family.height)};
    Span lanes;
    for (int lane = wall.lanes.first; lane < wall.lanes.end; ++lane) {
        lanes = solidWithin(lane, y) > 0 ? lanes.with(lane) : lanes;
    }
    lanes = lanes.grown(Stock::postLanes).within(m_site.skyline.lanes());
    const LaneWorths boxes(lanes, [&](int lane) {
        const double solid = wall.lanes.contains(lane) ? solidWithin(lane, y) : 0;
        return areaPrice * stock.laneWidth() * (2 * solid - y.length());
    });
    const std::optional<Millis> level =
        layCourse(m_site, {.blocks = family.blocks,
                           .lanes = lanes,
                           .level = wall.level,
                           .leeway = wall.isSeated ? 0 : leeway,
                           .worth =
                               [&](const Block& block, int lane) {
                                   return block.isBox()
                                              ? boxes(block, lane)
                                              : areaPrice * fitOf(block, lane, wall.level);
                               },
                           .source = sourceOf(wall)});
    if (level && *level + family.height > given.level) {
        return wallsAbove(wall.lanes, *level + family.height, true);
    }
    return wallsAbove(wall.lanes, given.level + stock.planks().height, false);
}

} // namespace topple::framing
