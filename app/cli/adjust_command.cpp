#include "app/cli/commands.h"
#include "app/formats/io/json_file.h"
#include "app/wording/method_wording.h"

namespace topple::app::cli {
namespace {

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
        syntax.flag("--easier", isEasier, "Make it easier by about one bird");
        syntax.flag("--harder", isHarder, "Make it harder by about one bird, and keep it solved");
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
        const std::optional<furnishing::Adjustment> adjustment = furnishing::adjustDifficulty(
            {project.level, project.memory.objects}, direction, project.rules(), def);
        if (!adjustment) {
            return report.refusing(input, MethodWording::noAdjustment(direction));
        }
        project.level = adjustment->piece.level;
        project.memory.objects = adjustment->piece.built;
        project.settings.furnishing = adjustment->settings;
        project.isSolutionStale = !project.solution.empty();
        writeLevelOrProject(output, project, report);

        constexpr std::array leverNames{"birds", "pigs", "pig-places", "materials"};
        report.json = {{"level", output},
                       {"changed", leverNames.at(static_cast<std::size_t>(adjustment->tweak))},
                       {"spare_before", rounded(adjustment->spareBefore)},
                       {"spare_after", rounded(adjustment->spareAfter)}};
        report.addCounts(project.level);
        report.text = QString("%1: %2").arg(output, MethodWording::of(*adjustment));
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
