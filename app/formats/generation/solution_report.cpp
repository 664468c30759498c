#include "app/formats/generation/solution_report.h"

#include "app/formats/game/solution_file.h"

#include <QJsonDocument>

namespace topple::app {

QJsonObject solutionJson(const agents::Solution& solution)
{
    QJsonArray shots;
    for (const physics::Shot& shot : solution.shots) {
        shots << SolutionFile::jsonOf(shot);
    }
    const std::optional<agents::Odds>& odds = solution.odds;
    return {{"solved", solution.isSolved},
            {"shots", shots},
            {"birds_used", shots.size()},
            {"score", solution.score},
            {"pigs_left", solution.pigsLeft},
            {"robustness", toJson(solution.robustness)},
            {"reliability", odds ? QJsonValue(rounded(odds->reliability)) : QJsonValue()},
            {"win_rate", odds ? QJsonValue(rounded(odds->winRate())) : QJsonValue()},
            {"unreached", toJson(solution.unreached)}};
}

QByteArray solutionBytes(const agents::Solution& solution, std::optional<procedural::Trick> trick)
{
    QJsonObject json = solutionJson(solution);
    if (trick) {
        json["trick"] = procedural::kindOf(*trick).name;
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace topple::app
