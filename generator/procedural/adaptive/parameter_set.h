#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// The inputs of the structure generator that adaptation evolves: five counts, then a weight for
/// each bird, material and regular block. In the game that makes 26.
using ParameterSet = std::vector<double>;

/// The ranges of those inputs for one request, which must outlive it.
class ParameterSpace {
public:
    static constexpr int mostBirds = 8;

    explicit ParameterSpace(const Request& request);

    [[nodiscard]] const std::vector<std::string>& names() const { return m_names; }
    [[nodiscard]] double drawValue(std::size_t input, common::Random& random) const;
    [[nodiscard]] ParameterSet draw(common::Random& random) const;
    /// Brought into range, as for a set that a user has edited.
    [[nodiscard]] ParameterSet clamped(ParameterSet set) const;

    /// A furnished level that is at rest, with `birds` in place of the set's own number if given.
    [[nodiscard]] std::optional<physics::Level>
    levelFor(const ParameterSet& set, common::Random& random, std::optional<int> birds = {}) const;

private:
    const Request& m_request;
    std::vector<std::string> m_names;
    std::vector<CountRange> m_counts;
};

/// `count` indices in proportion to their fitness, by evenly spaced pointers from one random start.
[[nodiscard]] std::vector<int> sampleUniversally(const std::vector<double>& fitness, int count,
                                                 common::Random& random);

} // namespace topple::procedural
