#include "generator/building/ink_check.h"

namespace topple::building {
namespace {

/// Ink counts as missed beyond this many tolerances, which allows for a plank's own thickness.
constexpr double missedBeyond = 1.25;
/// Along less than this many tolerances it is only a rounded corner.
constexpr double shortestMiss = 1.5;

std::vector<sketch::Polyline> allInkOf(std::span<const sketch::Part> parts)
{
    std::vector<sketch::Polyline> ink;
    for (const sketch::Part& part : parts) {
        std::ranges::copy(inkOf(part), std::back_inserter(ink));
    }
    return ink;
}

/// The stretches of a line along which `isMissed` holds, sampled at every `step`.
template <typename IsMissed>
void addMisses(const sketch::Polyline& line, double step, double shortest, IsMissed isMissed,
               std::vector<sketch::Polyline>& misses)
{
    sketch::Polyline run;
    const auto endRun = [&] {
        if (static_cast<double>(run.size()) * step > shortest) {
            misses.push_back(run);
        }
        run.clear();
    };
    double ahead = 0;
    for (std::size_t index = 1; index < line.size(); ++index) {
        const auto [from, to] = std::pair(line[index - 1], line[index]);
        const double length = std::hypot(to.x - from.x, to.y - from.y);
        for (; ahead < length; ahead += step) {
            const sketch::Point point{std::lerp(from.x, to.x, ahead / length),
                                      std::lerp(from.y, to.y, ahead / length)};
            if (isMissed(point)) {
                run.push_back(point);
            } else {
                endRun();
            }
        }
        ahead -= length;
    }
    endRun();
}

} // namespace

InkCheck::InkCheck(std::span<const sketch::Part> parts)
    : m_parts(parts), m_resemblance(allInkOf(parts)),
      m_tolerance(InkFrame::tolerance / m_resemblance.frame().pixelsPerUnit())
{
}

void InkCheck::measure(const std::vector<Fit>& fits, const physics::RuleSet& rules,
                       Candidate& candidate) const
{
    physics::Pieces all;
    for (const Fit& fit : fits) {
        const SheetMapping mapping(fit.placement, rules);
        physics::Pieces own;
        for (const PosedObject& posed : fit.objects) {
            own.push_back(physics::placed(outlineOf(posed, rules), {fit.placement.offset(rules)}));
        }
        all.insert(all.end(), own.begin(), own.end());
        const double reach = missedBeyond * m_tolerance * fit.placement.scale.y;
        std::vector<Box> near;
        for (const physics::Outline& outline : own) {
            near.push_back(physics::boundsOf(outline).grown(reach));
        }
        const auto isMissed = [&](sketch::Point ink) {
            const Vec2 point = mapping.toWorld(ink);
            for (std::size_t index = 0; index < own.size(); ++index) {
                if (near[index].x.contains(point.x) && near[index].y.contains(point.y) &&
                    physics::distanceTo(own[index], point) <= reach) {
                    return false;
                }
            }
            return point.y > rules.world.groundY + 2 * reach;
        };
        for (const sketch::Part& part : m_parts) {
            // In masonry things settle away from their ink, and it names the areas that it leaves
            // out.
            const bool isMasonry =
                fit.placement.style == Style::Paper &&
                (part.isArea() || std::ranges::any_of(fit.objects, [&](const PosedObject& posed) {
                     return posed.source.part == part.id;
                 }));
            if (part.isBuilt() && !isMasonry && std::ranges::count(fit.parts, part.id) > 0) {
                for (const sketch::Polyline& line : inkOf(part)) {
                    addMisses(line, m_tolerance / 4, shortestMiss * m_tolerance, isMissed,
                              candidate.missedInk);
                }
            }
        }
    }
    candidate.resemblance = m_resemblance.compare(all).resemblance;
}

} // namespace topple::building
