#include "app/editor/panels/difficulty_form.h"

#include "app/editor/common/controls.h"
#include "app/editor/panels/first_shot_chart.h"
#include "app/wording/play_wording.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace topple::app {

DifficultyForm::DifficultyForm(Workspace& workspace)
    : m_workspace(workspace),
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

    const QList<QWidget*> adjusting{
        makeButton(
            {"easier",
             tr("Easier"),
             {},
             {},
             tr("By about one bird, through birds, pigs or materials. The structure stays.")},
            [&workspace] { workspace.furnisher.adjust(furnishing::Direction::Easier); }),
        makeButton({"harder",
                    tr("Harder"),
                    {},
                    {},
                    tr("By about one bird, and still solved. The structure stays.")},
                   [&workspace] { workspace.furnisher.adjust(furnishing::Direction::Harder); })};
    auto* controls = new QHBoxLayout;
    controls->addWidget(m_attempts, 1);
    controls->addWidget(m_rate);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(tr("Difficulty")));
    layout->addLayout(rowOf(adjusting));
    layout->addLayout(controls);
    layout->addWidget(m_chart);
    layout->addWidget(m_table);

    connect(&workspace.rater, &Rater::changed, this, &DifficultyForm::showRatings);
    const auto enableIfPlayable = [this, adjusting] {
        for (QWidget* button : adjusting + QList<QWidget*>{m_rate}) {
            button->setEnabled(!m_workspace.playtester.unplayable());
        }
    };
    connect(&workspace.playtester, &Playtester::changed, this, enableIfPlayable);
    connect(m_chart, &FirstShotChart::shotChosen, this, [this](const physics::Shot& shot) {
        m_workspace.play.watch({shot}, PlayWording::of(shot));
    });
    enableIfPlayable();
    showRatings();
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
