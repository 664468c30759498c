#include "app/cli/commands.h"
#include "app/cli/request_options.h"
#include "app/formats/generation/generated_files.h"
#include "app/formats/generation/solution_report.h"
#include "app/wording/trick_wording.h"

namespace topple::app::cli {
namespace {

/// In the order of procedural::Hindrance.
constexpr std::array hindranceNames{"collapses", "no-strong-lid",  "not-won",    "impossible",
                                    "no-room",   "no-trick-works", "interferes", "seen-through"};

struct TrickOptions {
    QString input;
    QString output;
    QString library;
    procedural::Trick trick = procedural::Trick::Rolling;

    void declare(Syntax& syntax)
    {
        syntax.text(levelArgument, input);
        syntax.text({"-o,--output", "The level (.xml) or project (.topple) to write", "FILE", true},
                    output);
        const QStringList names(procedural::trickNames.begin(), procedural::trickNames.end());
        syntax.option({"--deception", "The trick", names.join('|').toStdString(), true},
                      [this, names](const QString& name) {
                          trick = procedural::trickKinds.at(Syntax::placeOf(name, names)).trick;
                      });
        syntax.text({"--library", "Your own library of entities"}, library);
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        requireLevelOrProjectName(output);
        context.requireSafe(isProjectName(output) ? QStringList{output}
                                                  : QStringList{output, solutionPathFor(output)},
                            {input, library});
        Report report;
        Project project = context.open(input, report, Pinning::OnlyAsSaved);
        procedural::Request request{
            .rules = project.rules(),
            .palette = building::furnishingOf(project.settings, project.rules()).palette};
        stockLibrary(request, library);
        const auto result = procedural::addTrick(project.level, trick, request, context.seed);
        if (const auto* hindrance = std::get_if<procedural::Hindrance>(&result)) {
            report.json = {{"hindrance", hindranceNames.at(static_cast<std::size_t>(*hindrance))}};
            return report.refusing(input, TrickWording::of(*hindrance));
        }
        const auto& tricked = std::get<procedural::GeneratedLevel>(result);
        report.text = QString("%1: %2 %3")
                          .arg(output, TrickWording::ofAdded(project.level, tricked.piece.level),
                               TrickWording::of(trick).description);
        const agents::Solution solution = tricked.solution.value_or(agents::Solution{});
        report.json = {{"level", output},
                       {"trick", procedural::kindOf(trick).name},
                       {"solution", solutionJson(solution)}};
        takeTrick(project, tricked);
        writeLevelOrProject(output, project, report, solutionBytes(solution, trick));
        report.addCounts(project.level);
        return report;
    }
};

} // namespace

Command trickCommand()
{
    return commandOf<TrickOptions>("trick",
                                   "Add a trick to a level, and leave its structures as they are");
}

} // namespace topple::app::cli
