#pragma once

#include "app/document/agent_host.h"
#include "app/document/agent_stage.h"

#include <QWidget>

namespace topple::app {

class AttemptsPanel;

/// Lets outside agents play a document's levels, and shows their shots. Closing it stops them.
class AgentWindow : public QWidget {
    Q_OBJECT

public:
    AgentWindow(Document& document, QWidget* parent);
    ~AgentWindow() override;

    [[nodiscard]] AgentStage& stage() { return m_stage; }

protected:
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void presentOpenLevel();

    Document& m_document;
    AgentHost m_host;
    AgentStage m_stage;
    AttemptsPanel* m_attempts;
};

} // namespace topple::app
