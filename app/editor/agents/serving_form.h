#pragma once

#include "app/document/agent_host.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace topple::app {

/// What is served to agents and where, Start and Stop, and who is connected.
class ServingForm : public QWidget {
    Q_OBJECT

public:
    ServingForm(const Document& document, AgentHost& host);

private:
    [[nodiscard]] QWidget* createSettings();
    void startOrStop();
    void showState();
    [[nodiscard]] QString stateText() const;

    AgentHost& m_host;
    QComboBox* m_scope;
    QSpinBox* m_port;
    QCheckBox* m_dev;
    QWidget* m_settings;
    QLabel* m_state;
    QLabel* m_address;
    QPushButton* m_switch;
};

} // namespace topple::app
