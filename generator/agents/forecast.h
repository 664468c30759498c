#pragma once

#include "generator/survey/survey.h"

namespace topple::agents {

/// A number for each thing of a scene.
using ByThing = std::vector<double>;

/// 1 for each pig, and 0 for all else.
[[nodiscard]] ByThing pigsIn(const survey::Scene& scene);

/// Guesses what a shot will do from its line of flight alone, in microseconds. It picks the shots
/// that are worth simulating, and is all the foresight that the heuristic agents have.
class Forecast {
public:
    explicit Forecast(survey::Scene scene);
    Forecast(const Forecast&) = delete;
    Forecast& operator=(const Forecast&) = delete;
    ~Forecast() = default;

    [[nodiscard]] const survey::Scene& scene() const { return m_scene; }
    [[nodiscard]] const survey::Sight& sight() const { return m_sight; }
    [[nodiscard]] const survey::Supports& supports() const { return m_supports; }

    /// The steps of the flight at which the bird can be tapped before it meets anything.
    struct TapWindow {
        int first = 0;
        int last = -1;
    };
    [[nodiscard]] TapWindow tapWindowOf(const physics::Shot& shot,
                                        const physics::BirdType& bird) const;

    /// The chance that each thing is destroyed.
    [[nodiscard]] ByThing harmOf(const physics::Shot& shot, const physics::BirdType& bird) const;

private:
    /// A pig that may die when a block is struck.
    struct Threat {
        int pig = 0;
        double chance = 0;
    };

    void findThreats();
    void fly(const physics::Flight& flight, const physics::BirdType& bird, ByThing& harm) const;
    void roll(const survey::Crossing& landing, double chance, ByThing& harm) const;
    void drop(const physics::Flight& egg, ByThing& harm) const;
    void blast(Vec2 centre, double chance, ByThing& harm) const;
    void strike(int thing, double chance, ByThing& harm) const;

    survey::Scene m_scene;
    survey::Sight m_sight{m_scene};
    survey::Supports m_supports{m_scene};
    std::vector<std::vector<Threat>> m_threats; ///< By thing.
};

} // namespace topple::agents
