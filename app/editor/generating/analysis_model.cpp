#include "app/editor/generating/analysis_model.h"

#include "app/editor/common/controls.h"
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
    // While only numbers come in, the view keeps its place.
    const bool isReshaped = m_columns.empty() || table.rows().size() != m_table.rows().size() ||
                            m_standings.empty() != m_study.standings().empty();
    if (isReshaped) {
        beginResetModel();
    }
    m_table = std::move(table);
    m_standings = m_study.standings();
    m_columns = AnalysisTable::mainColumns();
    std::ranges::move(m_table.frequencyColumns(), std::back_inserter(m_columns));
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
        return level < 0 ? tr("Mean") : QFileInfo(m_table.rows()[level].level).fileName();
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

QVariant AnalysisModel::data(const QModelIndex& index, int role) const
{
    const int level = index.row() - 1;
    if (role == Qt::DisplayRole) {
        return textAt(level, index.column());
    }
    if (role == Qt::ToolTipRole && level >= 0) {
        return plainTip(m_table.rows()[level].level);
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
        return section == 0 ? tr("Level") : PlayWording::agentTitle(agents::hyperAgentName);
    }
    const AnalysisTable::Column& measure = m_columns[section - firstMeasure()];
    return role == Qt::DisplayRole ? measure.title : plainTip(measure.description);
}

} // namespace topple::app
