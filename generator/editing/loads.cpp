#include "generator/editing/loads.h"

#include "physics/statics/support_graph.h"

#include <algorithm>

namespace topple::editing {
namespace {

/// An object whose gap to all else is wider than this is seen to fall.
constexpr double floatingGap = 0.05;
/// All but an upright wall holds something up: this is the sine of about three degrees.
constexpr double leastHoldingRise = 0.05;

physics::SupportGraph holdingGraphOf(const std::vector<physics::Body>& bodies)
{
    return {bodies, physics::findContacts(bodies, floatingGap), leastHoldingRise};
}

} // namespace

Selection floatingObjects(const physics::Level& level, const physics::RuleSet& rules)
{
    const std::vector<physics::Body> bodies = physics::bodiesOf(level, rules);
    const physics::SupportGraph graph = holdingGraphOf(bodies);
    Selection floating;
    for (int body = 0; body < graph.size(); ++body) {
        if (!bodies[body].isFixed() && graph.supporters(body).empty()) {
            floating.push_back(bodies[body].object);
        }
    }
    return floating;
}

Selection withLoads(const physics::Level& level, Selection objects, const physics::RuleSet& rules)
{
    const std::vector<physics::Body> bodies = physics::bodiesOf(level, rules);
    std::vector<int> carriers;
    for (int body = 0; body < std::ssize(bodies); ++body) {
        if (std::ranges::binary_search(objects, bodies[body].object)) {
            carriers.push_back(body);
        }
    }
    for (const int load : holdingGraphOf(bodies).allAbove(carriers)) {
        objects.push_back(bodies[load].object);
    }
    std::ranges::sort(objects);
    return objects;
}

} // namespace topple::editing
