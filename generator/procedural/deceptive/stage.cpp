#include "generator/procedural/deceptive/stage.h"

#include "generator/agents/agents.h"
#include "physics/world/bird_queue.h"

namespace topple::procedural {

double EntityPick::blockArea(const physics::RuleSet& rules) const
{
    double area = 0;
    for (const physics::LevelObject& object : entity->objects) {
        area += object.kind == physics::ObjectKind::Block
                    ? physics::areaOf(physics::shapeOf(object, rules))
                    : 0;
    }
    return area;
}

Stage::Stage(const Request& request, common::Random& random)
    : m_request(request), m_random(random), m_entities(usableEntities(request)),
      m_level(physics::emptyLevel(request.rules))
{
}

std::vector<const Entity*> Stage::usableEntities(const Request& request)
{
    std::vector<const Entity*> usable;
    if (!request.library) {
        return usable;
    }
    for (const Entity& entity : request.library->entities) {
        const auto isAllowed = [&](const physics::LevelObject& object) {
            return request.palette.allows(object.material, object.type) &&
                   physics::bodyOf(object, request.rules);
        };
        if (entity.interactions.contains(request.rules.name) &&
            std::ranges::all_of(entity.objects, isAllowed)) {
            usable.push_back(&entity);
        }
    }
    return usable;
}

Vec2 Stage::at(double along, double height) const
{
    return {rules().layout.objectsX.low + along, rules().world.groundY + height};
}

std::optional<EntityPick> Stage::cast(const std::function<bool(const EntityPick&)>& suits) const
{
    std::vector<const Entity*> entities = m_entities;
    m_random.shuffle(entities);
    for (const Entity* entity : entities) {
        const Box bounds = boundsOf(*entity, rules());
        std::vector<EntityPick> picks;
        for (const auto& [name, interactions] : entity->interactions.at(rules().name)) {
            const physics::BirdType* bird = physics::findNamed(rules().birds, name);
            for (std::size_t index = 0; bird != nullptr && index < strategies.size(); ++index) {
                if (const EntityPick pick{entity, bird, &strategies.at(index),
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

int Stage::waysToSolve(const Entity& entity, const physics::BirdType& bird, std::size_t among) const
{
    const auto& byBird = entity.interactions.at(rules().name);
    return byBird.contains(bird.name)
               ? static_cast<int>(std::ranges::count(std::span(byBird.at(bird.name)).first(among),
                                                     1, &Interaction::birdsToSolve))
               : 0;
}

editing::Selection Stage::put(const EntityPick& pick, Vec2 floor, bool hasLedge)
{
    constexpr double ledgeThickness = 0.3;
    if (hasLedge && floor.y > rules().world.groundY) {
        addTerrain(Box{pick.bounds.x.grown(0.2), {-ledgeThickness, 0}}.shifted(floor));
    }
    return place(*pick.entity, floor, m_level);
}

void Stage::addBird(const physics::BirdType& bird)
{
    m_level.birds.push_back({bird.name});
    physics::makeRoomForBirds(m_level, rules());
}

void Stage::addTerrain(const Box& box)
{
    m_level.objects.push_back(physics::platformOver(box, rules()));
}

void Stage::enclose(const Box& room)
{
    const Box inside{room.x.grown(cageSlack), {room.y.low, room.y.high + cageSlack}};
    const Box outside = inside.grown(cageBar);
    addTerrain({outside.x, {inside.y.high, outside.y.high}});
    addTerrain({{outside.x.low, inside.x.low}, inside.y});
    addTerrain({{inside.x.high, outside.x.high}, inside.y});
    if (room.y.low > rules().world.groundY) {
        addTerrain({outside.x, {outside.y.low, inside.y.low}});
    }
}

physics::Shots Stage::aim(const std::vector<std::pair<EntityPick, editing::Selection>>& turns) const
{
    const physics::Game game(m_level, rules());
    physics::GameState state = game.start(stop());
    physics::Shots shots;
    for (const auto& [pick, objects] : turns) {
        if (!shots.empty()) {
            state = game.play(state, shots.back(), physics::Fidelity::UntilWon, stop());
        }
        shots.push_back(shotOf(*pick.strategy, game, state, objects).value_or(physics::Shot{}));
    }
    return shots;
}

std::optional<physics::Shot> searchedShot(const physics::Level& level,
                                          const editing::Selection& objects,
                                          const physics::BirdType& bird,
                                          const physics::RuleSet& rules,
                                          const std::stop_token& stop)
{
    physics::Level alone = level;
    alone.birds = {{bird.name}};
    editing::Selection otherPigs;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (level.objects[index].kind == physics::ObjectKind::Pig &&
            !std::ranges::binary_search(objects, index)) {
            otherPigs.push_back(index);
        }
    }
    editing::remove(alone, otherPigs);
    const physics::Game game(alone, rules);
    const agents::Solution solution = agents::solve(
        game, game.start(stop),
        {.effort = 0.4, .retries = 0, .goal = agents::SolverGoal::FewestBirds, .stop = stop});
    return solution.isSolved && !solution.shots.empty() ? std::optional(solution.shots.front())
                                                        : std::nullopt;
}

bool needsTheFirstBird(const editing::Selection& objects, const physics::Game& game,
                       const std::stop_token& stop)
{
    return !searchedShot(game.level(), objects, *game.birds()[1], game.rules(), stop) &&
           !searchedShot(game.level(), game.pigs(), *game.birds()[0], game.rules(), stop);
}

} // namespace topple::procedural
