#include "app/editor/play/play_pane.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/play/outcome_card.h"
#include "app/editor/play/pack_card.h"
#include "app/editor/play/play_view.h"
#include "app/wording/challenge_wording.h"

#include <QActionGroup>
#include <QToolBar>
#include <QVBoxLayout>

namespace topple::app {

PlayPane::PlayPane(Workspace& workspace)
    : m_workspace(workspace), m_session(workspace.play), m_view(new PlayView(m_session)),
      m_outcome(new OutcomeCard(workspace)), m_summary(new PackCard(workspace)),
      m_playPack(makeAction(this,
                            {"play-pack",
                             tr("Play the Pac&k"),
                             {},
                             {Qt::SHIFT | Qt::Key_F9},
                             tr("Plays all levels in their order, for stars")},
                            [&workspace] { workspace.run.start(); }))
{
    createControls();
    auto* overlay = new QVBoxLayout(m_view);
    overlay->addStretch(1);
    overlay->addWidget(m_outcome, 0, Qt::AlignHCenter);
    overlay->addWidget(m_summary, 0, Qt::AlignHCenter);
    overlay->addStretch(3);
    QToolBar* bar = makeButtonRow(tr("Game controls"), this);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    app::addActions(*bar, m_controls);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1);
    layout->addWidget(bar);
    setFocusProxy(m_view);

    connect(&workspace.run, &PackRun::changed, this, &PlayPane::showPhase);
    connect(&m_session, &PlaySession::advanced, this, &PlayPane::showHint);
    connect(&workspace.document, &Document::changed, this, &PlayPane::showPhase);
    connect(&workspace.document, &Document::packChanged, this, &PlayPane::showPhase);
    showPhase();
}

void PlayPane::createControls()
{
    constexpr double slow = 0.25;
    constexpr double fast = 3;
    m_takeBack = makeAction(
        this, {"take-back", tr("Take &Back Shot"), lineIcon("undo"), {Qt::Key_Backspace}},
        [this] { m_session.takeBack(); });
    m_next =
        makeAction(this, {"play-next-level", tr("&Next Level"), lineIcon("right"), {Qt::Key_N}},
                   [this] { m_workspace.run.goOn(); });
    auto* speeds = new QActionGroup(this);
    speeds->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    const auto makeSpeed = [&](const ActionDef& def, double speed) {
        return speeds->addAction(makeToggle(
            this, def, false, [this, speed](bool isOn) { m_session.setSpeed(isOn ? speed : 1); }));
    };
    m_controls = {
        makeAction(this, {"restart", tr("&Restart"), lineIcon("reset"), {Qt::Key_R}},
                   [this] { m_session.restart(); }),
        m_takeBack,
        makeSpeed({"slow-motion", tr("&Slow Motion"), lineIcon("slow"), {Qt::Key_S}}, slow),
        makeSpeed({"fast-forward", tr("&Fast Forward"), lineIcon("fast"), {Qt::Key_F}}, fast),
        m_next};
    for (QAction* action : m_controls) {
        // Elsewhere in the window these keys pick tools.
        action->setShortcutContext(Qt::WidgetShortcut);
        m_view->addAction(action);
    }
}

void PlayPane::showPhase()
{
    const bool isOver = m_workspace.run.isOver();
    for (QAction* action : m_controls) {
        action->setEnabled(m_session.isActive());
    }
    m_takeBack->setEnabled(m_session.canTakeBack());
    m_next->setVisible(m_workspace.document.pack().size() > 1);
    m_next->setEnabled(m_session.isActive() && !isOver);
    const QWidget* focused = focusWidget();
    if ((m_outcome->isAncestorOf(focused) && (isOver || !m_session.hasEnded())) ||
        (m_summary->isAncestorOf(focused) && !isOver)) {
        m_view->setFocus();
    }
    m_outcome->refresh();
    m_summary->refresh();
    m_view->setTitle(title());
    if (!m_session.hasEnded()) {
        m_hint.clear();
    }
}

QString PlayPane::title() const
{
    const Document& document = m_workspace.document;
    QStringList lines;
    if (const int count = document.pack().size(); count > 1) {
        const int index = document.currentIndex();
        lines << tr("%1 of %2: %3")
                     .arg(QString::number(index + 1), QString::number(count),
                          document.pack().titleOf(index));
    }
    if (const std::optional<int> par = m_workspace.run.par();
        par && m_session.isActive() && !m_session.hasEnded()) {
        lines << ChallengeWording::starRuleFor(*par,
                                               static_cast<int>(m_session.game().birds().size()));
    }
    return lines.join('\n');
}

void PlayPane::showHint()
{
    if (const QString hint = m_view->hint(); std::exchange(m_hint, hint) != hint) {
        Q_EMIT hintChanged(hint);
    }
}

} // namespace topple::app
