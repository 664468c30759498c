#pragma once

#include "app/document/level_study.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

namespace topple::app {

/// A study as a table: the mean first, and then a row for each level.
class AnalysisModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// What a cell is sorted by: a number, a name, or nothing while it is empty.
    static constexpr int sortRole = Qt::UserRole;

    AnalysisModel(const LevelStudy& study, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    void refresh();
    [[nodiscard]] QString textAt(int level, int column) const;
    [[nodiscard]] QVariant sortKeyAt(int level, int column) const;
    /// After the name, the difficulty and perhaps the hyper-agent's result.
    [[nodiscard]] int firstMeasure() const { return m_standings.empty() ? 2 : 3; }

    const LevelStudy& m_study;
    AnalysisTable m_table;
    std::vector<AnalysisTable::Column> m_columns;
    std::map<int, agents::Standing> m_standings;
};

/// Sorts an AnalysisModel. In either direction the mean stays on top, and empty cells come last.
class AnalysisSorter : public QSortFilterProxyModel {
    Q_OBJECT

public:
    AnalysisSorter(const LevelStudy& study, QObject* parent);

protected:
    [[nodiscard]] bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;
};

} // namespace topple::app
