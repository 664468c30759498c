#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QPushButton;
class QTreeWidget;

namespace topple::app {

class AccountLabel;
class FirstShotChart;

/// How hard the level is and why, with Easier and Harder. Under Advanced: how each agent fares, and
/// what each first shot achieves.
class DifficultyForm : public QWidget {
    Q_OBJECT

public:
    explicit DifficultyForm(Workspace& workspace);

private:
    [[nodiscard]] QWidget* createAdvanced();
    void showGrade();
    void showOdds();
    void showButtons();
    void showRatings();

    Workspace& m_workspace;
    QLabel* m_grade;
    QLabel* m_reason;
    QLabel* m_starRule;
    QPushButton* m_findGrade;
    QPushButton* m_easier;
    QPushButton* m_harder;
    QPushButton* m_stop;
    AccountLabel* m_account; ///< Of the last adjustment.
    QLabel* m_skills;
    QLabel* m_odds;
    QDoubleSpinBox* m_attempts;
    QPushButton* m_rate;
    FirstShotChart* m_chart;
    QTreeWidget* m_table;
};

} // namespace topple::app
