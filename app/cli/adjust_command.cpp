#include "app/cli/commands.h"
#include "app/formats/io/json_file.h"
#include "app/wording/adjustment_wording.h"
#include "app/wording/challenge_wording.h"

namespace topple::app::cli {
namespace {

QJsonObject adjustmentJson(const furnishing::Adjustment& adjustment)
{
    // Both follow furnishing::Tweak. `changed` is promised to be one of four broad kinds.
    constexpr std::array tweakNames{"birds",     "pigs",  "pig-places", "materials",
                                    "pig-sizes", "cover", "tnt",        "bird-types"};
    constexpr std::array broadNames{"birds", "pigs",      "pig-places", "materials",
                                    "pigs",  "materials", "materials",  "birds"};
    QJsonArray changes;
    for (const furnishing::Tweak tweak : adjustment.tweaks) {
        changes << tweakNames.at(static_cast<std::size_t>(tweak));
    }
    QJsonObject json{
        {"changed", broadNames.at(static_cast<std::size_t>(adjustment.tweaks.front()))},
        {"changes", changes}};
    for (const auto& [when, challenge] :
         {std::pair(QString("before"), adjustment.before), {"after", adjustment.after}}) {
        json["spare_" + when] = rounded(challenge.spareBirds);
        json["plays_won_" + when] = rounded(challenge.winRate);
        json["grade_" + when] =
            gradeNames.at(static_cast<std::size_t>(analysis::gradeFor(challenge.winRate)));
    }
    return json;
}

struct AdjustOptions {
    QString input;
    QString output;
    bool isEasier = false;
    bool isHarder = false;

    void declare(Syntax& syntax)
    {
        syntax.text(levelArgument, input);
        syntax.text({"-o,--output", "The level (.xml) or project (.topple) to write", "FILE", true},
                    output);
        syntax.flag("--easier", isEasier, "Make it easier by a grade");
        syntax.flag("--harder", isHarder, "Make it harder by a grade, and keep it winnable");
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        if (isEasier == isHarder) {
            throw UsageError("Give either --easier or --harder");
        }
        requireLevelOrProjectName(output);
        context.requireSafe({output}, {input});
        Report report;
        Project project = context.open(input, report, Pinning::OnlyAsSaved);
        requirePlayable(input, physics::Game(project.level, project.rules()));
        furnishing::FurnishingDef def = building::furnishingOf(project.settings, project.rules());
        def.seed = context.seed;
        const furnishing::Direction direction =
            isHarder ? furnishing::Direction::Harder : furnishing::Direction::Easier;
        const auto result = furnishing::adjustDifficulty({project.level, project.memory.objects},
                                                         direction, project.rules(), def);
        const auto* adjustment = std::get_if<furnishing::Adjustment>(&result);
        if (adjustment == nullptr) {
            return report.refusing(
                input, AdjustmentWording::of(std::get<furnishing::Impasse>(result), direction));
        }
        const Project before = project;
        project.level = adjustment->piece.level;
        project.memory.objects = adjustment->piece.built;
        project.settings.furnishing = adjustment->settings;
        noteIfSolutionIsStale(before, project);
        writeLevelOrProject(output, project, report);

        report.json = adjustmentJson(*adjustment);
        report.json["level"] = output;
        report.addCounts(project.level);
        report.text = QString("%1: %2").arg(output, AdjustmentWording::of(*adjustment));
        return report;
    }
};

} // namespace

Command adjustCommand()
{
    return commandOf<AdjustOptions>(
        "adjust", "Make a level easier or harder, and leave its structure as it is");
}

} // namespace topple::app::cli
