#include "app/cli/commands.h"
#include "app/formats/project/opening.h"
#include "app/formats/project/pack_export.h"
#include "app/wording/pack_wording.h"
#include "app/wording/problem_wording.h"
#include "generator/common/common.h"

#include <QJsonArray>

namespace topple::app::cli {
namespace {

/// Built if it was behind its sketch. It keeps no pictures, as a pack may have hundreds.
PackLevel readyForExport(PackLevel level, const Context& context)
{
    try {
        Project project = withLevelBuilt(context.underChosenRules(level.read()));
        level.replace({.storedRules = project.storedRules, .level = std::move(project.level)});
    } catch (const FileError& error) {
        level.markDamaged(error.message());
    }
    return level;
}

void warnOfLevels(const Pack& pack, Report& report)
{
    for (int index = 0; index < pack.size(); ++index) {
        const PackLevel& level = pack.levels[index];
        Report own;
        if (level.isDamaged()) {
            report.warnOfDamage(level.name, level.damage);
        } else {
            own.warnOfBirdsOutside(*level.outline);
            own.warn("no-such-game", ProblemWording::ofExporting(level.outline->rules()));
        }
        for (const Notice& notice : own.warnings) {
            report.warn(notice.code, {PackWording::about(pack.titleOf(index), notice.message)});
        }
    }
}

struct ExportOptions {
    QString input;
    QString folder;

    void declare(Syntax& syntax)
    {
        syntax.text({"PACK", "A pack, or any other project", "FILE", true}, input);
        syntax.text({"-o,--output", "The folder to write the levels into", "DIR", true}, folder);
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        const OpenedFile file = openLevelOrProject(input, context.storedRules());
        Report report;
        report.warnOfPack(input, file.kind == FileKind::Project ? file.warnings : QStringList());
        report.warn(warningCodeOf(file.kind),
                    file.kind == FileKind::Program ? file.warnings : QStringList());
        const Pack pack{common::mapInParallel(
                            file.pack.levels,
                            [&](const PackLevel& level) { return readyForExport(level, context); }),
                        file.pack.hasLostLevels};
        warnOfLevels(pack, report);
        const GamePack game = GamePack::of(pack);
        report.warn("left-out", game.warnings);
        if (game.isEmpty()) {
            return report.refusing(
                input, QCoreApplication::translate("cli", "The pack has no level to export."));
        }
        Files::makeFolder(folder);
        const PackExport done =
            PackFolder::write(folder, {QFileInfo(input).completeBaseName(), input, game.levels},
                              PackFolder::manifestOf(folder, input));
        report.warn("file-changed", done.warnings);

        QStringList written = done.paths;
        written.removeAll(QString());
        report.json = {{"output", folder},
                       {"files", QJsonArray::fromStringList(written)},
                       {"removed", QJsonArray::fromStringList(done.removed)},
                       {"left_out", pack.size() - done.count()}};
        report.text = written.join('\n');
        return report;
    }
};

} // namespace

Command exportCommand()
{
    return commandOf<ExportOptions>(
        "export", "Write all levels of a pack, named so that the game lists them in order");
}

} // namespace topple::app::cli
