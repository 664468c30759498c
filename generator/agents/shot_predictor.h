#pragma once

#include "generator/survey/survey.h"

namespace topple::agents {

/// A number for each node of a scene.
using PerNode = std::vector<double>;

/// 1 for each pig, and 0 for all else.
[[nodiscard]] PerNode pigsIn(const survey::Scene& scene);

/// Guesses what a shot will do from its line of flight alone, in microseconds. It picks the shots
/// that are worth simulating, and is all the foresight that the heuristic agents have.
class ShotPredictor {
public:
    explicit ShotPredictor(survey::Scene scene);
    ShotPredictor(const ShotPredictor&) = delete;
    ShotPredictor& operator=(const ShotPredictor&) = delete;
    ~ShotPredictor() = default;

    [[nodiscard]] const survey::Scene& scene() const { return m_scene; }
    [[nodiscard]] const survey::LineOfSight& sight() const { return m_sight; }
    [[nodiscard]] const survey::Supports& supports() const { return m_supports; }

    /// The steps of the flight at which the bird can be tapped before it meets anything.
    struct TapWindow {
        int first = 0;
        int last = -1;
    };
    [[nodiscard]] TapWindow tapWindowOf(const physics::Shot& shot,
                                        const physics::BirdType& bird) const;

    /// The chance that each node is destroyed.
    [[nodiscard]] PerNode harmOf(const physics::Shot& shot, const physics::BirdType& bird) const;

private:
    /// A pig that may die when a block is struck.
    struct Threat {
        int pig = 0;
        double chance = 0;
    };

    void findThreats();
    void fly(const physics::Flight& flight, const physics::BirdType& bird, PerNode& harm) const;
    void roll(const survey::Crossing& landing, double chance, PerNode& harm) const;
    void drop(const physics::Flight& egg, PerNode& harm) const;
    void blast(Vec2 centre, physics::Explosive source, double chance, PerNode& harm) const;
    void strike(int node, double chance, PerNode& harm) const;

    survey::Scene m_scene;
    survey::LineOfSight m_sight{m_scene};
    survey::Supports m_supports{m_scene};
    std::vector<std::vector<Threat>> m_threats; ///< By node.
};

} // namespace topple::agents
