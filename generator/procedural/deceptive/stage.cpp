#include "generator/procedural/deceptive/stage.h"

#include "generator/building/terrain/terrain.h"
#include "generator/procedural/deceptive/deceptive_method.h"
#include "generator/procedural/deceptive/extraction.h"
#include "physics/world/bird_queue.h"

namespace topple::procedural {
namespace {

constexpr double ledgeThickness = 0.3;
/// Of the land beside an entity.
constexpr double verge = 0.25;

} // namespace

physics::LevelObject standingOn(Vec2 foot, physics::ObjectKind kind,
                                const physics::TargetType& type, const physics::RuleSet& rules)
{
    const Vec2 centre = foot + Vec2{0, rules.world.skin + type.shape.height / 2};
    return {.kind = kind, .type = type.name, .pose = {physics::tidied(centre)}};
}

Stage::Stage(const Request& request, common::Random& random, const Host* host)
    : m_request(request), m_random(random), m_host(host), m_entities(usableEntities(request)),
      m_level(host == nullptr ? physics::emptyLevel(request.rules) : host->level),
      m_sites(m_level, request.rules, host == nullptr ? std::vector<Box>() : host->taken)
{
    if (host != nullptr) {
        m_sites.keepClear(host->lanes);
    }
}

physics::Game Stage::gameWithPlainBirds(int count) const
{
    physics::Level level = m_level;
    level.birds.assign(count, {plainBirdOf(rules()).name});
    return {level, rules()};
}

std::optional<EntityPick> Stage::cast(const std::function<bool(const EntityPick&)>& suits) const
{
    std::vector<const Entity*> entities = m_entities;
    m_random.shuffle(entities);
    for (const Entity* entity : entities) {
        const Box bounds = boundsOf(*entity, rules());
        const Entity::Record& record = entity->interactions.at(rules().name);
        std::vector<EntityPick> picks;
        for (const auto& [name, interactions] : record) {
            const physics::BirdType* bird = physics::findNamed(rules().birds, name);
            for (std::size_t index = 0; bird != nullptr && index < strategies.size(); ++index) {
                if (const EntityPick pick{entity, &record, bird, &strategies.at(index),
                                          &interactions.at(index), bounds};
                    suits(pick)) {
                    picks.push_back(pick);
                }
            }
        }
        if (!picks.empty()) {
            return m_random.pick(picks);
        }
    }
    return std::nullopt;
}

std::optional<Vec2> Stage::claim(const SiteWish& wish)
{
    const std::optional<Vec2> floor = m_sites.claim(wish, m_random);
    m_wasLastClaimMet = floor.has_value();
    return floor;
}

editing::Selection Stage::put(const Entity& entity, Vec2 floor)
{
    return place(entity, floor, m_level);
}

std::optional<editing::Selection> Stage::settle(const std::optional<EntityPick>& pick)
{
    if (!pick) {
        return std::nullopt;
    }
    const Box room{pick->bounds.x.grown(verge), pick->bounds.y};
    const std::optional<Vec2> floor =
        claim({.room = room, .works = [&](Vec2 it) { return worksAt(*pick, it); }});
    if (!floor) {
        return std::nullopt;
    }
    underpin(room.x.shifted(floor->x), floor->y);
    editing::Selection objects = put(*pick, *floor);
    send(*pick, objects);
    return objects;
}

bool Stage::worksAt(const EntityPick& pick, Vec2 floor) const
{
    constexpr int games = 8;
    physics::Level alone = m_level;
    alone.birds = {{pick.bird->name}};
    alone.objects = {physics::platformOver(
        Box{pick.bounds.x.grown(verge), {-ledgeThickness, 0}}.shifted(floor), rules())};
    place(*pick.entity, floor, alone);
    const std::optional<physics::Shot> shot =
        shotOf(*pick.strategy, survey::Scene(alone, rules()), *pick.bird);
    return shot &&
           m_sites.isClear(
               laneOf(*shot, {m_level.slingshot, rules()}, {pick.bounds.shifted(floor)})) &&
           agents::seemsReliable({alone, rules()}, {*shot}, {.games = games, .stop = stop()});
}

void Stage::stand(physics::ObjectKind kind, const physics::TargetType& type, Vec2 foot)
{
    add(standingOn(foot, kind, type, rules()));
}

void Stage::addTerrain(const Box& box)
{
    add(physics::platformOver(box, rules()));
}

void Stage::addLand(const Box& box, Interval foot)
{
    const double ground = rules().world.groundY;
    const Interval y = box.y.shifted(-ground);
    const physics::Outline land{
        {foot.low, y.low}, {foot.high, y.low}, {box.x.high, y.high}, {box.x.low, y.high}};
    for (physics::LevelObject& platform : terrain::platformsFor(land, rules())) {
        platform.pose.position = physics::tidied(platform.pose.position + Vec2{0, ground});
        add(platform);
    }
}

void Stage::addCap(Interval span, double y, double height)
{
    const double left = m_random.between(0.15, 0.42) * span.length();
    const double right = m_random.between(0.15, 0.42) * span.length();
    addLand({{span.low + left, span.high - right}, {y, y + height}}, span);
}

void Stage::underpin(Interval span, double y)
{
    constexpr double highestHill = 3;
    constexpr double seam = 0.001;
    const double ground = rules().world.groundY;
    const double height = y - ground;
    if (height < seam) {
        return;
    }
    const double left = m_random.between(0, 0.8) * height;
    const double right = m_random.between(0, 0.8) * height;
    const Interval foot{span.low - left, span.high + right};
    const double depth = m_random.between(0.5, 0.5 + span.length() / 4);
    if (height < highestHill && m_random.chance(0.7) &&
        m_sites.tryToTake({foot, {ground, y - seam}})) {
        addLand({span, {ground, y}}, foot);
    } else if (depth < height && m_sites.tryToTake({span, {y - depth, y - seam}})) {
        const double keel = m_random.between(0.3, 0.7);
        addLand({span, {y - depth, y}},
                Interval::around(span.low + keel * span.length(), span.length() / 3));
    } else {
        addTerrain({span, {y - ledgeThickness, y}});
    }
}

Box Stage::enclose(const Box& room)
{
    const Box inside{room.x.grown(cageSlack), {room.y.low, room.y.high + cageSlack}};
    const Box outside{inside.x.grown(cageBar), {inside.y.low, inside.y.high + cageBar}};
    addTerrain({outside.x, {inside.y.high, outside.y.high}});
    addTerrain({{outside.x.low, inside.x.low}, inside.y});
    addTerrain({{inside.x.high, outside.x.high}, inside.y});
    return outside;
}

void Stage::send(const physics::BirdType& bird, Errand errand)
{
    m_level.birds.push_back({bird.name});
    physics::makeRoomForBirds(m_level, rules());
    m_errands.push_back(std::move(errand));
}

void Stage::send(const EntityPick& pick, const editing::Selection& objects)
{
    const survey::Scene scene(m_level, rules());
    const std::optional<physics::Shot> shot = shotOf(*pick.strategy, scene, *pick.bird, objects);
    if (shot) {
        m_sites.keepClear(
            laneOf(*shot, scene.ballistics(), {editing::boundsOf(m_level, objects, rules())}));
    }
    send(*pick.bird, {shot, objects});
}

Deception Stage::finish(Trick trick, std::function<bool(const Win&)> isGenuine) const
{
    return {trick, m_level, m_errands, std::move(isGenuine)};
}

Deception Stage::finishWithoutLure(Trick trick, std::function<bool(const Win&)> isGenuine) const
{
    return {trick, m_level, m_errands, std::move(isGenuine), true};
}

} // namespace topple::procedural
