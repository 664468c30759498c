#include "app/editor/panels/difficulty_form.h"

#include "app/editor/common/advanced_section.h"
#include "app/editor/common/controls.h"
#include "app/editor/panels/account_label.h"
#include "app/editor/panels/first_shot_chart.h"
#include "app/wording/challenge_wording.h"
#include "app/wording/play_wording.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace topple::app {

DifficultyForm::DifficultyForm(Workspace& workspace)
    : m_workspace(workspace), m_grade(makeHeading({})), m_reason(makeLabel()),
      m_starRule(makeLabel()),
      m_findGrade(
          makeButton({"find-grade", tr("Find Out")}, [&workspace] { workspace.grader.request(); })),
      m_easier(makeButton(
          {"easier",
           tr("Easier"),
           {},
           {},
           tr("By a grade, through pigs, materials, cover, TNT and birds. The structure stays.")},
          [&workspace] { workspace.furnisher.adjust(furnishing::Direction::Easier); })),
      m_harder(
          makeButton({"harder",
                      tr("Harder"),
                      {},
                      {},
                      tr("By a grade, and still winnable. The structure stays.")},
                     [&workspace] { workspace.furnisher.adjust(furnishing::Direction::Harder); })),
      m_stop(makeButton({"stop-adjusting", tr("Stop")},
                        [&workspace] { workspace.furnisher.cancel(); })),
      m_account(new AccountLabel("adjustment", tr("Trying changes in play…"))),
      m_skills(makeLabel()), m_odds(makeLabel()),
      m_attempts(makeNumberField("attempts", 1, agents::RatingDef::mostAttempts, 0, 5)),
      m_rate(makeButton({"rate",
                         tr("Rate"),
                         {},
                         {},
                         tr("Lets each agent play, with an aim that is a little off")},
                        [this, &rater = workspace.rater] {
                            rater.isBusy() ? rater.cancel()
                                           : rater.start(qRound(m_attempts->value()));
                        })),
      m_chart(new FirstShotChart), m_table(new QTreeWidget)
{
    m_grade->setObjectName("grade");
    m_reason->setObjectName("grade-reason");
    for (QLabel* label : {m_grade, m_reason, m_starRule, m_skills, m_odds}) {
        label->setWordWrap(true);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_grade);
    // Before the texts, so that the buttons hold still while those come and go.
    layout->addLayout(rowOf({m_easier, m_harder, m_stop}));
    for (QWidget* part :
         QList<QWidget*>{m_account, m_reason, m_starRule, m_findGrade, createAdvanced()}) {
        layout->addWidget(part);
    }

    connect(&workspace.grader, &Grader::changed, this, &DifficultyForm::showGrade);
    connect(&workspace.playtester, &Playtester::changed, this, &DifficultyForm::showGrade);
    connect(&workspace.playtester, &Playtester::changed, this, &DifficultyForm::showButtons);
    connect(&workspace.playtester, &Playtester::changed, this, &DifficultyForm::showOdds);
    connect(&workspace.rater, &Rater::changed, this, &DifficultyForm::showRatings);
    connect(&workspace.furnisher, &Furnisher::busyChanged, this, &DifficultyForm::showButtons);
    connect(&workspace.furnisher, &Furnisher::adjusted, m_account, &AccountLabel::tell);
    connect(&workspace.document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.level) {
            m_account->tell({});
        }
    });
    showGrade();
    showOdds();
    showButtons();
    showRatings();
}

QWidget* DifficultyForm::createAdvanced()
{
    m_attempts->setValue(agents::RatingDef().attempts);
    m_attempts->setSuffix(tr(" attempts"));
    describe(*m_attempts, tr("Attempts"), tr("How often each agent plays"));
    m_table->setObjectName("ratings");
    describe(*m_table, tr("Agents"),
             tr("The share of attempts won, and the mean score as a share of the highest. A loss "
                "scores nothing."));
    m_table->setHeaderLabels({tr("Agent"), tr("Won"), tr("Score")});
    m_table->setRootIsDecorated(false);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_table->header()->setStretchLastSection(false);
    m_table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(m_chart, &FirstShotChart::shotChosen, this, [this](const physics::Shot& shot) {
        m_workspace.play.watch({shot}, PlayWording::of(shot));
    });

    auto* controls = new QHBoxLayout;
    controls->addWidget(m_attempts, 1);
    controls->addWidget(m_rate);
    auto* section = new AdvancedSection("advanced-difficulty");
    section->form().addRow(m_skills);
    section->form().addRow(m_odds);
    section->form().addRow(controls);
    section->form().addRow(m_chart);
    section->form().addRow(m_table);
    return section;
}

