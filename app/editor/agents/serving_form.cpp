#include "app/editor/agents/serving_form.h"

#include "app/editor/common/controls.h"
#include "app/serving/agent_server.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

#include <limits>

namespace topple::app {
namespace {

constexpr const char* portKey = "agents/port";
constexpr const char* devKey = "agents/dev";
constexpr int wholePackIndex = 1;

} // namespace

ServingForm::ServingForm(const Document& document, AgentHost& host)
    : m_host(host), m_scope(new QComboBox), m_port(new QSpinBox),
      m_dev(new QCheckBox(tr("Dev labels"))), m_settings(createSettings()),
      m_state(makeHeading({})), m_address(makeLabel()),
      m_switch(
          makeButton({"serve", tr("Start"), {}, {}, tr("Starts or stops listening for agents")},
                     [this] { startOrStop(); }))
{
    m_state->setObjectName("agent-state");
    m_address->setObjectName("agent-address");
    m_address->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel* trouble = makeHeading({});
    trouble->setObjectName("agent-trouble");
    trouble->hide();
    m_address->setWordWrap(true);
    trouble->setWordWrap(true);

    auto* top = new QHBoxLayout;
    top->addWidget(m_state, 1);
    top->addWidget(m_switch);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_address);
    layout->addWidget(m_settings);
    layout->addWidget(trouble);
    setFocusProxy(m_switch);

    connect(&host, &AgentHost::remarked, trouble, [trouble](const QString& message) {
        trouble->setText(message);
        trouble->setVisible(!message.isEmpty());
    });
    connect(&document, &Document::packReplaced, trouble, &QWidget::hide);
    connect(&host, &AgentHost::changed, this, &ServingForm::showState);
    showState();
}

QWidget* ServingForm::createSettings()
{
    const QSettings remembered;
    m_scope->setObjectName("agent-scope");
    m_scope->addItems({tr("The open level"), tr("The whole pack")});
    m_port->setObjectName("agent-port");
    m_port->setRange(0, std::numeric_limits<quint16>::max());
    m_port->setSpecialValueText(tr("Any free one"));
    m_port->setValue(remembered.value(portKey, serving::AgentServer::usualPort).toInt());
    m_dev->setObjectName("agent-dev");
    m_dev->setChecked(remembered.value(devKey).toBool());
    describe(*m_dev, m_dev->text(),
             tr("Tells agents what each object is, its life and its exact place. Phy-Q's Python "
                "agents need this"));

    auto* settings = new QWidget;
    auto* form = new QFormLayout(settings);
    form->setContentsMargins({});
    addField(*form, tr("Serve"), m_scope, tr("Agents get the levels as they are when you start"));
    addField(*form, tr("Port"), m_port, tr("Agents look for 2004 unless they are told otherwise"));
    form->addRow(QString(), m_dev);
    return settings;
}

void ServingForm::startOrStop()
{
    if (m_host.isServing()) {
        m_host.stop();
        return;
    }
    QSettings remembered;
    remembered.setValue(portKey, m_port->value());
    remembered.setValue(devKey, m_dev->isChecked());
    m_host.start({static_cast<quint16>(m_port->value()), m_scope->currentIndex() == wholePackIndex,
                  m_dev->isChecked()});
}

void ServingForm::showState()
{
    m_state->setText(stateText());
    const QString warning =
        tr("There is no authentication: any program on this computer can connect.");
    const QString address = m_host.isServing()
                                ? tr("Listening on 127.0.0.1, port %1.").arg(m_host.port())
                                : tr("Press Start to listen on 127.0.0.1, and then run the agent.");
    m_address->setText(address + '\n' + warning);
    m_switch->setText(m_host.isServing() ? tr("Stop") : tr("Start"));
    m_settings->setEnabled(!m_host.isServing());
}

QString ServingForm::stateText() const
{
    if (!m_host.isServing()) {
        return tr("Not listening");
    }
    const int agents = m_host.agentCount();
    return agents == 0 ? tr("Waiting for an agent…") : tr("%n agent(s) connected", nullptr, agents);
}

} // namespace topple::app
