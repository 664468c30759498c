#pragma once

#include "generator/agents/shot_predictor.h"
#include "generator/common/common.h"

namespace topple::agents {

struct RatedShot {
    physics::Shot shot;
    double expectedValue = 0; ///< The worth of what the predictor expects it to destroy.
};

/// Looks for promising shots for one bird. What it is given must outlive it.
class Aiming {
public:
    Aiming(const ShotPredictor& predictor, const physics::BirdType& bird, const PerNode& worth);

    /// Any shot, but more often one at something of worth.
    [[nodiscard]] physics::Shot draw(common::Random& random) const;
    /// A shot near this one. A `reach` of 1 is about a degree and two steps of tap time.
    [[nodiscard]] physics::Shot vary(physics::Shot shot, double reach,
                                     common::Random& random) const;
    [[nodiscard]] RatedShot rate(const physics::Shot& shot) const;
    /// Untapped, unless some tap promises more.
    [[nodiscard]] physics::Shot withBestTap(physics::Shot shot) const;

    /// The `count` most promising of `draws` shots, polished, unlike each other, and best first.
    [[nodiscard]] std::vector<RatedShot> best(int count, int draws, common::Random& random) const;

private:
    [[nodiscard]] std::optional<double> drawTap(const physics::Shot& shot, Vec2 target,
                                                common::Random& random) const;

    const ShotPredictor& m_predictor;
    const physics::BirdType& m_bird;
    const PerNode& m_worth;
};

/// Whether two shots are so close that trying both would tell little more.
[[nodiscard]] bool areAlike(const physics::Shot& first, const physics::Shot& second);

} // namespace topple::agents
