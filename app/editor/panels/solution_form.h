#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace topple::app {

/// What the solver has found, and the win that the designer has kept.
class SolutionForm : public QWidget {
    Q_OBJECT

public:
    explicit SolutionForm(Workspace& workspace);

private:
    void showSolver();
    void showKept();
    void save(const physics::Shots& shots);

    Workspace& m_workspace;
    QLabel* m_verdict;
    QLabel* m_remarks;
    QPushButton* m_addBird;
    QPushButton* m_watch;
    QPushButton* m_search;
    QPushButton* m_save;
    QWidget* m_keptPart;
    QLabel* m_kept;
    QPushButton* m_saveKept;
};

} // namespace topple::app
