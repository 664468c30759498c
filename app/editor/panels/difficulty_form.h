#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QDoubleSpinBox;
class QPushButton;
class QTreeWidget;

namespace topple::app {

class FirstShotChart;

/// How each agent fares on the level, and what each first shot achieves.
class DifficultyForm : public QWidget {
    Q_OBJECT

public:
    explicit DifficultyForm(Workspace& workspace);

private:
    void showRatings();

    Workspace& m_workspace;
    QDoubleSpinBox* m_attempts;
    QPushButton* m_rate;
    FirstShotChart* m_chart;
    QTreeWidget* m_table;
};

} // namespace topple::app
