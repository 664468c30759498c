#pragma once

#include "app/cli/commands.h"
#include "app/formats/project/pack.h"

namespace topple::app::cli {

/// The positional arguments of a command that takes many levels.
class LevelSet {
public:
    /// One level, which is read only when it is needed.
    struct Member {
        QString path; ///< As an argument would name it.
        std::optional<PackLevel> ofPack;

        /// Each warning names the level.
        [[nodiscard]] Project open(const Context& context, Report& report) const;
    };

    void declare(Syntax& syntax,
                 const std::string& help = "Levels, projects, packs, or folders of them",
                 bool isRequired = true);
    [[nodiscard]] bool isEmpty() const { return m_arguments.isEmpty(); }

    /// With each folder replaced by the files in it.
    [[nodiscard]] QStringList paths() const;
    /// With each pack replaced by its levels too. Damaged ones are left out, with a warning.
    [[nodiscard]] std::vector<Member> members(const Context& context, Report& report) const;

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
