#include "app/formats/generation/analysis_table.h"

#include "app/formats/game/solution_file.h"
#include "app/wording/challenge_wording.h"

#include <QRegularExpression>

#include <set>

namespace topple::app {
namespace {

using analysis::Analysis;
using Column = AnalysisTable::Column;

template <typename Measure>
auto ofPlay(Measure measure)
{
    return [measure](const Analysis& analysis) {
        return analysis.playability
                   ? std::optional<double>(std::invoke(measure, *analysis.playability))
                   : std::nullopt;
    };
}

/// Null for a level that was not played, or cannot be.
const analysis::Challenge* gradingOf(const Analysis& analysis)
{
    return analysis.challenge && analysis.challenge->grade ? &*analysis.challenge : nullptr;
}

void addGrade(QJsonObject& json, const analysis::Challenge* challenge)
{
    for (const char* key : {"grade", "grade_reason", "grade_cause", "par"}) {
        json[key] = QJsonValue();
    }
    if (challenge != nullptr && challenge->grade) {
        json["grade"] = gradeNames.at(static_cast<std::size_t>(*challenge->grade));
        json["grade_reason"] = ChallengeWording::reasonOf(*challenge);
        json["grade_cause"] = reasonNames.at(static_cast<std::size_t>(challenge->reason));
        json["par"] = challenge->par;
    }
}

QJsonObject jsonOf(const AnalysisTable::Row& row)
{
    const Analysis& analysis = row.analysis;
    QJsonObject json{{"level", row.level}};
    for (const Column& column : AnalysisTable::mainColumns()) {
        json[column.key] = toJson(column.valueOf(analysis));
    }
    json["playability"] =
        analysis.playability ? QJsonValue(analysis.playability->isSolved) : QJsonValue();
    addGrade(json, gradingOf(analysis));
    QJsonObject frequency;
    for (const auto& [type, count] : analysis.expressivity.frequency) {
        frequency[QString::fromStdString(type)] = count;
    }
    json["frequency"] = frequency;
    QJsonObject features;
    for (std::size_t feature = 0; feature < analysis.features.size(); ++feature) {
        features[survey::featureNames.at(feature)] = rounded(analysis.features.at(feature));
    }
    json["features"] = features;
    QJsonObject difficulty;
    for (const agents::Rating& rating : analysis.ratings) {
        difficulty[QString::fromUtf8(rating.agent)] =
            QJsonObject{{"solve_rate", rounded(rating.solveRate)},
                        {"score_rate", rounded(rating.scoreRate)},
                        {"birds_to_win", toJson(rating.birdsToWin)}};
    }
    QJsonArray firstShots;
    for (const analysis::FirstShot& first : analysis.firstShots) {
        QJsonObject shot = SolutionFile::jsonOf(first.shot);
        shot["pigs"] = first.pigs;
        shot["score"] = first.score;
        firstShots << shot;
    }
    if (!analysis.ratings.empty()) {
        json["difficulty"] = difficulty;
        json["first_shots"] = firstShots;
    }
    return json;
}

} // namespace

std::vector<Column> AnalysisTable::mainColumns()
{
    using analysis::Playability;
    const auto blocks = [](const Analysis& analysis) {
        return std::accumulate(analysis.expressivity.frequency.begin(),
                               analysis.expressivity.frequency.end(), 0.0,
                               [](double sum, const auto& entry) { return sum + entry.second; });
    };
    return {{"blocks", tr("Blocks"), 0, blocks, tr("Blocks of all types")},
            {"pigs", tr("Pigs"), 0, [](const Analysis& it) { return it.features.front(); },
             tr("Pigs of all sizes")},
            {"linearity", tr("Linearity"), 3,
             [](const Analysis& it) { return it.expressivity.linearity; },
             tr("1 if all objects lie on a line, and 0 if they fill the space evenly")},
            {"density", tr("Density"), 3,
             [](const Analysis& it) { return it.expressivity.density; },
             tr("The share of the layout that objects cover")},
            {"leniency", tr("Leniency"), 1, ofPlay(&Playability::leniency),
             tr("The solver's birds less the naive agent's. The further below 0, the more skill "
                "matters.")},
            {"playability", tr("Solved"), 0, ofPlay(&Playability::isSolved),
             tr("Whether the solver won with the level's own birds")},
            {"solver_birds", tr("Fewest"), 0, ofPlay(&Playability::solverBirds),
             tr("The fewest birds that the solver won with, even by luck; 20 if it did not win")},
            {"naive_birds", tr("Naive"), 1, ofPlay(&Playability::naiveBirds),
             tr("The birds that the naive agent needed on average, of 20")},
            {"plays_won", tr("Won"), 2,
             [](const Analysis& it) {
                 const analysis::Challenge* challenge = gradingOf(it);
                 return challenge != nullptr ? std::optional(challenge->winRate) : std::nullopt;
             },
             tr("The share of their tries that simulated players win, which gives the grade")}};
}

std::vector<Column> AnalysisTable::frequencyColumns() const
{
    std::set<std::string> types;
    for (const Row& row : m_rows) {
        for (const auto& [type, count] : row.analysis.expressivity.frequency) {
            types.insert(type);
        }
    }
    std::vector<Column> columns;
    for (const std::string& type : types) {
        const QString name = QString::fromStdString(type);
        columns.push_back({"frequency_" + name, name, 0,
                           [type](const Analysis& it) {
                               return it.expressivity.frequency.contains(type)
                                          ? it.expressivity.frequency.at(type)
                                          : 0;
                           },
                           tr("Blocks of this type")});
    }
    return columns;
}

std::vector<Column> AnalysisTable::allColumns() const
{
    std::vector<Column> columns = mainColumns();
    std::ranges::move(frequencyColumns(), std::back_inserter(columns));
    for (std::size_t feature = 1; feature < survey::featureNames.size(); ++feature) {
        columns.push_back(
            {.key = survey::featureNames.at(feature),
             .valueOf = [feature](const Analysis& it) { return it.features.at(feature); }});
    }
    const bool isRated =
        std::ranges::any_of(m_rows, [](const Row& row) { return !row.analysis.ratings.empty(); });
    for (std::size_t agent = 0; isRated && agent < agents::agentKinds().size(); ++agent) {
        for (const auto& [suffix, member] : {std::pair("_solve_rate", &agents::Rating::solveRate),
                                             {"_score_rate", &agents::Rating::scoreRate}}) {
            columns.push_back({.key = QString::fromUtf8(agents::agentKinds()[agent].name) + suffix,
                               .valueOf = [agent, rate = member](const Analysis& it) {
                                   return agent < it.ratings.size()
                                              ? std::optional(it.ratings[agent].*rate)
                                              : std::nullopt;
                               }});
        }
    }
    return columns;
}

std::optional<AnalysisTable::Spread> AnalysisTable::spreadOf(const Column& column) const
{
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (const Row& row : m_rows) {
        if (const std::optional<double> value = column.valueOf(row.analysis)) {
            ++count;
            sum += *value;
            squares += *value * *value;
        }
    }
    if (count == 0) {
        return std::nullopt;
    }
    return Spread{sum / count,
                  std::sqrt(std::max(0.0, squares - sum * sum / count) / std::max(1.0, count - 1))};
}

QPolygonF AnalysisTable::expressiveRange() const
{
    QPolygonF points;
    for (const Row& row : m_rows) {
        points << QPointF(row.analysis.expressivity.linearity, row.analysis.expressivity.density);
    }
    return points;
}

QString AnalysisTable::text() const
{
    constexpr int width = 10;
    const std::vector<Column> columns = mainColumns();
    const auto lineOf = [&](const QString& name, auto cellOf) {
        QString line;
        for (const Column& column : columns) {
            line += QString(cellOf(column)).rightJustified(width);
        }
        return line + "  " + name;
    };
    const auto numberOf = [](std::optional<double> value, int decimals) {
        return value ? QString::number(*value, 'f', decimals) : QString('-');
    };
    QStringList lines{lineOf(tr("Level"), [](const Column& column) { return column.title; })};
    for (const Row& row : m_rows) {
        lines << lineOf(row.level, [&](const Column& column) {
            return numberOf(column.valueOf(row.analysis), column.decimals);
        });
        if (const analysis::Challenge* challenge = gradingOf(row.analysis)) {
            lines << QString(width, ' ') + ChallengeWording::gradeOf(*challenge) + ". " +
                         ChallengeWording::reasonOf(*challenge);
        }
        for (const agents::Rating& rating : row.analysis.ratings) {
            lines << QString(width, ' ') + tr("%1: wins %2%, scores %3%")
                                               .arg(QString::fromUtf8(rating.agent))
                                               .arg(qRound(100 * rating.solveRate))
                                               .arg(qRound(100 * rating.scoreRate));
        }
    }
    for (const auto& [name, member] :
         {std::pair(tr("Mean"), &Spread::mean), {tr("Deviation"), &Spread::deviation}}) {
        lines << lineOf(name, [&, part = member](const Column& column) {
            const std::optional<Spread> spread = spreadOf(column);
            return numberOf(spread ? std::optional((*spread).*part) : std::nullopt,
                            std::max(2, column.decimals));
        });
    }
    QStringList frequencies;
    for (const Column& column : frequencyColumns()) {
        frequencies << column.title + ' ' + numberOf(spreadOf(column).value_or(Spread{}).mean, 1);
    }
    return lines.join('\n') + "\n\n" + tr("Blocks in a level: %1").arg(frequencies.join(", "));
}

QString AnalysisTable::csvText(QString text)
{
    static const QRegularExpression notText(R"(^[\t\r\n]|^\s*[-=+@]|^[\d\s.,:/eE%-]*$)");
    if (notText.match(text).hasMatch()) {
        text.prepend('\'');
    }
    return '"' + text.replace('"', "\"\"") + '"';
}

QString AnalysisTable::csv() const
{
    static const QRegularExpression plainKey(R"(^[\w-]+$)");
    const std::vector<Column> columns = allColumns();
    QStringList lines{"level"};
    for (const Column& column : columns) {
        lines.back() +=
            ',' + (plainKey.match(column.key).hasMatch() ? column.key : csvText(column.key));
    }
    for (const Row& row : m_rows) {
        lines << csvText(row.level);
        for (const Column& column : columns) {
            const std::optional<double> value = column.valueOf(row.analysis);
            lines.back() +=
                ',' + (value ? QString::number(rounded(*value), 'f', QLocale::FloatingPointShortest)
                             : QString());
        }
    }
    return lines.join('\n');
}

QJsonObject AnalysisTable::json() const
{
    QJsonArray levels;
    for (const Row& row : m_rows) {
        levels << jsonOf(row);
    }
    const auto spreadJson = [&](const Column& column) {
        const std::optional<Spread> spread = spreadOf(column);
        return spread ? QJsonValue(QJsonObject{{"mean", rounded(spread->mean)},
                                               {"deviation", rounded(spread->deviation)}})
                      : QJsonValue();
    };
    QJsonObject summary;
    for (const Column& column : mainColumns()) {
        summary[column.key] = spreadJson(column);
    }
    QJsonObject frequency;
    for (const Column& column : frequencyColumns()) {
        frequency[column.title] = spreadJson(column);
    }
    summary["frequency"] = frequency;
    return {{"levels", levels}, {"summary", summary}};
}

} // namespace topple::app
