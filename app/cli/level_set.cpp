#include "app/cli/level_set.h"

#include "app/formats/game/level_folder.h"
#include "app/wording/play_wording.h"

namespace topple::app::cli {

void LevelSet::declare(Syntax& syntax, const std::string& help)
{
    syntax.repeated({"LEVEL", help, "FILE|DIR", true},
                    [this](const QString& path) { m_arguments << path; });
}

QStringList LevelSet::paths() const
{
    return levelFilesIn(m_arguments);
}

LevelSet::Games LevelSet::playableIn(const Context& context, Report& report) const
{
    Games set;
    for (const QString& path : paths()) {
        const Project project = context.openOneOfMany(path, report);
        const physics::Game game(project.level, project.rules());
        if (const std::optional<physics::Unplayable> reason = game.unplayable()) {
            report.warn("unplayable", {FileError(path, PlayWording::of(*reason)).message()});
        } else {
            set.paths << path;
            set.rules.push_back(project.storedRules);
            set.games.push_back(game);
        }
    }
    return set;
}

} // namespace topple::app::cli
