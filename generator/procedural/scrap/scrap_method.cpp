#include "generator/procedural/scrap/scrap_method.h"

#include "generator/editing/editing.h"
#include "generator/furnishing/furnishing.h"
#include "physics/play/rest_check.h"
#include "physics/play/simulation.h"

namespace topple::procedural {
namespace {

constexpr auto blockCount = Parameter::whole("blocks", 70, 70, 1, 300);
constexpr auto heapCount = Parameter::whole("heaps", 2, 1, 1, 5);
constexpr auto ledgeCount = Parameter::whole("ledges", 2, 0, 0, 4);
constexpr std::array scrapParameters{blockCount, heapCount, ledgeCount, birdRuleParameter};

constexpr int entryBirds = 7;
constexpr double longestFall = 40; // Seconds.
/// A heap that is loaded anew may shift, so it is left to settle again, this often at most.
constexpr int mostSettlings = 8;
constexpr int shakesPerSettling = 3;

/// Ledges catch some of the scrap, so that not all of a level lies on the ground.
void addLedges(physics::Level& level, int count, const physics::RuleSet& rules,
               common::Random& random)
{
    const Interval layout = rules.layout.objectsX;
    for (int ledge = 0; ledge < count; ++ledge) {
        const double x = layout.low + layout.length() * (ledge + random.between(0.3, 0.7)) / count;
        const double width = std::min(random.between(2, 3.2), 0.6 * layout.length() / count);
        const double y = rules.world.groundY + random.between(3, 5);
        level.objects.push_back(
            physics::platformOver({Interval::around(x, width), {y - 0.3, y}}, rules));
    }
}

std::vector<physics::LevelObject> drawScrap(const Request& request, int pigs,
                                            common::Random& random)
{
    const physics::RuleSet& rules = request.rules;
    std::vector<physics::BlockType> types = rules.blocks;
    std::erase_if(types, [&](const physics::BlockType& type) {
        return !request.palette.allows(type, rules);
    });
    std::vector<physics::LevelObject> scrap(
        pigs, {.kind = physics::ObjectKind::Pig, .type = furnishing::lightestPig(rules).name});
    for (int block = 0; block < request.values.whole(blockCount); ++block) {
        const std::string type = random.pick(types).name;
        scrap.push_back({.type = type,
                         .material = request.palette.materialFor(
                             type, request.palette.drawMaterial(rules, random), rules)});
    }
    random.shuffle(scrap);
    return scrap;
}

/// Each piece goes above whatever is in its way, so that none starts inside another.
void hang(std::vector<physics::LevelObject> scrap, physics::Level& level, const Request& request,
          common::Random& random)
{
    const physics::RuleSet& rules = request.rules;
    const int heaps = request.values.whole(heapCount);
    const Interval room = rules.layout.objectsX.grown(-1);
    std::vector<double> centres(heaps);
    for (int heap = 0; heap < heaps; ++heap) {
        centres[heap] = room.low + room.length() * (heap + random.between(0.25, 0.75)) / heaps;
    }
    std::vector<Box> hanging;
    for (physics::LevelObject& piece : scrap) {
        const double centre = random.pick(centres);
        piece.pose.position.x = room.nearest(centre + random.normal(room.length() / (5 * heaps)));
        piece.pose.rotation = random.between(-180, 180);
        const Box box = editing::boundsOf(piece, rules).grown(0.05);
        double foot = rules.world.groundY + 5.5;
        for (const Box& other : hanging) {
            foot = other.x.overlap(box.x) > 0 ? std::max(foot, other.y.high) : foot;
        }
        piece.pose.position.y = foot - box.y.low;
        hanging.push_back(box.shifted({0, piece.pose.position.y}));
        level.objects.push_back(piece);
    }
}

/// What rolls out of the layout is thrown away.
void settle(physics::Level& level, const physics::RuleSet& harmless, const std::stop_token& stop)
{
    physics::Simulation simulation(level, harmless);
    do {
        simulation.step();
    } while (!simulation.isAsleep() && simulation.time() < longestFall && !stop.stop_requested());

    const std::vector<physics::ObjectState>& states = simulation.states();
    editing::Selection lost;
    for (int object = 0; object < std::ssize(states); ++object) {
        const physics::Pose& pose = states[object].pose;
        level.objects[object].pose = {physics::tidied(pose.position),
                                      physics::tidiedAngle(pose.rotation)};
        if (!states[object].alive ||
            !harmless.layout.objectsX.grown(1.5).contains(pose.position.x)) {
            lost.push_back(object);
        }
    }
    editing::remove(level, lost);
}

std::optional<Draft> draftScrap(const Request& request, common::Random& random)
{
    const int pigs = request.pigRange().draw(random);
    const bool isAsEntered = request.values.choice<BirdRule>(birdRuleParameter) == BirdRule::Entry;
    Draft draft{physics::emptyLevel(request.rules), {.pigs = pigs, .tnt = 0, .hardening = false}};
    for (int bird = 0; isAsEntered && bird < entryBirds; ++bird) {
        draft.level.birds.push_back({random.pick(request.rules.birds).name});
    }
    draft.level.areBirdsPinned = isAsEntered;
    addLedges(draft.level, request.values.whole(ledgeCount), request.rules, random);
    hang(drawScrap(request, pigs, random), draft.level, request, random);
    draft.isHeap = true;

    const physics::RuleSet harmless = physics::unbreakable(request.rules);
    settle(draft.level, harmless, request.stop);
    for (int round = 0; round < mostSettlings && !request.stop.stop_requested(); ++round) {
        if (physics::isAtRest(draft.level, request.rules, request.stop) &&
            physics::staysAtRestWhenReloaded(draft.level, request.rules, request.stop)) {
            return draft;
        }
        // What hangs by a thread comes down when the heap is loaded in other ways.
        for (int shake = 0; shake < shakesPerSettling; ++shake) {
            physics::Reloaded other = physics::reloaded(draft.level, harmless, random.seed());
            settle(other.level, other.rules, request.stop);
            draft.level = std::move(other.level);
        }
    }
    return std::nullopt;
}

} // namespace

Method scrapMethod()
{
    return {
        .name = "scrap", .parameters = scrapParameters, .usualPigs = {4, 8}, .draft = draftScrap};
}

} // namespace topple::procedural
