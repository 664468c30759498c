#pragma once

#include "generator/procedural/deceptive/deception.h"
#include "generator/procedural/deceptive/entity_pick.h"
#include "generator/procedural/deceptive/sites.h"
#include "generator/procedural/method.h"

namespace topple::procedural {

inline constexpr double cageBar = 0.15;
/// Between an enclosed entity and its walls.
inline constexpr double cageSlack = 0.06;

/// A pig or a box of TNT, on the point `foot` of a floor.
[[nodiscard]] physics::LevelObject standingOn(Vec2 foot, physics::ObjectKind kind,
                                              const physics::TargetType& type,
                                              const physics::RuleSet& rules);

/// A designer's level, as a template that is staged in it sees it.
struct Host {
    physics::Level level;   ///< Without birds, and with platforms in place of all that can move.
    std::vector<Box> taken; ///< By its objects.
    std::vector<Box> lanes; ///< Of the flights that win it.
    int temptingPigs = 0;   ///< Those of its own that a trick may count on as its lure.
    const physics::BirdType* bird = nullptr; ///< The type that is to kill its pigs.
};

/// What the templates build with: the entities that a request allows, and a level to put them in.
/// The request and the host must outlive it.
class Stage {
public:
    Stage(const Request& request, common::Random& random, const Host* host = nullptr);

    [[nodiscard]] const physics::RuleSet& rules() const { return m_request.rules; }
    [[nodiscard]] const furnishing::Palette& palette() const { return m_request.palette; }
    [[nodiscard]] const std::stop_token& stop() const { return m_request.stop; }
    [[nodiscard]] common::Random& random() const { return m_random; }
    [[nodiscard]] const physics::Level& level() const { return m_level; }
    [[nodiscard]] int mostPigs() const { return m_request.pigRange().most; }
    /// Null if the level is made from nothing.
    [[nodiscard]] const Host* host() const { return m_host; }
    [[nodiscard]] int hostPigs() const { return m_host == nullptr ? 0 : m_host->temptingPigs; }
    /// What is built so far, to try shots in.
    [[nodiscard]] physics::Game gameWithPlainBirds(int count) const;

    /// One of those that suit, each entity being as likely.
    [[nodiscard]] std::optional<EntityPick>
    cast(const std::function<bool(const EntityPick&)>& suits) const;

    [[nodiscard]] std::optional<Vec2> claim(const SiteWish& wish);
    void keepClear(const std::vector<Box>& lane) { m_sites.keepClear(lane); }
    /// Nothing if none was made.
    [[nodiscard]] std::optional<bool> wasLastClaimMet() const { return m_wasLastClaimMet; }
    /// With nothing under it. It returns the entity's objects.
    editing::Selection put(const Entity& entity, Vec2 floor);
    editing::Selection put(const EntityPick& pick, Vec2 floor) { return put(*pick.entity, floor); }
    /// In the open, on a site and land of its own where its strategy works, and with its bird.
    /// Nothing if none is found.
    [[nodiscard]] std::optional<editing::Selection> settle(const std::optional<EntityPick>& pick);
    /// Whether the pick's strategy reliably solves its entity there, with nothing else about.
    [[nodiscard]] bool worksAt(const EntityPick& pick, Vec2 floor) const;
    void add(const physics::LevelObject& object) { m_level.objects.push_back(object); }
    /// A single pig or box of TNT.
    void stand(physics::ObjectKind kind, const physics::TargetType& type, Vec2 foot);

    void addTerrain(const Box& box);
    /// Land that is as wide as the box at its top, and as wide as `foot` at its bottom.
    void addLand(const Box& box, Interval foot);
    /// A low hill with its foot on `y`, which stays within `span`.
    void addCap(Interval span, double y, double height);
    /// A hill, a pillar or an island whose top is `span` at `y`; nothing if that is the ground.
    void underpin(Interval span, double y);
    /// Thin walls and a roof. It returns their outer bounds.
    Box enclose(const Box& room);

    /// Adds a bird to the queue.
    void send(const physics::BirdType& bird, Errand errand);
    /// The pick's bird, with its strategy aimed at the objects.
    void send(const EntityPick& pick, const editing::Selection& objects);
    [[nodiscard]] Deception finish(Trick trick, std::function<bool(const Win&)> isGenuine) const;
    /// For a trick that relies on the host's pigs to tempt the player.
    [[nodiscard]] Deception finishWithoutLure(Trick trick,
                                              std::function<bool(const Win&)> isGenuine) const;

private:
    const Request& m_request;
    common::Random& m_random;
    const Host* m_host;
    std::vector<const Entity*> m_entities;
    physics::Level m_level;
    Sites m_sites;
    std::optional<bool> m_wasLastClaimMet;
    std::vector<Errand> m_errands;
};

} // namespace topple::procedural
