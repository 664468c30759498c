#include "app/editor/play/play_pane.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/play/play_view.h"
#include "app/wording/play_wording.h"

#include <QActionGroup>
#include <QLabel>
#include <QPushButton>
#include <QToolBar>
#include <QVBoxLayout>

namespace topple::app {

PlayPane::PlayPane(PlaySession& session, const Document& document)
    : m_session(session), m_document(document), m_view(new PlayView(session)), m_card(new QFrame),
      m_headline(makeHeading({})), m_details(makeLabel()),
      m_keep(makeButton({"keep-solution",
                         tr("Keep as Solution"),
                         {},
                         {},
                         tr("Saves these shots with the project")},
                        [&session] { session.keepAsSolution(); })),
      m_undoShot(
          makeButton({"card-take-back", tr("Take Back Shot")}, [&session] { session.takeBack(); })),
      m_again(makeButton({"play-again", tr("Play Again")}, [&session] { session.restart(); }))
{
    createControls();
    createCard();
    QToolBar* bar = makeButtonRow(tr("Game controls"), this);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    app::addActions(*bar, m_controls);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1);
    layout->addWidget(bar);
    setFocusProxy(m_view);

    connect(&session, &PlaySession::phaseChanged, this, &PlayPane::showPhase);
    connect(&session, &PlaySession::advanced, this, &PlayPane::showHint);
    connect(&document, &Document::changed, this, &PlayPane::showPhase);
    showPhase();
}

void PlayPane::createControls()
{
    constexpr double slow = 0.25;
    constexpr double fast = 3;
    m_takeBack = makeAction(
        this, {"take-back", tr("Take &Back Shot"), lineIcon("undo"), {Qt::Key_Backspace}},
        [this] { m_session.takeBack(); });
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
        makeSpeed({"fast-forward", tr("&Fast Forward"), lineIcon("fast"), {Qt::Key_F}}, fast)};
    for (QAction* action : m_controls) {
        // Elsewhere in the window these keys pick tools.
        action->setShortcutContext(Qt::WidgetShortcut);
        m_view->addAction(action);
    }
}

void PlayPane::createCard()
{
    QFont large = m_headline->font();
    large.setPointSizeF(1.6 * large.pointSizeF());
    m_headline->setFont(large);
    m_headline->setObjectName("outcome");
    m_details->setObjectName("outcome-details");
    m_card->setFrameShape(QFrame::StyledPanel);
    m_card->setAutoFillBackground(true);
    m_card->setCursor(Qt::ArrowCursor);

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_keep, m_undoShot, m_again,
                                makeButton({"back-to-editing", tr("Back to Editing")},
                                           [this] { m_session.setActive(false); })}) {
        button->setFocusPolicy(Qt::TabFocus);
        buttons->addWidget(button);
    }
    auto* content = new QVBoxLayout(m_card);
    content->setContentsMargins(20, 14, 20, 14);
    content->addWidget(m_headline, 0, Qt::AlignHCenter);
    content->addWidget(m_details, 0, Qt::AlignHCenter);
    content->addSpacing(6);
    content->addLayout(buttons);

    auto* overlay = new QVBoxLayout(m_view);
    overlay->addStretch(1);
    overlay->addWidget(m_card, 0, Qt::AlignHCenter);
    overlay->addStretch(3);
}

void PlayPane::showPhase()
{
    using Phase = PlaySession::Phase;
    const Phase phase = m_session.phase();
    for (QAction* action : m_controls) {
        action->setEnabled(m_session.isActive() &&
                           (action != m_takeBack || m_session.canTakeBack()));
    }
    const bool isOver = phase == Phase::Won || phase == Phase::Lost;
    if (!isOver && m_card->isAncestorOf(focusWidget())) {
        m_view->setFocus();
    }
    m_card->setVisible(isOver || phase == Phase::Unplayable);
    if (m_card->isHidden()) {
        m_hint.clear();
        return;
    }
    const physics::Game& game = m_session.game();
    const physics::Shots shots = m_session.shots();
    const bool isKept =
        m_document.project().hasFreshSolution() && m_document.project().solution == shots;
    m_keep->setVisible(phase == Phase::Won && !shots.empty());
    m_keep->setEnabled(!isKept);
    m_keep->setText(isKept ? tr("Kept as Solution") : tr("Keep as Solution"));
    m_undoShot->setVisible(phase == Phase::Lost);
    m_again->setVisible(isOver);
    if (const std::optional<physics::Unplayable> reason = game.unplayable()) {
        m_headline->setText(tr("Not ready to play"));
        m_details->setText(PlayWording::of(*reason));
    } else if (phase == Phase::Won) {
        m_headline->setText(tr("Level cleared"));
        m_details->setText(
            tr("%1 of %n bird(s)  ·  Score %L2", nullptr, static_cast<int>(game.birds().size()))
                .arg(shots.size())
                .arg(m_session.score()));
    } else {
        m_headline->setText(tr("Out of birds"));
        m_details->setText(
            tr("%n pig(s) left  ·  Score %L1", nullptr, game.pigsLeft(m_session.objects()))
                .arg(m_session.score()));
    }
}

void PlayPane::showHint()
{
    if (const QString hint = m_view->hint(); std::exchange(m_hint, hint) != hint) {
        Q_EMIT hintChanged(hint);
    }
}

} // namespace topple::app
