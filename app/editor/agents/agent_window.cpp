#include "app/editor/agents/agent_window.h"

#include "app/editor/agents/attempts_panel.h"
#include "app/editor/agents/serving_form.h"
#include "app/editor/common/controls.h"
#include "app/editor/play/play_view.h"

#include <QBoxLayout>
#include <QShowEvent>

namespace topple::app {

AgentWindow::AgentWindow(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_host(document), m_stage(document.project()),
      m_attempts(new AttemptsPanel(document, m_host, m_stage))
{
    makeSideWindow(*this, "agent-window", tr("Let an Agent Play"), {1180, 600});
    auto* view = new PlayView(m_stage.session());
    view->setObjectName("agent-view");
    view->setFocusPolicy(Qt::NoFocus);
    view->setAttribute(Qt::WA_TransparentForMouseEvents);
    view->setMinimumSize(320, 240);

    auto* form = new ServingForm(document, m_host);
    auto* side = new QVBoxLayout;
    side->addWidget(form);
    side->addWidget(m_attempts, 1);
    side->addStrut(52 * fontMetrics().horizontalAdvance('0'));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view, 1);
    layout->addLayout(side);
    form->setFocus();

    connect(&m_host, &AgentHost::shotPlayed, &m_stage, &AgentStage::add);
    connect(&m_host, &AgentHost::started, this,
            [this] { m_stage.present(m_host.levels().front().project); });
    connect(&document, &Document::changed, this, [this] {
        if (isVisible() && !m_host.isServing() && m_attempts->isEmpty()) {
            presentOpenLevel();
        }
    });
}

AgentWindow::~AgentWindow()
{
    // The children refer to the members, which would go before them.
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void AgentWindow::showEvent(QShowEvent* event)
{
    if (!event->spontaneous()) {
        presentOpenLevel();
    }
}

void AgentWindow::closeEvent(QCloseEvent* event)
{
    m_host.stop();
    m_stage.switchOff();
    QWidget::closeEvent(event);
}

void AgentWindow::presentOpenLevel()
{
    m_stage.present(m_document.pack().levels[m_document.currentIndex()].outline);
}

} // namespace topple::app
