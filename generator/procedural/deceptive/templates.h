#pragma once

#include "generator/procedural/deceptive/stage.h"

namespace topple::procedural {

// Each fills a fresh stage, or gives nothing if the entities that it drew do not go together.
// Unlike the paper's, several add terrain, as hand-made deceptive levels do: without it most
// entities fall to a plain shot at the pig.

/// A sender on a cliff, and a receiver behind it where the sender's block comes down.
[[nodiscard]] std::optional<Deception> stageRolling(Stage& stage);
/// An obstacle in the mouth of a cave that holds the pigs.
[[nodiscard]] std::optional<Deception> stageClearing(Stage& stage);
/// A vault whose lid only the first bird can break, beside weak entities that any bird can.
[[nodiscard]] std::optional<Deception> stageStrength(Stage& stage);
/// Whether any long block that is allowed holds against one bird and not another.
[[nodiscard]] bool canStageStrength(const physics::RuleSet& rules,
                                    const furnishing::Palette& palette);
/// Many easy pigs, and a few that only the first bird can get.
[[nodiscard]] std::optional<Deception> stageNonGreedy(Stage& stage);
/// Two entities that each need a tap at a time of its own.
[[nodiscard]] std::optional<Deception> stageTapTime(Stage& stage);
/// Pigs that only the TNT can get.
[[nodiscard]] std::optional<Deception> stageTntWeapon(Stage& stage);
/// TNT that would waste the only bird.
[[nodiscard]] std::optional<Deception> stageTntDecoy(Stage& stage);

} // namespace topple::procedural
