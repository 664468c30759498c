#pragma once

#include "generator/furnishing/furnishing.h"

#include <optional>

namespace topple::procedural {

class Stage;
struct Deception;

// Each fills a fresh stage, or gives nothing if what it drew does not go together or finds no room.

// The paper's: entities in the open, matched by what the analyser found out about them.

/// Algorithm 4: each of two entities needs fewer of one type of bird than the other does.
[[nodiscard]] std::optional<Deception> matchStrength(Stage& stage);
/// Algorithm 5: a crowd that either bird can solve, and fewer pigs that only the first can.
[[nodiscard]] std::optional<Deception> matchNonGreedy(Stage& stage);
/// Algorithm 6: two entities that each need a tap at a time of its own.
[[nodiscard]] std::optional<Deception> matchTapTime(Stage& stage);
/// An entity that no strategy solves with one plain bird, and TNT behind it.
[[nodiscard]] std::optional<Deception> matchTntWeapon(Stage& stage);
/// Algorithm 7: TNT that would waste the only bird.
[[nodiscard]] std::optional<Deception> matchTntDecoy(Stage& stage);

// With terrain, as hand-made deceptive levels have it. That leaves a good player no other way.

/// A sender on a cliff, and a receiver behind it where the sender's block comes down.
[[nodiscard]] std::optional<Deception> stageRolling(Stage& stage);
/// A cave whose door outlasts both birds, but falls with the entity that it stands on.
[[nodiscard]] std::optional<Deception> stageClearing(Stage& stage);
/// A vault whose lid only the first bird can break, beside weak entities that any bird can.
[[nodiscard]] std::optional<Deception> stageStrength(Stage& stage);
/// Many easy pigs, and a few in a hideout that only the first bird gets into.
[[nodiscard]] std::optional<Deception> stageNonGreedy(Stage& stage);
/// Two hideouts that each need a tap, and a crowd unless the host has pigs.
[[nodiscard]] std::optional<Deception> stageTapTime(Stage& stage);
/// Caged pigs, and TNT that is too far from them until it is knocked down.
[[nodiscard]] std::optional<Deception> stageTntWeapon(Stage& stage);
/// TNT on a hill, just too far above a pig. The bird must be rolled into a tunnel.
[[nodiscard]] std::optional<Deception> stageTntDecoy(Stage& stage);

/// A bird that some long block stops, where it does not stop another; null if there is none.
[[nodiscard]] const physics::BirdType* weakBirdOf(const physics::RuleSet& rules,
                                                  const furnishing::Palette& palette);

} // namespace topple::procedural
