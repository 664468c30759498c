#include "physics/world/bird_queue.h"

#include "physics/world/body.h"

namespace topple::physics {
namespace {

/// Where a bird's centre may be. The first sits in the pouch. Each other counts its way from the
/// start of its row in its own widths, whatever the birds before it.
Interval waitingPlaces(int rank, const BirdType& type, const Level& level, const RuleSet& rules)
{
    const QueueRules& queue = rules.queue;
    const double pace = queue.spacing * type.shape.width;
    if (rank < queue.perRow) {
        return Interval::around(level.slingshot.x + rules.launch.pouch.x - rank * pace, 0);
    }
    return Interval::around(level.slingshot.x - (rank % queue.perRow + 1) * pace,
                            2 * queue.scatter);
}

} // namespace

std::vector<QueuedBird> queueOf(const Level& level, const RuleSet& rules)
{
    std::vector<QueuedBird> queue;
    for (int index = 0; index < std::ssize(level.birds); ++index) {
        if (const BirdType* type = findNamed(rules.birds, level.birds[index].type)) {
            const Interval places =
                waitingPlaces(static_cast<int>(queue.size()), *type, level, rules);
            const Interval safe = extentOf(level, rules).grown(type->shape.width / 2);
            const bool isSafe = safe.contains(places.low) && safe.contains(places.high);
            queue.push_back({index, type, rules.queue.diesOutside && !isSafe});
        }
    }
    return queue;
}

std::vector<int> birdsOutside(const Level& level, const RuleSet& rules)
{
    std::vector<int> outside;
    for (const QueuedBird& bird : queueOf(level, rules)) {
        if (bird.isOutside) {
            outside.push_back(bird.index);
        }
    }
    return outside;
}

void makeRoomForBirds(Level& level, const RuleSet& rules)
{
    while (level.width < Level::widest && !birdsOutside(level, rules).empty()) {
        ++level.width;
    }
}

} // namespace topple::physics
