#include "app/editor/generating/analysis_model.h"

#include "app/editor/common/controls.h"
#include "app/formats/game/level_folder.h"
#include "app/wording/challenge_wording.h"
#include "app/wording/level/plain_names.h"
#include "app/wording/play_wording.h"

#include <QFont>

namespace topple::app {

AnalysisModel::AnalysisModel(const LevelStudy& study, QObject* parent)
    : QAbstractTableModel(parent), m_study(study)
{
    connect(&study, &LevelStudy::rowsChanged, this, &AnalysisModel::refresh);
    refresh();
}

void AnalysisModel::refresh()
{
    AnalysisTable table = m_study.table();
    std::vector<AnalysisTable::Column> columns = AnalysisTable::mainColumns();
    for (AnalysisTable::Column column : table.frequencyColumns()) {
        column.title = PlainNames::orientedBlock(column.title.toStdString());
        columns.push_back(std::move(column));
    }
    // While only numbers come in, the view keeps its place.
    const auto key = &AnalysisTable::Column::key;
    const bool isReshaped = !std::ranges::equal(columns, m_columns, {}, key, key) ||
                            table.rows().size() != m_table.rows().size() ||
                            m_standings.empty() != m_study.standings().empty();
    if (isReshaped) {
        beginResetModel();
    }
    m_table = std::move(table);
    m_standings = m_study.standings();
    m_columns = std::move(columns);
    if (isReshaped) {
        endResetModel();
    } else if (rowCount() > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

int AnalysisModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || m_table.rows().empty() ? 0
                                                      : static_cast<int>(m_table.rows().size()) + 1;
}

int AnalysisModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : firstMeasure() + static_cast<int>(m_columns.size());
}

// A level of -1 stands for the mean.
QString AnalysisModel::textAt(int level, int column) const
{
    if (column == 0) {
        if (level < 0) {
            return tr("Mean");
        }
        const QString& name = m_table.rows()[level].level;
        return QFileInfo(name).isAbsolute() ? QFileInfo(name).fileName() : name;
    }
    if (column == 1) {
        const std::optional<analysis::Challenge> challenge =
            level < 0 ? std::nullopt : m_table.rows()[level].analysis.challenge;
        return challenge ? ChallengeWording::gradeOf(*challenge) : QString();
    }
    if (column < firstMeasure()) {
        return m_standings.contains(level) ? PlayWording::of(m_standings.at(level)) : QString();
    }
    const AnalysisTable::Column& measure = m_columns[column - firstMeasure()];
    if (level < 0) {
        const std::optional<AnalysisTable::Spread> spread = m_table.spreadOf(measure);
        return spread ? QLocale().toString(spread->mean, 'f', std::max(2, measure.decimals))
                      : QString();
    }
    const std::optional<double> value = measure.valueOf(m_table.rows()[level].analysis);
    if (value && measure.key == "playability") {
        return *value > 0 ? tr("Yes") : tr("Not found");
    }
    return value ? QLocale().toString(*value, 'f', measure.decimals) : QString();
}

QVariant AnalysisModel::sortKeyAt(int level, int column) const
{
    const analysis::Analysis& analysis = m_table.rows()[level].analysis;
    if (column == 0) {
        return withNumbersPadded(textAt(level, column).toCaseFolded());
    }
    if (column == 1) {
        return analysis.challenge && analysis.challenge->grade ? analysis.challenge->hardness()
                                                               : QVariant();
    }
    if (column < firstMeasure()) {
        return m_standings.contains(level) ? m_standings.at(level).best.score : QVariant();
    }
    const std::optional<double> value = m_columns[column - firstMeasure()].valueOf(analysis);
    return value ? *value : QVariant();
}

QVariant AnalysisModel::data(const QModelIndex& index, int role) const
{
    const int level = index.row() - 1;
    if (role == Qt::DisplayRole) {
        return textAt(level, index.column());
    }
    if (role == sortRole && level >= 0) {
        return sortKeyAt(level, index.column());
    }
    if (role == Qt::ToolTipRole && level >= 0) {
        const auto& [name, analysis] = m_table.rows()[level];
        return plainTip(index.column() == 1 && analysis.challenge
                            ? ChallengeWording::reasonOf(*analysis.challenge)
                            : name);
    }
    if (role == Qt::TextAlignmentRole && index.column() >= firstMeasure()) {
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    }
    if (role == Qt::FontRole && level < 0) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant AnalysisModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    if (section < firstMeasure()) {
        return QStringList{tr("Level"), tr("Difficulty"),
                           PlayWording::agentTitle(agents::hyperAgentName)}
            .at(section);
    }
    const AnalysisTable::Column& measure = m_columns[section - firstMeasure()];
    return role == Qt::DisplayRole ? measure.title : plainTip(measure.description);
}

AnalysisSorter::AnalysisSorter(const LevelStudy& study, QObject* parent)
    : QSortFilterProxyModel(parent)
{
    setSourceModel(new AnalysisModel(study, this));
    setSortRole(AnalysisModel::sortRole);
}

bool AnalysisSorter::lessThan(const QModelIndex& left, const QModelIndex& right) const
{
    const auto groupOf = [](const QModelIndex& cell) {
        return std::pair(cell.row() > 0, !cell.data(AnalysisModel::sortRole).isValid());
    };
    if (groupOf(left) != groupOf(right)) {
        return (groupOf(left) < groupOf(right)) == (sortOrder() == Qt::AscendingOrder);
    }
    return QSortFilterProxyModel::lessThan(left, right);
}

} // namespace topple::app
