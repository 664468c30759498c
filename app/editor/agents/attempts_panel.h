#pragma once

#include "app/document/agent_stage.h"
#include "app/editor/agents/attempt_model.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QSortFilterProxyModel;
class QTreeView;

namespace topple::app {

/// The list of agents' attempts, to watch one again or to keep it as the solution.
class AttemptsPanel : public QWidget {
    Q_OBJECT

public:
    AttemptsPanel(const Document& document, AgentHost& host, AgentStage& stage);

    [[nodiscard]] bool isEmpty() const { return m_model->attempts() == 0; }

private:
    void createList();
    /// Null if none is. It is valid until the next attempt ends.
    [[nodiscard]] const AttemptModel::Row* selected() const;
    void watchSelected();
    void showTally();
    void showSelected();

    AgentHost& m_host;
    AgentStage& m_stage;
    AttemptModel* m_model;
    QSortFilterProxyModel* m_filter;
    QLabel* m_tally;
    QTreeView* m_list;
    QPushButton* m_watch;
    QPushButton* m_keep;
    QLabel* m_obstacle;
};

} // namespace topple::app
