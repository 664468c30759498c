#include "app/editor/play/pack_card.h"

#include "app/editor/common/controls.h"
#include "app/editor/play/star_art.h"

#include <QHeaderView>
#include <QLocale>
#include <QPushButton>
#include <QTreeWidget>

namespace topple::app {
namespace {

constexpr int starsColumn = 1;
constexpr int birdsColumn = 2;
constexpr int scoreColumn = 3;

} // namespace

PackCard::PackCard(Workspace& workspace)
    : Card("pack-outcome"), m_workspace(workspace), m_levels(new QTreeWidget)
{
    m_levels->setObjectName("pack-results");
    describe(*m_levels, tr("Levels"), tr("Double-click a level to play it again"));
    m_levels->setHeaderLabels({tr("Level"), tr("Stars"), tr("Birds"), tr("Score")});
    m_levels->setRootIsDecorated(false);
    m_levels->setIconSize(starsSize(20));
    m_levels->setMinimumWidth(420);
    m_levels->header()->setStretchLastSection(false);
    m_levels->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_levels->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(m_levels, &QTreeWidget::activated, this,
            [&workspace](const QModelIndex& row) { workspace.run.playFrom(row.row()); });
    addPart(m_levels);
    addButtons(
        {makeButton({"play-pack-again", tr("Play Again")}, [&workspace] { workspace.run.start(); }),
         makeButton({"leave-pack", tr("Back to Editing")},
                    [&workspace] { workspace.play.setActive(false); })});
}

void PackCard::refresh()
{
    constexpr int mostRowsInView = 8;
    setVisible(m_workspace.run.isOver());
    if (isHidden()) {
        return;
    }
    const Pack& pack = m_workspace.document.pack();
    int cleared = 0;
    int stars = 0;
    int score = 0;
    m_levels->clear();
    for (int index = 0; index < pack.size(); ++index) {
        const std::optional<PackRun::Win> win = m_workspace.run.bestWinOf(index);
        addRow(pack.titleOf(index), win);
        if (win) {
            ++cleared;
            stars += win->stars();
            score += win->score;
        }
    }
    m_levels->setFixedHeight(m_levels->header()->sizeHint().height() +
                             std::min(pack.size(), mostRowsInView) * m_levels->sizeHintForRow(0) +
                             2 * m_levels->frameWidth());
    setTexts(cleared == pack.size()
                 ? tr("Pack cleared")
                 : tr("%1 of %n level(s) cleared", nullptr, pack.size()).arg(cleared),
             tr("%1 of %n star(s)  ·  Score %L2", nullptr, analysis::mostStars * pack.size())
                 .arg(stars)
                 .arg(score));
}

void PackCard::addRow(const QString& title, const std::optional<PackRun::Win>& win)
{
    const int stars = win ? win->stars() : 0;
    auto* row = new QTreeWidgetItem(m_levels, {title});
    row->setIcon(starsColumn, starsIcon(stars));
    row->setData(starsColumn, Qt::AccessibleTextRole, tr("%n star(s)", nullptr, stars));
    if (win) {
        row->setText(birdsColumn, QLocale().toString(win->birds));
        row->setText(scoreColumn, QLocale().toString(win->score));
    }
    for (const int column : {birdsColumn, scoreColumn}) {
        row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
}

} // namespace topple::app
