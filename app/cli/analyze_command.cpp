#include "app/cli/level_set.h"
#include "app/cli/progress.h"
#include "app/formats/generation/analysis_table.h"
#include "app/formats/generation/hyper_model_file.h"
#include "app/formats/picture/png_file.h"
#include "app/render/plot.h"
#include "generator/common/common.h"

#include <atomic>

namespace topple::app::cli {
namespace {

struct AnalyzeOptions {
    LevelSet levels;
    bool isCsv = false;
    bool plays = true;
    bool grades = false;
    bool ratesAgents = false;
    int attempts = agents::RatingDef().attempts;
    QString plot;
    QString model;

    void declare(Syntax& syntax)
    {
        levels.declare(syntax);
        syntax.flag("--csv", isCsv, "Print every measure as CSV");
        syntax.text({"--plot", "Also write the expressive range: linearity against density (.png)"},
                    plot);
        syntax.flag("--no-play", plays,
                    "Leave out leniency and playability, which take seconds a level", false);
        syntax.flag("--grade", grades, "Add the difficulty in words, which takes a second a level");
        syntax.flag("--difficulty", ratesAgents,
                    "Add the grade, each agent's solve and score rate, and the first shots");
        syntax.whole("--attempts", attempts, 1, agents::RatingDef::mostAttempts,
                     "With --difficulty: plays by each agent (default 10)");
        syntax.text(modelArgument, model);
    }

    [[nodiscard]] bool draws() const { return !plot.isEmpty(); }

    [[nodiscard]] Report run(const Context& context) const
    {
        using analysis::AnalysisDepth;
        if (ratesAgents && !plays) {
            throw UsageError("--difficulty needs the play that --no-play leaves out");
        }
        requirePngName(plot);
        Report report;
        const std::vector<LevelSet::Member> members = levels.members(context, report);
        // Each is read twice, so that a bad file is met at once and no level is held for long.
        for (const LevelSet::Member& member : members) {
            std::ignore = member.open(context, report);
        }
        const AnalysisDepth depth =
            ratesAgents ? AnalysisDepth::Difficulty : static_cast<AnalysisDepth>(plays);
        const std::shared_ptr<const agents::HyperModel> hyper = HyperModelFile::load(model);
        Progress progress;
        std::atomic<int> done = 0;
        const AnalysisTable table(
            common::mapInParallel(members, [&](const LevelSet::Member& member) {
                Report again;
                const Project project = member.open(context, again);
                AnalysisTable::Row row{
                    member.path,
                    analysis::analyse(
                        project.level, project.rules(), depth,
                        {.attempts = attempts, .model = hyper.get(), .seed = context.seed})};
                if (grades && !row.analysis.challenge) {
                    row.analysis.challenge = analysis::challengeOf(project.level, project.rules());
                }
                progress.showCount(++done, std::ssize(members));
                return row;
            }));
        if (!plot.isEmpty()) {
            Files::write({pngFile(plot, Plot::expressiveRange(table.expressiveRange()).image())});
        }
        report.json = table.json();
        report.text = isCsv ? table.csv() : table.text();
        return report;
    }
};

} // namespace

Command analyzeCommand()
{
    return commandOf<AnalyzeOptions>("analyze",
                                     "Measure the features, expressivity and difficulty of levels");
}

} // namespace topple::app::cli
