#include "app/cli/commands.h"
#include "app/formats/game/solution_file.h"
#include "app/wording/play_wording.h"

namespace topple::app::cli {
namespace {

struct ReplayOptions {
    QString level;
    QString solution;

    void declare(Syntax& syntax)
    {
        syntax.text(levelArgument, level);
        syntax.text({"SOLUTION", "A solution file (default: the one that the project keeps)"},
                    solution);
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        Report report;
        const Project project = context.open(level, report);
        report.warnOfBirdsOutside(project);
        if (solution.isEmpty() && project.solution.empty()) {
            throw FileError(level,
                            QCoreApplication::translate(
                                "cli", "It keeps no solution. Name a solution file after it."));
        }
        const physics::Shots shots =
            solution.isEmpty() ? project.solution : SolutionFile::load(solution);
        const physics::Game game(project.level, project.rules());
        requirePlayable(level, game);
        const agents::Solution result = agents::confirm(game, game.start(), shots);

        const int used = static_cast<int>(result.shots.size());
        if (const int unused = static_cast<int>(shots.size()) - used; unused > 0) {
            report.warn(
                "shots-unused",
                {QCoreApplication::translate(
                    "cli", "The game was over with %n shot(s) still to play.", nullptr, unused)});
        }
        report.status = result.isSolved ? ExitStatus::Done : ExitStatus::AnswerIsNo;
        report.json = {{"solved", result.isSolved},
                       {"pigs_left", result.pigsLeft},
                       {"score", result.score},
                       {"birds_used", used}};
        const QString outcome =
            result.isSolved
                ? QCoreApplication::translate("cli", "Won with %n bird(s).", nullptr, used)
                : QCoreApplication::translate("cli", "Not won: %n pig(s) left.", nullptr,
                                              result.pigsLeft);
        report.text = QCoreApplication::translate("cli", "%1: %2 Score %3.")
                          .arg(level, outcome, QString::number(result.score));
        return report;
    }
};

} // namespace

Command replayCommand()
{
    return commandOf<ReplayOptions>("replay", "Play a solution's shots; exit 1 unless they win");
}

} // namespace topple::app::cli
