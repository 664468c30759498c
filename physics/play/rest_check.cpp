#include "physics/play/rest_check.h"

#include "physics/play/simulation.h"
#include "physics/statics/contacts.h"

#include <functional>
#include <random>
#include <set>

namespace topple::physics {
namespace {

struct MotionLimit {
    double move;
    double turn; ///< Degrees.

    [[nodiscard]] bool allows(double moved, double turned) const
    {
        return moved <= move && turned <= turn;
    }
};

constexpr MotionLimit restLimit{0.05, 2};
constexpr MotionLimit settleLimit{0.4, 10};
constexpr double allowedOverlap = 0.002;
constexpr double longestWait = 10; // Seconds.
/// What a level file rounds positions to.
constexpr double lastDecimal = 1e-4;
constexpr int reloadings = 8;

std::vector<int> overlappingObjects(const Level& level, const RuleSet& rules)
{
    const std::vector<Body> bodies = bodiesOf(level, rules);
    std::set<int> objects;
    for (const Overlap& overlap : findOverlaps(bodies, allowedOverlap)) {
        objects.insert({bodies[overlap.first].object, bodies[overlap.second].object});
    }
    objects.erase(Body::scenery);
    return {objects.begin(), objects.end()};
}

Verdict verdictOf(const RestReport& report)
{
    if (!report.destroyed.empty() || !settleLimit.allows(report.largestMove, report.largestTurn)) {
        return Verdict::Collapses;
    }
    return report.moved.empty() && report.overlapping.empty() ? Verdict::AtRest : Verdict::Settles;
}

void noteOnce(std::vector<int>& sorted, int object)
{
    const auto place = std::ranges::lower_bound(sorted, object);
    if (place == sorted.end() || *place != object) {
        sorted.insert(place, object);
    }
}

RestReport watch(const Level& level, const RuleSet& rules,
                 const std::function<bool(const RestReport&)>& hasSeenEnough)
{
    RestReport report{.overlapping = overlappingObjects(level, rules)};
    report.verdict = verdictOf(report);
    Simulation simulation(level, rules);
    while (simulation.time() < longestWait && !simulation.isAsleep() && !hasSeenEnough(report)) {
        simulation.step();
        const std::vector<ObjectState>& states = simulation.states();
        for (int object = 0; object < std::ssize(level.objects); ++object) {
            const Pose& start = level.objects[object].pose;
            const ObjectState& now = states[object];
            const double move = (now.pose.position - start.position).length();
            const double turn = std::abs(now.pose.rotation - start.rotation);
            report.largestMove = std::max(report.largestMove, move);
            report.largestTurn = std::max(report.largestTurn, turn);
            if (!restLimit.allows(move, turn)) {
                noteOnce(report.moved, object);
            }
            if (!now.alive) {
                noteOnce(report.destroyed, object);
            }
        }
        report.seconds = simulation.time();
        report.verdict = verdictOf(report);
    }
    return report;
}

} // namespace

RestReport checkRest(const Level& level, const RuleSet& rules, const std::stop_token& stop)
{
    return watch(level, rules, [&](const RestReport&) { return stop.stop_requested(); });
}

bool isAtRest(const Level& level, const RuleSet& rules, const std::stop_token& stop)
{
    const auto isOver = [&](const RestReport& report) {
        return report.verdict != Verdict::AtRest || stop.stop_requested();
    };
    return !isOver(watch(level, rules, isOver));
}

Reloaded reloaded(Level level, const RuleSet& rules, std::uint64_t seed)
{
    // The standard's shuffle and distributions differ between libraries; its engines do not.
    std::mt19937_64 chance(seed);
    const auto nudge = [&] { return lastDecimal * (static_cast<double>(chance() % 3) - 1); };
    for (std::size_t object = 0; object < level.objects.size(); ++object) {
        Vec2& position = level.objects[object].pose.position;
        position = position + Vec2{nudge(), nudge()};
        std::swap(level.objects[object], level.objects[chance() % (object + 1)]);
    }
    Reloaded other{std::move(level), recut(rules, seed)};
    other.rules.engine.createsByKind = false;
    return other;
}

bool staysAtRestWhenReloaded(const Level& level, const RuleSet& rules, const std::stop_token& stop)
{
    for (std::uint64_t seed = 1; seed <= reloadings; ++seed) {
        if (const Reloaded other = reloaded(level, rules, seed);
            !isAtRest(other.level, other.rules, stop)) {
            return false;
        }
    }
    return true;
}

} // namespace topple::physics
