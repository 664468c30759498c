#include "app/editor/agents/attempts_panel.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTreeView>

namespace topple::app {

AttemptsPanel::AttemptsPanel(const Document& document, AgentHost& host, AgentStage& stage)
    : m_host(host), m_stage(stage), m_model(new AttemptModel(this)),
      m_filter(new QSortFilterProxyModel(this)), m_tally(makeHeading({})), m_list(new QTreeView),
      m_watch(makeButton(
          {"watch-attempt", tr("Watch"), lineIcon("run"), {}, tr("Plays the chosen attempt again")},
          [this] { watchSelected(); })),
      m_keep(makeButton({"keep-attempt",
                         tr("Keep as Solution"),
                         {},
                         {},
                         tr("Saves these shots with the project")},
                        [this] {
                            if (const AttemptModel::Row* row = selected()) {
                                m_host.keepAsSolution(row->attempt);
                            }
                        })),
      m_obstacle(makeLabel(tr("The level has changed since it was served. To serve it as it is "
                              "now, stop and start again.")))
{
    createList();
    m_tally->setObjectName("agent-tally");
    m_obstacle->setWordWrap(true);
    auto* onlyBest = new QCheckBox(tr("Only best wins"));
    onlyBest->setObjectName("only-best-wins");
    describe(*onlyBest, onlyBest->text(), tr("For each level, the win with the fewest birds"));

    auto* top = new QHBoxLayout;
    top->addWidget(m_tally, 1);
    top->addWidget(onlyBest);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_obstacle);
    layout->addLayout(rowOf({m_watch, m_keep}));

    connect(onlyBest, &QCheckBox::toggled, this,
            [this](bool isOn) { m_filter->setFilterFixedString(isOn ? "true" : ""); });
    connect(&host, &AgentHost::attemptEnded, this, [this](const HostedAttempt& attempt) {
        m_model->add(attempt);
        showTally();
    });
    connect(&document, &Document::packReplaced, this, [this] {
        m_model->clear();
        showTally();
        showSelected();
    });
    connect(&document, &Document::levelChanged, this, &AttemptsPanel::showSelected);
    connect(&document, &Document::packChanged, this, &AttemptsPanel::showSelected);
    showTally();
    showSelected();
}

void AttemptsPanel::createList()
{
    m_filter->setSourceModel(m_model);
    m_filter->setFilterRole(AttemptModel::isBestRole);
    m_list->setObjectName("attempts");
    describe(*m_list, tr("Attempts"), tr("The newest come first. Each level's best win is bold"));
    m_list->setModel(m_filter);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAllColumnsShowFocus(true);

    // Widths that followed the content would jitter, and be measured anew for each attempt.
    QHeaderView* header = m_list->header();
    header->setStretchLastSection(false);
    const int digit = fontMetrics().horizontalAdvance('0');
    for (const auto& [column, digits] : {std::pair(AttemptModel::Number, 7),
                                         {AttemptModel::Result, 10},
                                         {AttemptModel::Birds, 4},
                                         {AttemptModel::Score, 9}}) {
        header->resizeSection(column, std::max(digits * digit, header->sectionSizeHint(column)));
    }
    header->setSectionResizeMode(AttemptModel::Level, QHeaderView::Stretch);

    connect(m_list, &QTreeView::activated, this, &AttemptsPanel::watchSelected);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &AttemptsPanel::showSelected);
}

const AttemptModel::Row* AttemptsPanel::selected() const
{
    const QModelIndex index =
        m_filter->mapToSource(m_list->selectionModel()->selectedRows().value(0));
    return index.isValid() ? &m_model->at(index.row()) : nullptr;
}

void AttemptsPanel::watchSelected()
{
    if (const AttemptModel::Row* row = selected()) {
        m_stage.watchAgain(
            row->attempt,
            tr("Attempt %1: %2").arg(QString::number(row->number), row->attempt.level.title));
    }
}

void AttemptsPanel::showTally()
{
    m_tally->setText(isEmpty()
                         ? tr("No attempts yet")
                         : tr("%L1 of %L2 won").arg(m_model->wins()).arg(m_model->attempts()));
}

void AttemptsPanel::showSelected()
{
    using Keeping = AgentHost::Keeping;
    const AttemptModel::Row* row = selected();
    const Keeping keeping = row != nullptr ? m_host.keepingOf(row->attempt) : Keeping::NoWin;
    m_model->hold(row != nullptr ? row->number : 0);
    m_watch->setEnabled(row != nullptr);
    m_keep->setEnabled(keeping == Keeping::Possible);
    m_keep->setText(keeping == Keeping::Kept ? tr("Kept as Solution") : tr("Keep as Solution"));
    m_obstacle->setVisible(keeping == Keeping::LevelChanged);
}

} // namespace topple::app
