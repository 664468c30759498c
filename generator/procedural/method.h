#pragma once

#include "generator/agents/agents.h"
#include "generator/furnishing/furnishing.h"
#include "generator/procedural/deceptive/trick.h"
#include "generator/procedural/logic/formula.h"
#include "generator/procedural/parameters.h"
#include "physics/play/shot.h"

#include <functional>
#include <memory>

namespace topple::procedural {

struct EntityLibrary;

struct CountRange {
    int least = 0;
    int most = 0;

    bool operator==(const CountRange&) const = default;
    [[nodiscard]] bool contains(int count) const { return least <= count && count <= most; }
    [[nodiscard]] int draw(common::Random& random) const
    {
        return random.whole(least, std::max(least, most));
    }
};

/// How a search stands after one generation.
struct Generation {
    int number = 0;  ///< From 1.
    double best = 0; ///< The best fitness so far.
    double mean = 0; ///< Of this generation.
};

/// What is asked of a method.
struct Request {
    const physics::RuleSet& rules;
    Values values;
    Tables tables; ///< Empty for the method's own.
    furnishing::Palette palette;
    std::optional<CountRange> pigs; ///< Nothing for the method's own range.
    bool verifies = false;
    std::shared_ptr<const agents::HyperModel> model;
    std::shared_ptr<const EntityLibrary> library;
    bool isLibraryChosen = false;   ///< It is the user's own, and is used however small it is.
    std::optional<Formula> formula; ///< From a file, in place of a typed one.
    std::stop_token stop;
    /// Called on any thread.
    std::function<void(const Generation&)> onGeneration;

    /// For a method, to which the range is always given. No level has more than furnishing can
    /// seat.
    [[nodiscard]] CountRange pigRange() const
    {
        const CountRange range = pigs.value_or(CountRange{1, 1});
        return {range.least, std::min(range.most, furnishing::FurnishingSettings::largestCount)};
    }
    void report(const Generation& generation) const
    {
        if (onGeneration) {
            onGeneration(generation);
        }
    }
};

/// What a method has found out about a level.
struct LevelNote {
    std::optional<double> solveRate;
    /// By how much the best other agent's score rate exceeds that of the one it is made for.
    std::optional<double> lead;
    std::optional<Trick> trick;
    std::optional<Formula> formula; ///< The level can be won exactly if this can be satisfied.
};

/// What a method makes. The steps that all methods share turn it into a level.
struct Draft {
    physics::Level level;
    furnishing::FurnishingSettings furnishing{.materials = furnishing::MaterialStyle::Mixed};
    /// It was measured as it is, with its pigs and birds, and so is not furnished.
    bool isFinished = false;
    physics::Shots solution; ///< Of a finished level, if the method knows one.
    LevelNote note;
    /// It fell into place, so the finished level must show that it does not stand by luck.
    bool isHeap = false;
};

/// Why a request cannot be met.
struct Refusal {
    enum class Kind : std::uint8_t {
        NoBlocks,         ///< Too few kinds of block are allowed.
        TooManyPigs,      ///< The detail is the most that there can be.
        TooFewPigs,       ///< The detail is the least.
        UnknownCharacter, ///< The detail is the character.
        TextTooLong,
        NoContrast,  ///< Letters need some small block in two materials.
        NoStrongLid, ///< The deception of strength needs a block that stops only some birds.
        // Of a typed formula. The detail of the first three is the text from the fault on.
        ExpectedVariable,
        ExpectedOperator,
        UnclosedBracket,
        NestedTooDeeply,
        NothingToDecide,
        TooManyVariables,
        TooManyClauses,
        TooManyLiterals, ///< The detail is the clause.
        // Of a logic level.
        Unsatisfiable,   ///< And only levels that can be won are wanted.
        PigsAreClauses,  ///< The detail is the number of clauses.
        GadgetForbidden, ///< The detail is the material and the block.
        NoGadgetParts,
        BreakableBalls,
        LeakyWalls,
        GadgetsFail,
    };

    Kind kind = Kind::NoBlocks;
    std::string detail;
};

/// A way to make levels. To add one, write these few functions and list it in methods().
struct Method {
    std::string_view name; ///< As the command line spells it.
    std::span<const Parameter> parameters;
    CountRange usualPigs;
    /// Nothing if it had no luck; it is then asked again.
    std::optional<Draft> (*draft)(const Request& request, common::Random& random) = nullptr;

    // The rest are optional.
    std::optional<Refusal> (*refusal)(const Request& request) = nullptr;
    /// Work that all levels of a series share. It does nothing the second time.
    void (*prepare)(Request& request, common::Random& random) = nullptr;
    /// Untrained, with every row and column that the values call for.
    Tables (*blankTables)(const Request& request) = nullptr;
    Tables (*train)(const Request& request, common::Random& random) = nullptr;
    bool isFitnessMaximised = false;
    bool usesLibrary = false; ///< Of entities, which takes a moment to load.
    /// The built-in rule set that it works under unless the user chooses one; empty for any.
    std::string_view preferredRules;
};

[[nodiscard]] std::span<const Method> methods();
/// Null if there is none of that name.
[[nodiscard]] const Method* findMethod(std::string_view name);

// Parameters that several methods have.

/// Sampling at random with the same budget shows what a search is worth.
enum class Search : std::uint8_t { Guided, Random };
inline constexpr std::array searchNames{"guided", "random"};
inline constexpr Parameter searchParameter = Parameter::choice("search", searchNames);

/// The competition's entries had numbers of birds of their own.
enum class BirdRule : std::uint8_t { Formula, Entry };
inline constexpr std::array birdRuleNames{"formula", "entry"};
inline constexpr Parameter birdRuleParameter = Parameter::choice("birds", birdRuleNames, 0, 1);

} // namespace topple::procedural
