#pragma once

#include "generator/procedural/deceptive/extraction.h"
#include "generator/procedural/deceptive/strategy.h"
#include "generator/procedural/deceptive/trick.h"
#include "generator/procedural/method.h"

namespace topple::procedural {

/// A level from a template, before validation.
struct Deception {
    Trick trick = Trick::Rolling;
    physics::Level level;
    physics::Shots solution;
    /// Whether the solution, which wins, does so by the trick and nothing simpler would.
    std::function<bool(const physics::Game& game, const physics::GameState& start)> isGenuine;
};

/// An entity, with a bird and a strategy that did something wanted to it.
struct EntityPick {
    const Entity* entity = nullptr;
    const physics::BirdType* bird = nullptr;
    const Strategy* strategy = nullptr;
    const Interaction* interaction = nullptr;
    Box bounds;

    [[nodiscard]] int pigs() const { return entity->count(physics::ObjectKind::Pig); }
    [[nodiscard]] int tnt() const { return entity->count(physics::ObjectKind::Tnt); }
    [[nodiscard]] double blockArea(const physics::RuleSet& rules) const;
    [[nodiscard]] bool solvesAtOnce() const { return interaction->birdsToSolve == 1; }
};

inline constexpr double cageBar = 0.15;
/// Between an enclosed entity and its walls.
inline constexpr double cageSlack = 0.06;

/// What the templates build with: the entities that a request allows, and a level to put them in.
/// The request must outlive it.
class Stage {
public:
    Stage(const Request& request, common::Random& random);

    /// Those of the request's library that were analysed under its rules and that its palette
    /// allows.
    [[nodiscard]] static std::vector<const Entity*> usableEntities(const Request& request);

    [[nodiscard]] const physics::RuleSet& rules() const { return m_request.rules; }
    [[nodiscard]] const furnishing::Palette& palette() const { return m_request.palette; }
    [[nodiscard]] const std::stop_token& stop() const { return m_request.stop; }
    [[nodiscard]] common::Random& random() const { return m_random; }
    [[nodiscard]] const physics::Level& level() const { return m_level; }
    /// A point by its distance from the left of the layout and its height above the ground.
    [[nodiscard]] Vec2 at(double along, double height) const;

    /// One of those that suit, each entity being as likely.
    [[nodiscard]] std::optional<EntityPick>
    cast(const std::function<bool(const EntityPick&)>& suits) const;
    /// How many of the first `among` strategies solve the entity with one bird of this type.
    [[nodiscard]] int waysToSolve(const Entity& entity, const physics::BirdType& bird,
                                  std::size_t among = strategies.size()) const;

    /// On a ledge, if `floor` is above the ground and `hasLedge`.
    editing::Selection put(const EntityPick& pick, Vec2 floor, bool hasLedge = true);
    void add(const physics::LevelObject& object) { m_level.objects.push_back(object); }
    void addTerrain(const Box& box);
    /// Thin walls, a roof and, above the ground, a floor.
    void enclose(const Box& room);
    void addBird(const physics::BirdType& bird);

    /// Each pick's strategy aimed at its objects where they now are, with the birds in turn.
    [[nodiscard]] physics::Shots
    aim(const std::vector<std::pair<EntityPick, editing::Selection>>& turns) const;

private:
    const Request& m_request;
    common::Random& m_random;
    std::vector<const Entity*> m_entities;
    physics::Level m_level;
};

/// A shot with which the solver kills the pigs among `objects` with one such bird, the level's
/// other pigs being taken away.
[[nodiscard]] std::optional<physics::Shot> searchedShot(const physics::Level& level,
                                                        const editing::Selection& objects,
                                                        const physics::BirdType& bird,
                                                        const physics::RuleSet& rules,
                                                        const std::stop_token& stop);

/// Whether the first bird must go to the objects: the second cannot solve those, and the first
/// cannot win alone.
[[nodiscard]] bool needsTheFirstBird(const editing::Selection& objects, const physics::Game& game,
                                     const std::stop_token& stop);

} // namespace topple::procedural
