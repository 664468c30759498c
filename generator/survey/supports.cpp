#include "generator/survey/supports.h"

#include "generator/common/common.h"
#include "physics/statics/contacts.h"

#include <map>
#include <set>

namespace topple::survey {
namespace {

/// Wide enough for the levels of other generators, which leave out the collision skin.
constexpr double contactReach = 0.04;
/// A contact bears weight if its normal is within 45 degrees of upright.
constexpr double leastUpright = 0.7;
/// A face whose normal is within two degrees of upright or of level needs no friction to hold.
constexpr double leastSquare = 0.9994;
constexpr Interval noSpan{1e9, -1e9};

std::vector<physics::Body> bodiesIn(const Scene& scene)
{
    std::vector<physics::Body> bodies(scene.size());
    std::ranges::transform(scene.nodes(), bodies.begin(), &SceneNode::body);
    return bodies;
}

} // namespace

Supports::Supports(const Scene& scene) : Supports(scene, bodiesIn(scene)) {}

Supports::Supports(const Scene& scene, const std::vector<physics::Body>& bodies)
    : Supports(scene, bodies, physics::findContacts(bodies, contactReach))
{
}

Supports::Supports(const Scene& scene, const std::vector<physics::Body>& bodies,
                   const std::vector<physics::Contact>& contacts)
    : m_scene(scene), m_graph(bodies, contacts, leastUpright),
      m_structureOf(scene.size(), noStructure), m_firmSpans(scene.size(), noSpan),
      m_needsGrip(scene.size())
{
    findStructures(contacts);
    findFirmSpans(physics::SupportGraph(bodies, contacts, leastSquare));
    findLeaning(contacts);
}

void Supports::findStructures(const std::vector<physics::Contact>& contacts)
{
    common::DisjointSets sets(m_scene.size());
    std::set<std::pair<int, int>> touching;
    for (const physics::Contact& contact : contacts) {
        if (m_scene[contact.first].isBlock() && m_scene[contact.second].isBlock()) {
            touching.emplace(contact.first, contact.second);
            sets.join(contact.first, contact.second);
        }
    }
    m_blockContacts = static_cast<int>(touching.size());
    std::map<int, int> structureOfRoot;
    for (const int block : m_scene.all(physics::ObjectKind::Block)) {
        const auto [entry, isNew] = structureOfRoot.emplace(sets.find(block), m_structures.size());
        if (isNew) {
            m_structures.emplace_back();
        }
        m_structures[entry->second].push_back(block);
        m_structureOf[block] = entry->second;
        for (const int load : m_graph.supportees(block)) {
            m_structureOf[load] = m_scene[load].isBlock() ? m_structureOf[load] : entry->second;
        }
    }
}

void Supports::findFirmSpans(const physics::SupportGraph& onLevelFaces)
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
        for (const int supporter : onLevelFaces.supporters(node)) {
            if (const Interval firm =
                    onLevelFaces.contact(node, supporter).intersection(m_firmSpans[supporter]);
                firm.length() >= 0) {
                m_firmSpans[node] = m_firmSpans[node].hull(firm);
            }
        }
    }
}

void Supports::findLeaning(const std::vector<physics::Contact>& contacts)
{
    for (const physics::Contact& contact : contacts) {
        const bool isSquare =
            std::max(std::abs(contact.normal.x), std::abs(contact.normal.y)) >= leastSquare;
        if (!isSquare || m_scene[contact.first].isTilted() || m_scene[contact.second].isTilted()) {
            m_needsGrip[contact.first] = m_needsGrip[contact.second] = true;
        }
    }
}

std::vector<int> Supports::affectedBy(int removed) const
{
    std::vector<bool> isGone(m_scene.size());
    isGone[removed] = true;
    const auto stillStands = [&](int node) {
        Interval base = noSpan;
        for (const int supporter : m_graph.supporters(node)) {
            base = isGone[supporter] ? base : base.hull(m_graph.contact(node, supporter));
        }
        return base.contains(m_scene[node].centre().x);
    };
    std::vector<int> gone{removed};
    for (std::size_t next = 0; next < gone.size(); ++next) {
        for (const int load : m_graph.supportees(gone[next])) {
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
