#include "app/editor/play/outcome_card.h"

#include "app/editor/common/controls.h"
#include "app/editor/play/star_art.h"
#include "app/wording/challenge_wording.h"
#include "app/wording/play_wording.h"

#include <QLabel>
#include <QPushButton>

namespace topple::app {

OutcomeCard::OutcomeCard(Workspace& workspace)
    : Card("outcome"), m_workspace(workspace), m_stars(makeLabel()), m_rule(makeLabel()),
      m_next(makeButton({"card-next-level", tr("Next Level")},
                        [&workspace] { workspace.run.goOn(); })),
      m_retry(makeButton({"play-again", tr("Retry")}, [&workspace] { workspace.play.restart(); })),
      m_keep(makeButton({"keep-solution",
                         tr("Keep as Solution"),
                         {},
                         {},
                         tr("Saves these shots with the project")},
                        [&workspace] { workspace.play.keepAsSolution(); })),
      m_takeBack(makeButton({"card-take-back", tr("Take Back Shot")},
                            [&workspace] { workspace.play.takeBack(); }))
{
    m_stars->setObjectName("stars");
    m_rule->setObjectName("star-rule");
    for (QLabel* label : {m_stars, m_rule}) {
        label->setAlignment(Qt::AlignCenter);
        addPart(label);
    }
    addButtons({m_next, m_retry, m_takeBack, m_keep,
                makeButton({"back-to-editing", tr("Back to Editing")},
                           [&workspace] { workspace.play.setActive(false); })});
}

void OutcomeCard::refresh()
{
    const bool isDue = m_workspace.play.hasEnded() && !m_workspace.run.isOver();
    if (isDue) {
        showTexts();
        showStars();
        showButtons();
    }
    setVisible(isDue);
}

void OutcomeCard::showTexts()
{
    const PlaySession& session = m_workspace.play;
    const physics::Game& game = session.game();
    if (const std::optional<physics::Unplayable> reason = game.unplayable()) {
        setTexts(tr("Not ready to play"), PlayWording::of(*reason));
    } else if (session.phase() == PlaySession::Phase::Won) {
        setTexts(tr("Level cleared"), tr("%1 of %n bird(s)  ·  Score %L2", nullptr,
                                         static_cast<int>(game.birds().size()))
                                          .arg(session.shots().size())
                                          .arg(session.score()));
    } else {
        setTexts(tr("Out of birds"),
                 tr("%n pig(s) left  ·  Score %L1", nullptr, game.pigsLeft(session.objects()))
                     .arg(session.score()));
    }
}

void OutcomeCard::showStars()
{
    constexpr int height = 48;
    const std::optional<PackRun::Win> win = m_workspace.run.presentWin();
    m_stars->setVisible(win.has_value());
    m_rule->setVisible(win.has_value());
    if (win) {
        m_stars->setPixmap(starsIcon(win->stars()).pixmap(starsSize(height), devicePixelRatio()));
        m_stars->setAccessibleName(tr("%n star(s)", nullptr, win->stars()));
        const int birds = static_cast<int>(m_workspace.play.game().birds().size());
        m_rule->setText(win->par ? ChallengeWording::starRuleFor(*win->par, birds)
                                 : tr("Counting the stars…"));
    }
}

void OutcomeCard::showButtons()
{
    using Phase = PlaySession::Phase;
    const Phase phase = m_workspace.play.phase();
    const physics::Shots shots = m_workspace.play.shots();
    const Project& project = m_workspace.document.project();
    const bool isKept = project.hasFreshSolution() && project.solution == shots;
    m_keep->setVisible(phase == Phase::Won && !shots.empty());
    m_keep->setEnabled(!isKept);
    m_keep->setText(isKept ? tr("Kept as Solution") : tr("Keep as Solution"));
    m_takeBack->setVisible(phase == Phase::Lost);
    m_retry->setVisible(phase != Phase::Unplayable);
    m_next->setVisible(m_workspace.document.pack().size() > 1);
    const QString onward = phase == Phase::Won ? tr("Next Level") : tr("Skip Level");
    m_next->setText(m_workspace.run.hasNextLevel() ? onward : tr("Finish Pack"));
    m_next->setDefault(phase == Phase::Won);
}

} // namespace topple::app
