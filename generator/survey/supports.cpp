#include "generator/survey/supports.h"

#include "generator/common/common.h"
#include "physics/statics/contacts.h"

#include <map>

namespace topple::survey {
namespace {

/// Wide enough for the levels of other generators, which leave out the collision skin.
constexpr double contactReach = 0.04;
/// A contact bears weight if its normal is within 45 degrees of upright.
constexpr double leastUpright = 0.7;
constexpr Interval noSpan{1e9, -1e9};

} // namespace

Supports::Supports(const Scene& scene)
    : m_scene(scene), m_footings(scene.size()), m_loads(scene.size()),
      m_structureOf(scene.size(), noStructure), m_firmSpans(scene.size(), noSpan)
{
    std::vector<physics::Body> bodies;
    bodies.reserve(scene.size());
    for (const SceneNode& node : scene.nodes()) {
        bodies.push_back(node.body);
    }
    std::vector<std::pair<int, int>> touchingBlocks;
    for (const physics::Contact& contact : physics::findContacts(bodies, contactReach)) {
        if (scene[contact.first].isBlock() && scene[contact.second].isBlock()) {
            touchingBlocks.emplace_back(contact.first, contact.second);
        }
        const auto [lower, upper] = contact.normal.y > 0 ? std::pair(contact.first, contact.second)
                                                         : std::pair(contact.second, contact.first);
        if (std::abs(contact.normal.y) >= leastUpright && !bodies[upper].isFixed()) {
            const auto [left, right] = std::minmax(contact.start.x, contact.end.x);
            m_footings[upper].push_back({lower, {left, right}});
            m_loads[lower].push_back(upper);
        }
    }
    m_blockContacts = static_cast<int>(touchingBlocks.size());
    findStructures(touchingBlocks);
    findFirmSpans();
}

void Supports::findStructures(const std::vector<std::pair<int, int>>& touchingBlocks)
{
    common::DisjointSets sets(m_scene.size());
    for (const auto& [first, second] : touchingBlocks) {
        sets.join(first, second);
    }
    std::map<int, int> structureOfRoot;
    for (const int block : m_scene.all(physics::ObjectKind::Block)) {
        const auto [entry, isNew] = structureOfRoot.emplace(sets.find(block), m_structures.size());
        if (isNew) {
            m_structures.emplace_back();
        }
        m_structures[entry->second].push_back(block);
        m_structureOf[block] = entry->second;
        for (const int load : m_loads[block]) {
            m_structureOf[load] = m_scene[load].isBlock() ? m_structureOf[load] : entry->second;
        }
    }
}

void Supports::findFirmSpans()
{
    std::vector<int> upward(m_scene.size());
    std::iota(upward.begin(), upward.end(), 0);
    std::ranges::stable_sort(upward, {}, [&](int node) {
        return std::pair(!m_scene[node].body.isFixed(), m_scene[node].bounds.y.low);
    });
    for (const int node : upward) {
        if (m_scene[node].body.isFixed()) {
            m_firmSpans[node] = m_scene[node].bounds.x;
        }
        for (const Footing& footing : m_footings[node]) {
            if (const Interval firm = footing.x.intersection(m_firmSpans[footing.supporter]);
                firm.length() >= 0) {
                m_firmSpans[node] = m_firmSpans[node].hull(firm);
            }
        }
    }
}

std::vector<int> Supports::affectedBy(int removed) const
{
    std::vector<bool> isGone(m_scene.size());
    isGone[removed] = true;
    const auto stillStands = [&](int node) {
        Interval base = noSpan;
        for (const Footing& footing : m_footings[node]) {
            base = isGone[footing.supporter] ? base : base.hull(footing.x);
        }
        return base.contains(m_scene[node].centre().x);
    };
    std::vector<int> gone{removed};
    for (std::size_t next = 0; next < gone.size(); ++next) {
        for (const int load : m_loads[gone[next]]) {
            if (!isGone[load] && !stillStands(load)) {
                isGone[load] = true;
                gone.push_back(load);
            }
        }
    }
    gone.erase(gone.begin());
    return gone;
}

} // namespace topple::survey
