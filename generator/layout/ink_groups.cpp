#include "generator/layout/ink_groups.h"

#include "sketch/land_outline.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace topple::layout {
namespace {

// In world units.
/// Ink that comes this near touches. Structures that are further apart do not collide when built.
constexpr double touchingGap = 0.35;
/// A stamp that is further than this from all ink stands by itself.
constexpr double stampGap = 0.3;

using Belongs = std::function<bool(const InkGroup& first, const InkGroup& second)>;

void absorb(InkGroup& group, const InkGroup& other)
{
    group.marks.add(other.marks);
    group.bounds = around(group.bounds, other.bounds);
    group.land.insert(group.land.end(), other.land.begin(), other.land.end());
}

/// Merges groups until no two belong together. The result runs from left to right.
std::vector<InkGroup> merged(std::vector<InkGroup> groups, const Belongs& belong)
{
    std::vector<InkGroup> done;
    for (InkGroup& group : groups) {
        const auto isPartner = [&](const InkGroup& other) { return belong(group, other); };
        for (auto partner = std::ranges::find_if(done, isPartner); partner != done.end();
             partner = std::ranges::find_if(done, isPartner)) {
            absorb(group, *partner);
            done.erase(partner);
        }
        done.push_back(std::move(group));
    }
    std::ranges::stable_sort(done, {}, [](const InkGroup& group) { return group.bounds.x; });
    return done;
}

class Grouping {
public:
    Grouping(const sketch::Drawing& drawing, const building::SheetFrame& frame)
        : m_drawing(drawing), m_frame(frame)
    {
    }

    std::vector<InkGroup> run()
    {
        findLand();
        findStructures();
        joinBridges();
        for (int index = 0; index < std::ssize(m_drawing.stamps); ++index) {
            addStamp(index);
        }
        std::vector<InkGroup> all = std::move(m_lands);
        std::ranges::move(m_structures, std::back_inserter(all));
        if (!all.empty()) {
            addRemarks(all);
        }
        for (InkGroup& group : all) {
            group.fingerprint = sketch::fingerprintOf(sketch::copyOf(m_drawing, group.marks));
        }
        return all;
    }

private:
    [[nodiscard]] std::vector<InkGroup> touching(std::vector<InkGroup> groups) const
    {
        return merged(std::move(groups), [this](const InkGroup& first, const InkGroup& second) {
            return sketch::gapBetween(first.bounds, second.bounds) * m_frame.scale < touchingGap;
        });
    }

    [[nodiscard]] std::vector<InkGroup> strokesApart(bool areLand) const
    {
        std::vector<InkGroup> groups;
        for (int index = 0; index < std::ssize(m_drawing.strokes); ++index) {
            if (const sketch::Stroke& stroke = m_drawing.strokes[index];
                sketch::isLandStroke(stroke) == areLand) {
                groups.push_back({.marks = {.strokes = {index}},
                                  .bounds = sketch::boundsOf(stroke.points),
                                  .isLand = areLand});
            }
        }
        return groups;
    }

    void findLand()
    {
        m_lands = touching(strokesApart(true));
        for (InkGroup& group : m_lands) {
            group.land = sketch::landOutlines(sketch::copyOf(m_drawing, group.marks).strokes,
                                              {m_frame.groundOnSheet, 1 / m_frame.scale});
            for (const sketch::Ring& ring : group.land) {
                group.bounds = around(group.bounds, sketch::boundsOf(ring));
            }
        }
        m_landscape = landscapeOf(m_lands, m_frame);
    }

    void findStructures()
    {
        std::vector<InkGroup> marks = strokesApart(false);
        for (int index = 0; index < std::ssize(m_drawing.pictures); ++index) {
            marks.push_back(
                {.marks = {.pictures = {index}}, .bounds = m_drawing.pictures[index].inkOnSheet()});
        }
        m_structures = merged(touching(std::move(marks)), [this](const InkGroup& first,
                                                                 const InkGroup& second) {
            const Box one = m_frame.aboveGround(first.bounds);
            const Box other = m_frame.aboveGround(second.bounds);
            const auto [lower, upper] =
                one.y.low < other.y.low ? std::pair(one, other) : std::pair(other, one);
            return lower.x.overlap(upper.x) > -touchingGap &&
                   m_landscape.floorUnder(upper).height < std::max(lower.y.high, 0.0) + touchingGap;
        });
    }

