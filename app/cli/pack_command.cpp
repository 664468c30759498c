#include "app/cli/level_reference.h"
#include "app/cli/level_set.h"
#include "app/cli/progress.h"
#include "app/formats/io/json_file.h"
#include "app/formats/project/opening.h"
#include "app/formats/project/pack_export.h"
#include "app/formats/project/pack_reader.h"
#include "app/formats/project/pack_writer.h"
#include "app/wording/challenge_wording.h"
#include "generator/common/common.h"

#include <atomic>

namespace topple::app::cli {
namespace {

/// A damaged level comes along, so that it can still be mended.
std::vector<PackLevel> levelsToPack(const QString& argument, const Context& context, Report& report)
{
    const LevelReference reference = LevelReference::of(argument);
    const OpenedFile file = openLevelOrProject(reference.path, context.storedRules());
    for (const QString& warning : file.warnings) {
        report.warn(file.kind == FileKind::Project ? "damaged-pack" : warningCodeOf(file.kind),
                    {FileError(reference.path, warning).message()});
    }
    std::vector<PackLevel> levels = file.namedLevels(reference.path);
    if (!reference.choice.isEmpty()) {
        levels = {levels[reference.indexIn(file.pack)]};
    }
    for (PackLevel& level : levels) {
        if (const QString damage = level.findDamage(); !damage.isEmpty()) {
            level.markDamaged(damage);
            report.warnOfDamage(level.name, damage);
        } else if (context.areRulesChosen) {
            level.replace(context.underChosenRules(level.read()));
        }
    }
    return levels;
}

/// Sorts the levels, and returns their ratings in the new order.
std::vector<analysis::Challenge> sortByDifficulty(Pack& pack)
{
    Progress progress;
    std::atomic<int> done = 0;
    std::vector<std::pair<analysis::Challenge, PackLevel>> rated =
        common::mapInParallel(pack.levels, [&](PackLevel level) {
            if (!level.isDamaged() && level.outline->isLevelStale) {
                level.replace(withLevelBuilt(level.read()));
            }
            const analysis::Challenge challenge =
                level.isDamaged()
                    ? analysis::Challenge()
                    : analysis::challengeOf(level.outline->level, level.outline->rules());
            progress.showCount(++done, pack.size());
            return std::pair(challenge, level);
        });
    std::ranges::stable_sort(rated, [](const auto& first, const auto& second) {
        return first.first.isEasierThan(second.first);
    });
    std::vector<analysis::Challenge> challenges;
    pack.levels.clear();
    for (const auto& [challenge, level] : rated) {
        challenges.push_back(challenge);
        pack.levels.push_back(level);
    }
    return challenges;
}

/// `challenges` may be empty.
void listLevels(const Pack& pack, const std::vector<analysis::Challenge>& challenges,
                Report& report)
{
    QJsonArray entries;
    for (int index = 0; index < pack.size(); ++index) {
        const PackLevel& level = pack.levels[index];
        QJsonObject entry{{"name", level.name}, {"damaged", level.isDamaged()}};
        report.text += QString("\n%1  %2").arg(index + 1, 4).arg(level.name);
        if (!challenges.empty() && !level.isDamaged()) {
            const std::optional<analysis::Grade> grade = challenges[index].grade;
            entry["grade"] =
                grade ? QJsonValue(gradeNames.at(static_cast<std::size_t>(*grade))) : QJsonValue();
            entry["plays_won"] = rounded(challenges[index].winRate);
            report.text += ": " + ChallengeWording::gradeOf(challenges[index]);
        }
        entries << entry;
    }
    report.json["levels"] = entries;
}

struct PackOptions {
    LevelSet levels;
    QString output;
    bool isSorted = false;

    void declare(Syntax& syntax)
    {
        levels.declare(syntax);
        syntax.text({"-o,--output", "The pack to write (.topple)", "FILE", true}, output);
        syntax.flag("--by-difficulty", isSorted, "Put the easiest level first");
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        if (!isProjectName(output)) {
            throw FileError(
                output, QCoreApplication::translate("cli", "A pack's name must end in .topple."));
        }
        const QStringList paths = levels.paths();
        context.requireSafe({output}, paths);
        Report report{.json = {{"output", output}}};
        Pack pack;
        for (const QString& path : paths) {
            pack.insert(pack.size(), levelsToPack(path, context, report));
            if (pack.size() > Pack::mostLevels) {
                throw FileError(output, PackReader::tooManyLevelsMessage());
            }
        }
        if (std::ranges::all_of(pack.levels, &PackLevel::isDamaged)) {
            throw FileError(output,
                            QCoreApplication::translate("cli", "All of the levels are damaged."));
        }
        const std::vector<analysis::Challenge> challenges =
            isSorted ? sortByDifficulty(pack) : std::vector<analysis::Challenge>();
        Files::write({packFile(output, pack)});
        report.text = QCoreApplication::translate("cli", "%1: %n level(s).", nullptr, pack.size())
                          .arg(output);
        listLevels(pack, challenges, report);
        return report;
    }
};

} // namespace

Command packCommand()
{
    return commandOf<PackOptions>("pack", "Put levels together as a pack");
}

} // namespace topple::app::cli
