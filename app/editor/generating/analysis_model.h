#pragma once

#include "app/document/level_study.h"

#include <QAbstractTableModel>

namespace topple::app {

/// A study as a table: the mean first, and then a row for each level.
class AnalysisModel : public QAbstractTableModel {
    Q_OBJECT

public:
    AnalysisModel(const LevelStudy& study, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    void refresh();
    [[nodiscard]] QString textAt(int level, int column) const;
    [[nodiscard]] int firstMeasure() const { return m_standings.empty() ? 1 : 2; }

    const LevelStudy& m_study;
    AnalysisTable m_table;
    std::vector<AnalysisTable::Column> m_columns;
    std::map<int, agents::Standing> m_standings;
};

} // namespace topple::app
