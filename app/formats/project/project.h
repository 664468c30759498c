#pragma once

#include "app/formats/io/files.h"
#include "generator/building/building.h"
#include "generator/procedural/procedural.h"
#include "physics/play/shot.h"
#include "physics/world/rule_set.h"
#include "sketch/drawing.h"

namespace topple::app {

/// A rule set, with the XML that it came from so that a project can carry it.
struct StoredRules {
    physics::RuleSet rules;
    std::string markup;

    /// Raises a FileError.
    [[nodiscard]] static std::shared_ptr<const StoredRules> load(const QString& nameOrPath);
    /// Whether they are of the first release, with octagons for all that is round.
    [[nodiscard]] bool areEarlier() const;
    /// The game's true figures, with whatever the designer had changed.
    [[nodiscard]] std::shared_ptr<const StoredRules> corrected() const;
    bool operator==(const StoredRules& other) const { return markup == other.markup; }
};

/// Everything that a designer works on: the content of a .topple file. Copies share the large
/// parts.
struct Project {
    sketch::Drawing drawing;
    /// How the sheet lies over the world. Without it, the drawing is fitted as a whole.
    std::optional<building::SheetFrame> frame;
    building::BuildSettings settings;
    std::shared_ptr<const StoredRules> storedRules;
    physics::Level level;
    building::BuildMemory memory;
    /// The sketch has changed since the level was built from it.
    bool isLevelStale = false;
    /// A win that the designer has kept; empty if none.
    physics::Shots solution;
    /// The level has changed since.
    bool isSolutionStale = false;
    /// What the solution shows, if the level was made to deceive.
    std::optional<procedural::Trick> trick;

    [[nodiscard]] static Project blank(std::shared_ptr<const StoredRules> rules);
    /// Every object is pinned, as it is all somebody's work.
    [[nodiscard]] static Project ofLevel(physics::Level level,
                                         std::shared_ptr<const StoredRules> rules);

    [[nodiscard]] const physics::RuleSet& rules() const { return storedRules->rules; }
    [[nodiscard]] bool hasFreshSolution() const { return !solution.empty() && !isSolutionStale; }

    /// Compares content, not identity.
    bool operator==(const Project& other) const;
};

/// Pins and groups make no difference to a game.
[[nodiscard]] bool playsAlike(const Project& first, const Project& second);
/// For a project that was changed from `before`, and still has its solution.
void noteIfSolutionIsStale(const Project& before, Project& after);

} // namespace topple::app
