#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "app/wording/level/level_wording.h"
#include "app/wording/problem_wording.h"
#include "physics/play/motion.h"
#include "physics/play/stability_score.h"
#include "physics/statics/equilibrium.h"

namespace topple::app::cli {
namespace {

QString findingsOf(const physics::RestReport& rest, const physics::Equilibrium& statics)
{
    const auto count = [](const std::vector<int>& objects) {
        return static_cast<int>(objects.size());
    };
    QStringList lines{
        statics.holds()
            ? QCoreApplication::translate("cli", "Statics: everything is in equilibrium.")
            : QCoreApplication::translate("cli", "Statics: %n object(s) out of equilibrium.",
                                          nullptr, count(statics.unbalanced)),
        QCoreApplication::translate(
            "cli", "Simulation: in %1 s the largest move is %2 and the largest turn %3 degrees.")
            .arg(rest.seconds, 0, 'f', 2)
            .arg(rest.largestMove, 0, 'f', 3)
            .arg(rest.largestTurn, 0, 'f', 2)};
    if (!rest.overlapping.empty()) {
        lines << QCoreApplication::translate("cli", "Overlapping at the start: %n object(s).",
                                             nullptr, count(rest.overlapping));
    }
    if (!rest.destroyed.empty()) {
        lines << QCoreApplication::translate("cli", "Destroyed: %n object(s).", nullptr,
                                             count(rest.destroyed));
    }
    return lines.join('\n');
}

QJsonArray jsonOf(const std::vector<physics::Motion>& motions)
{
    QJsonArray objects;
    for (const physics::Motion& motion : motions) {
        objects << QJsonObject{{"mean_velocity", rounded(motion.meanSpeed)},
                               {"collisions", motion.collisions},
                               {"rotation", rounded(motion.rotation)}};
    }
    return objects;
}

void warnOfSlingshot(Report& report, const Project& project)
{
    const editing::Footing footing = editing::footingOf(project.level, project.rules());
    if (footing == editing::Footing::InAir) {
        report.warn("slingshot-in-air",
                    {ProblemWording::of(editing::Problem{editing::ProblemKind::SlingshotInAir})});
    } else if (footing == editing::Footing::Buried) {
        report.warn("slingshot-buried",
                    {ProblemWording::of(editing::Problem{editing::ProblemKind::SlingshotBuried})});
    }
}

Report runCheck(const QString& path, const Context& context)
{
    Report report;
    const Project project = context.open(path, report);
    report.warnOfBirdsOutside(project);
    warnOfSlingshot(report, project);
    const physics::Level& level = project.level;
    const physics::Equilibrium statics = physics::solveEquilibrium(level, project.rules());
    const physics::RestReport rest = physics::checkRest(level, project.rules());
    const physics::StabilityScore stability = physics::scoreStability(level, project.rules());

    report.status =
        rest.verdict == physics::Verdict::AtRest ? ExitStatus::Done : ExitStatus::AnswerIsNo;
    report.json = {{"verdict", LevelWording::codeOf(rest.verdict)},
                   {"equilibrium", statics.holds()},
                   {"largest_move", rounded(rest.largestMove)},
                   {"largest_turn", rounded(rest.largestTurn)},
                   {"seconds", rounded(rest.seconds)},
                   {"unbalanced", toJson(statics.unbalanced)},
                   {"moved", toJson(rest.moved)},
                   {"destroyed", toJson(rest.destroyed)},
                   {"overlapping", toJson(rest.overlapping)},
                   {"stability", rounded(stability.share(), 6)},
                   {"starting_objects", stability.objects},
                   {"moving_objects", stability.moved},
                   {"objects", jsonOf(physics::measureMotion(level, project.rules()))}};
    report.addCounts(level);
    report.text = QString("%1: %2. %3.\n%4\n%5")
                      .arg(path, LevelWording::of(rest.verdict), LevelWording::contentsOf(level),
                           findingsOf(rest, statics), LevelWording::of(stability));
    return report;
}

struct CheckOptions {
    QString level;

    void declare(Syntax& syntax) { syntax.text(levelArgument, level); }
    [[nodiscard]] Report run(const Context& context) const { return runCheck(level, context); }
};

} // namespace

Command checkCommand()
{
    return commandOf<CheckOptions>("check", "Test whether a level is at rest; exit 1 unless it is");
}

} // namespace topple::app::cli
