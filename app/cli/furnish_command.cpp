#include "app/cli/commands.h"
#include "app/cli/furnishing_options.h"
#include "app/formats/generation/solution_report.h"
#include "app/wording/furnishing_wording.h"
#include "app/wording/level/level_wording.h"
#include "app/wording/play_wording.h"
#include "generator/furnishing/furnishing.h"

namespace topple::app::cli {
namespace {

struct FurnishOptions {
    QString input;
    QString output;
    std::vector<furnishing::Pass> passes;
    FurnishingOptions furnishing;
    bool verifies = false;

    void declare(Syntax& syntax)
    {
        const QStringList names(passNames.begin(), passNames.end());
        syntax.text(levelArgument, input);
        syntax.text({"-o,--output", "The level (.xml) or project (.topple) to write", "FILE", true},
                    output);
        syntax.list(
            {"--only", "The parts to make anew: " + names.join(", ").toStdString(), "PART,..."},
            [this, names](const QString& name) {
                passes.push_back(static_cast<furnishing::Pass>(Syntax::placeOf(name, names)));
            });
        furnishing.declare(syntax);
        syntax.flag("--verify", verifies,
                    "Also solve it, and let the solver set the number of birds");
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        requireLevelOrProjectName(output);
        context.requireSafe({output}, {input});
        Report report;
        Project project = context.open(input, report, Pinning::OnlyAsSaved);
        project.settings.furnishing = furnishing.appliedTo(project.settings.furnishing);
        furnishing::FurnishingDef def = building::furnishingOf(project.settings, project.rules());
        def.seed = context.seed;
        def.passes = passes.empty() ? def.passes : passes;

        std::optional<furnishing::BuiltLevel> piece =
            furnishing::refurnish({project.level, project.memory.objects}, project.rules(), def);
        if (!piece) {
            return report.refusing(input, FurnishingWording::wouldUpset());
        }
        if (verifies) {
            requirePlayable(input, physics::Game(piece->level, project.rules()));
            const furnishing::Playtest playtest = furnishing::runPlaytest(
                piece->level, project.rules(), def, agents::SolverDef::forDelivery(context.seed));
            report.json = solutionJson(playtest.solution);
            if (!playtest.solution.holdsUp()) {
                return report.refusing(input, playtest.solution);
            }
            playtest.applyTo(piece->level);
        }
        const Project before = project;
        project.level = piece->level;
        project.memory.objects = piece->built;
        noteIfSolutionIsStale(before, project);
        writeLevelOrProject(output, project, report);
        report.json["level"] = output;
        report.addCounts(project.level);
        report.warnOfShortfall(project.level, def.settings);
        report.warn("pins-kept", FurnishingWording::surplusOf(project.level, def.settings));
        report.text = QString("%1: %2.").arg(output, LevelWording::contentsOf(project.level));
        return report;
    }
};

} // namespace

Command furnishCommand()
{
    return commandOf<FurnishOptions>("furnish", "Give a level new pigs, TNT, materials and birds");
}

} // namespace topple::app::cli