void DifficultyForm::showGrade()
{
    const std::optional<analysis::Challenge>& challenge = m_workspace.grader.challenge();
    const bool isComing = m_workspace.grader.isBusy() || m_workspace.playtester.isBusy();
    const bool isGraded = challenge && challenge->grade;
    const bool wasPlayed = challenge && challenge->plays > 0;
    m_findGrade->setVisible(!challenge && !isComing && !m_workspace.playtester.unplayable());
    m_reason->setVisible(isGraded);
    m_starRule->setVisible(wasPlayed);
    m_skills->setVisible(wasPlayed);
    if (!challenge || !isGraded) {
        m_grade->setText(isComing ? tr("Difficulty: finding out…") : tr("Difficulty"));
        return;
    }
    const physics::Game game(m_workspace.document.level(), m_workspace.document.rules());
    m_grade->setText(tr("Difficulty: %1").arg(ChallengeWording::gradeOf(*challenge)));
    // The grade's own search is a quick one, and knows of no kept solution.
    analysis::Challenge told = *challenge;
    if (told.reason == analysis::Reason::NoWinFound &&
        m_workspace.playtester.solution().value_or(agents::Solution{}).isSolved) {
        told.reason = analysis::Reason::OnlySolver;
    }
    m_reason->setText(ChallengeWording::reasonOf(told));
    m_starRule->setText(
        ChallengeWording::starRuleFor(challenge->par, static_cast<int>(game.birds().size())));
    const auto [beginners, regulars, experts] = challenge->winRatesBySkill;
    m_skills->setText(tr("In %1 plays, beginners won %2%, regular players %3% and experts %4%.")
                          .arg(challenge->plays)
                          .arg(qRound(100 * beginners))
                          .arg(qRound(100 * regulars))
                          .arg(qRound(100 * experts)));
}

void DifficultyForm::showOdds()
{
    const QStringList odds =
        PlayWording::oddsOf(m_workspace.playtester.solution().value_or(agents::Solution{}));
    m_odds->setText(tr("The solver's shots: %1").arg(odds.join(' ')));
    m_odds->setVisible(!odds.empty());
}

void DifficultyForm::showButtons()
{
    const bool isPlayable = !m_workspace.playtester.unplayable();
    const bool isAdjusting = m_workspace.furnisher.isAdjusting();
    m_rate->setEnabled(isPlayable);
    m_easier->setEnabled(isPlayable && !isAdjusting);
    m_harder->setEnabled(isPlayable && !isAdjusting);
    m_stop->setVisible(isAdjusting);
    m_account->setWorking(isAdjusting);
}

void DifficultyForm::showRatings()
{
    const Rater& rater = m_workspace.rater;
    const auto percent = [](double share) { return tr("%1%").arg(qRound(100 * share)); };
    m_rate->setText(rater.isBusy() ? tr("Stop") : tr("Rate"));
    m_chart->setShots(rater.firstShots());
    m_table->clear();
    for (const agents::Rating& rating : rater.ratings()) {
        auto* row =
            new QTreeWidgetItem(m_table, {PlayWording::agentTitle(rating.agent),
                                          percent(rating.solveRate), percent(rating.scoreRate)});
        row->setTextAlignment(1, Qt::AlignRight);
        row->setTextAlignment(2, Qt::AlignRight);
    }
    if (rater.isBusy()) {
        m_table->addTopLevelItem(new QTreeWidgetItem({tr("Playing…")}));
    }
    const int rows = m_table->topLevelItemCount();
    m_table->setVisible(rows > 0);
    m_table->setFixedHeight(m_table->header()->sizeHint().height() +
                            rows * std::max(0, m_table->sizeHintForRow(0)) + 4);
}

} // namespace topple::app