    /// A bridge is built with its land, and so is all else that stands on that land.
    void joinBridges()
    {
        const int landCount = static_cast<int>(m_lands.size());
        common::DisjointSets sets(m_lands.size() + m_structures.size());
        std::vector<bool> isBridged(m_lands.size());
        for (int index = 0; index < std::ssize(m_structures); ++index) {
            for (const int land :
                 m_landscape.landsBridgedBy(m_frame.aboveGround(m_structures[index].bounds))) {
                sets.join(land, landCount + index);
                isBridged[land] = true;
            }
        }
        for (int index = 0; index < std::ssize(m_structures); ++index) {
            const std::optional<int> land =
                m_landscape.floorUnder(m_frame.aboveGround(m_structures[index].bounds)).land;
            if (land && isBridged[*land]) {
                sets.join(*land, landCount + index);
            }
        }
        std::vector<InkGroup> all = std::exchange(m_lands, {});
        std::ranges::move(std::exchange(m_structures, {}), std::back_inserter(all));
        std::map<int, std::size_t> placeOfSet;
        for (int index = 0; index < std::ssize(all); ++index) {
            if (index < landCount && !isBridged[index]) {
                m_lands.push_back(std::move(all[index]));
            } else if (const auto [place, isFirst] =
                           placeOfSet.try_emplace(sets.find(index), m_structures.size());
                       isFirst) {
                m_structures.push_back(std::move(all[index]));
                m_structures.back().isLand = false;
            } else {
                absorb(m_structures[place->second], all[index]);
            }
        }
    }

    void addStamp(int index)
    {
        const sketch::Point at = m_drawing.stamps[index].at;
        const sketch::Rect place{at.x, at.y, 0, 0};
        const Box inWorld = m_frame.aboveGround(place);
        const auto owner = std::ranges::find_if(m_structures, [&](const InkGroup& group) {
            const Box box = m_frame.aboveGround(group.bounds).grown(stampGap);
            const bool wouldFallOnIt =
                inWorld.y.low > box.y.low && m_landscape.floorUnder(inWorld).height < box.y.high;
            return box.x.contains(inWorld.x.low) &&
                   (box.y.contains(inWorld.y.low) || wouldFallOnIt);
        });
        if (owner == m_structures.end()) {
            m_structures.push_back({.marks = {.stamps = {index}}, .bounds = place});
        } else {
            owner->marks.stamps.push_back(index);
        }
    }

    /// Flips and corrections go to the nearest structure, or to land if there is nothing else.
    void addRemarks(std::vector<InkGroup>& groups) const
    {
        const auto nearestTo = [&](sketch::Point point) -> sketch::Selection& {
            return std::ranges::min_element(
                       groups, {},
                       [&](const InkGroup& group) {
                           return std::pair(
                               group.isLand,
                               sketch::gapBetween(group.bounds, {point.x, point.y, 0, 0}));
                       })
                ->marks;
        };
        for (int index = 0; index < std::ssize(m_drawing.flips); ++index) {
            nearestTo(m_drawing.flips[index]).flips.push_back(index);
        }
        for (int index = 0; index < std::ssize(m_drawing.corrections); ++index) {
            nearestTo(m_drawing.corrections[index].at).corrections.push_back(index);
        }
    }

    const sketch::Drawing& m_drawing;
    const building::SheetFrame& m_frame;
    std::vector<InkGroup> m_lands;
    std::vector<InkGroup> m_structures;
    Landscape m_landscape;
};

} // namespace

std::vector<InkGroup> groupInk(const sketch::Drawing& drawing, const building::SheetFrame& frame)
{
    return Grouping(drawing, frame).run();
}

physics::Outline aboveGround(const sketch::Ring& ring, const building::SheetFrame& frame)
{
    physics::Outline outline;
    for (const sketch::Point point : ring) {
        outline.push_back(frame.aboveGround({point.x, point.y, 0, 0}).centre());
    }
    return outline;
}

Landscape landscapeOf(std::span<const InkGroup> groups, const building::SheetFrame& frame)
{
    Landscape landscape;
    for (int index = 0; index < std::ssize(groups) && groups[index].isLand; ++index) {
        for (const sketch::Ring& ring : groups[index].land) {
            landscape.addLand(index, aboveGround(ring, frame));
        }
    }
    return landscape;
}

sketch::Rect around(const sketch::Rect& first, const sketch::Rect& second)
{
    return sketch::boundsOf({{first.x, first.y},
                             {first.right(), first.bottom()},
                             {second.x, second.y},
                             {second.right(), second.bottom()}});
}

} // namespace topple::layout
