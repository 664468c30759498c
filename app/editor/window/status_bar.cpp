#include "app/editor/window/status_bar.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/wording/level/level_wording.h"

#include <QLabel>
#include <QProgressBar>
#include <QScopeGuard>
#include <QToolButton>

namespace topple::app {
namespace {

/// Work that ends sooner than this shows no progress bar, which would only flicker.
constexpr int quietMilliseconds = 400;
constexpr int remarkMilliseconds = 6000;

/// A status bar and a progress bar paint as soon as they are set, and with them all of the window
/// that is due. That may be in the midst of a change that some view has not yet heard of.
[[nodiscard]] auto paintingPutOff(QWidget& widget)
{
    widget.setUpdatesEnabled(false);
    return qScopeGuard([&widget] { widget.setUpdatesEnabled(true); });
}

} // namespace

StatusBar::StatusBar(Workspace& workspace)
    : m_workspace(workspace), m_hint(makeLabel()), m_state(makeLabel()),
      m_progress(new QProgressBar), m_cancel(new QToolButton), m_resume(new QToolButton)
{
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->setIndent(4);
    m_state->setObjectName("state");
    m_state->setContentsMargins(12, 0, 4, 0);
    m_progress->setFixedSize(110, 12);
    m_progress->setTextVisible(false);
    describe(*m_progress, tr("Progress"), tr("Working in the background"));
    m_cancel->setObjectName("cancel");
    m_cancel->setIcon(lineIcon("cancel"));
    m_cancel->setAutoRaise(true);
    describe(*m_cancel, tr("Cancel"), tr("Stop working on this"));
    m_resume->setText(tr("Build Now"));
    describe(*m_resume, m_resume->text(), tr("The level is behind the sketch"));
    addWidget(m_hint, 1);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_state, m_progress, m_cancel, m_resume}) {
        addPermanentWidget(widget);
    }
    setMinimumHeight(m_resume->sizeHint().height() + 6);

    connect(m_cancel, &QToolButton::clicked, this, [&workspace] {
        workspace.loading.cancel();
        workspace.builder.cancel();
        workspace.checker.cancel();
        workspace.furnisher.cancel();
    });
    connect(m_resume, &QToolButton::clicked, &workspace.builder, &Builder::start);
    m_progressDelay.setSingleShot(true);
    m_progressDelay.setInterval(quietMilliseconds);
    connect(&m_progressDelay, &QTimer::timeout, this, [this] {
        m_progress->show();
        m_cancel->show();
    });
    connect(&workspace.builder, &Builder::progressChanged, this, &StatusBar::showProgress);
    connect(&workspace.checker, &Checker::busyChanged, this, &StatusBar::showProgress);
    connect(&workspace.furnisher, &Furnisher::busyChanged, this, &StatusBar::showProgress);
    connect(&workspace.loading, &BackgroundTask::runningChanged, this, &StatusBar::showProgress);
    connect(&workspace.builder, &Builder::resultChanged, this, &StatusBar::showState);
    connect(&workspace.checker, &Checker::diagnosisChanged, this, &StatusBar::showState);
    connect(&workspace.playtester, &Playtester::changed, this, &StatusBar::showState);
    connect(&workspace.furnisher, &Furnisher::remarked, this, &StatusBar::remark);
    connect(&workspace.checker, &Checker::failed, this, &StatusBar::remark);
    connect(&workspace.playtester, &Playtester::failed, this, &StatusBar::remark);
    connect(&workspace.grader, &Grader::failed, this, &StatusBar::remark);
    connect(&workspace.rater, &Rater::failed, this, &StatusBar::remark);
    connect(&workspace.simulation, &LiveSimulation::failed, this, &StatusBar::remark);
    showProgress();
}

void StatusBar::setHint(const QString& hint)
{
    m_hint->setText(hint);
}

void StatusBar::remark(const QString& message)
{
    const auto putOff = paintingPutOff(*this);
    showMessage(message, remarkMilliseconds);
}

bool StatusBar::isBusy() const
{
    return m_workspace.builder.isBusy() || m_workspace.checker.isBusy() ||
           m_workspace.furnisher.isBusy() || m_workspace.loading.isRunning();
}

void StatusBar::showState()
{
    const Document& document = m_workspace.document;
    const std::optional<physics::StabilityScore>& stability = m_workspace.checker.stability();
    QStringList parts;
    if (!document.level().objects.empty()) {
        parts << LevelWording::contentsOf(document.level());
        if (const building::Candidate* current = m_workspace.builder.current();
            current != nullptr && !document.hasHandEdits()) {
            parts << tr("%1% alike").arg(qRound(100 * current->resemblance));
        }
        const std::optional<editing::Diagnosis>& diagnosis = m_workspace.checker.diagnosis();
        const QString unknown = m_workspace.checker.isBusy() ? tr("Checking…") : tr("Not checked");
        parts << (diagnosis ? LevelWording::of(diagnosis->verdict) : unknown);
        if (stability) {
            parts << tr("Stability %L1").arg(stability->share(), 0, 'f', 2);
        }
        parts << m_workspace.playtester.summary();
        parts.removeAll({});
    }
    m_state->setText(parts.join("  ·  "));
    m_state->setToolTip(stability ? LevelWording::of(*stability) : QString());
}

void StatusBar::showProgress()
{
    constexpr int full = 100;
    const auto putOff = paintingPutOff(*this);
    // Only building knows how far it has come.
    const double share = m_workspace.builder.isBusy() ? m_workspace.builder.progress() : 0;
    m_progress->setRange(0, share > 0 ? full : 0);
    m_progress->setValue(qRound(share * full));
    m_resume->setVisible(!isBusy() && m_workspace.document.project().isLevelStale);
    if (!isBusy()) {
        m_progressDelay.stop();
        m_progress->hide();
        m_cancel->hide();
    } else if (!m_progressDelay.isActive() && m_progress->isHidden()) {
        m_progressDelay.start();
    }
    showState();
}

} // namespace topple::app
