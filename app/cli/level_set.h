#pragma once

#include "app/cli/commands.h"

namespace topple::app::cli {

/// The positional arguments of a command that takes many levels.
class LevelSet {
public:
    void declare(Syntax& syntax, const std::string& help = "Levels, projects, or folders of them");

    /// With each folder replaced by the levels in it.
    [[nodiscard]] QStringList paths() const;

    /// Each keeps its rule set alive for its game.
    struct Games {
        QStringList paths;
        std::vector<std::shared_ptr<const StoredRules>> rules;
        std::vector<physics::Game> games;
    };
    /// Those that lack pigs or birds are left out, with a warning.
    [[nodiscard]] Games playableIn(const Context& context, Report& report) const;

private:
    QStringList m_arguments;
};

} // namespace topple::app::cli
