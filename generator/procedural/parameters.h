#pragma once

#include "generator/common/common.h"

#include <cstdint>
#include <map>
#include <span>
#include <string>

namespace topple::procedural {

/// One thing that a user can set about a method. The editor and the command line are built from
/// these.
struct Parameter {
    enum class Kind : std::uint8_t { Whole, Number, Choice, Text, Formula };

    const char* name; ///< As the command line spells it.
    Kind kind = Kind::Number;
    double usual = 0; ///< Sized for a person who is waiting.
    double paper = 0; ///< The paper's own value, or the usual one where it gives none.
    Interval range;
    std::span<const char* const> choices; ///< The value of a choice is its place here.

    /// Its value is Values::text.
    [[nodiscard]] constexpr bool isTyped() const
    {
        return kind == Kind::Text || kind == Kind::Formula;
    }
    [[nodiscard]] static constexpr Parameter whole(const char* name, int usual, int paper,
                                                   int least, int most)
    {
        return {name, Kind::Whole, 1.0 * usual, 1.0 * paper, {1.0 * least, 1.0 * most}};
    }
    [[nodiscard]] static constexpr Parameter number(const char* name, double usual, double paper,
                                                    Interval range)
    {
        return {name, Kind::Number, usual, paper, range};
    }
    [[nodiscard]] static constexpr Parameter
    choice(const char* name, std::span<const char* const> choices, int usual = 0, int paper = 0)
    {
        return {name,
                Kind::Choice,
                1.0 * usual,
                1.0 * paper,
                {0, static_cast<double>(choices.size()) - 1},
                choices};
    }
};

/// The values of a method's parameters: a preset, and whatever the user has changed.
struct Values {
    bool isPaperPreset = false;
    std::map<std::string, double, std::less<>> changed;
    std::string text; ///< Of the one parameter that is typed, in UTF-8.

    [[nodiscard]] double number(const Parameter& parameter) const
    {
        const auto found = changed.find(parameter.name);
        if (found != changed.end()) {
            return found->second;
        }
        return isPaperPreset ? parameter.paper : parameter.usual;
    }
    [[nodiscard]] int whole(const Parameter& parameter) const
    {
        return static_cast<int>(number(parameter));
    }
    template <typename Enum>
    [[nodiscard]] Enum choice(const Parameter& parameter) const
    {
        return static_cast<Enum>(whole(parameter));
    }
};

/// Weights by name. They need not add up to 1, and a name that is missing weighs nothing.
using Distribution = std::map<std::string, double>;
/// Distributions by the name of their column.
using Table = std::map<std::string, Distribution>;
/// What a method samples from or learns, by the name of each table. A user can save and edit them.
using Tables = std::map<std::string, Table>;

} // namespace topple::procedural
