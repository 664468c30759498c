#include "app/cli/level_set.h"

#include "app/cli/level_reference.h"
#include "app/formats/game/level_folder.h"
#include "app/formats/project/opening.h"
#include "app/wording/play_wording.h"

namespace topple::app::cli {

Project LevelSet::Member::open(const Context& context, Report& report) const
{
    Report own;
    Project project = ofPack ? context.underChosenRules(ofPack->read()) : context.open(path, own);
    own.warnOfBirdsOutside(project);
    for (const Notice& notice : own.warnings) {
        report.warn(notice.code, {FileError(path, notice.message).message()});
    }
    return project;
}

void LevelSet::declare(Syntax& syntax, const std::string& help, bool isRequired)
{
    syntax.repeated({"LEVEL", help, "FILE|DIR", isRequired},
                    [this](const QString& path) { m_arguments << path; });
}

QStringList LevelSet::paths() const
{
    return levelFilesIn(m_arguments);
}

std::vector<LevelSet::Member> LevelSet::members(const Context& context, Report& report) const
{
    std::vector<Member> all;
    for (const QString& path : paths()) {
        const OpenedFile file =
            isProjectFile(path) ? openLevelOrProject(path, context.storedRules()) : OpenedFile();
        if (file.pack.size() <= 1) {
            all.push_back({path});
            continue;
        }
        report.warnOfPack(path, file.warnings);
        for (int index = 0; index < file.pack.size(); ++index) {
            const PackLevel& level = file.pack.levels[index];
            if (const QString damage = level.findDamage(); damage.isEmpty()) {
                all.push_back({LevelReference::textFor(path, index), level});
            } else {
                report.warnOfDamage(level.name, damage);
            }
        }
    }
    return all;
}

LevelSet::Games LevelSet::playableIn(const Context& context, Report& report) const
{
    Games set;
    for (const Member& member : members(context, report)) {
        const QString& path = member.path;
        const Project project = member.open(context, report);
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
