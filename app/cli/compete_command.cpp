#include "app/cli/level_set.h"
#include "app/cli/progress.h"
#include "app/formats/generation/hyper_model_file.h"
#include "app/formats/generation/solution_report.h"
#include "app/wording/play_wording.h"
#include "generator/agents/agents.h"

namespace topple::app::cli {
namespace {

struct CompeteOptions {
    LevelSet levels;
    const agents::AgentKind* agent = agents::findAgent(agents::hyperAgentName);
    int attempts = agents::CompetitionDef().attemptsPerLevel;
    QString model;

    void declare(Syntax& syntax)
    {
        levels.declare(syntax);
        declareAgent(syntax, agent);
        syntax.whole("--attempts", attempts, 1, 1000,
                     "The budget, in attempts for each level (default 3)");
        syntax.text(modelArgument, model);
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        Report report;
        const LevelSet::Games set = levels.playableIn(context, report);
        const std::shared_ptr<const agents::HyperModel> hyper = HyperModelFile::load(model);
        Progress progress;
        const std::vector<agents::Standing> standings = agents::compete(
            *agent, set.games,
            {.attemptsPerLevel = attempts,
             .model = hyper.get(),
             .seed = context.seed,
             .onProgress = [&](double share) { progress.showCount(qRound(100 * share), 100); }});

        QJsonArray results;
        QStringList lines;
        int score = 0;
        for (int level = 0; level < std::ssize(standings); ++level) {
            const agents::Standing& standing = standings[level];
            const QJsonObject best = solutionJson(standing.best);
            results << QJsonObject{{"level", set.paths[level]},
                                   {"attempts", standing.attempts},
                                   {"solved", best["solved"]},
                                   {"score", best["score"]},
                                   {"shots", best["shots"]}};
            lines << QString("%1: %2").arg(set.paths[level], PlayWording::of(standing));
            score += standing.best.score;
        }
        report.json = {{"levels", results},
                       {"score", score},
                       {"levels_solved", static_cast<int>(std::ranges::count_if(
                                             standings, &agents::Standing::firstWin))}};
        report.text = (lines << PlayWording::totalOf(standings)).join('\n');
        return report;
    }
};

} // namespace

Command competeCommand()
{
    return commandOf<CompeteOptions>(
        "compete", "Let an agent play a set of levels, each once and then the unsolved");
}

} // namespace topple::app::cli
