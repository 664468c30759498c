#include "app/editor/pack/level_list.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/marks.h"
#include "app/editor/pack/level_card.h"
#include "app/editor/pack/level_importer.h"
#include "app/wording/pack_wording.h"

#include <QApplication>
#include <QDropEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace topple::app {
namespace {

bool isDeleteKey(const QKeyEvent& key)
{
    return key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace;
}

bool isDuplicateKey(const QKeyEvent& key)
{
    return key.keyCombination() == (Qt::CTRL | Qt::Key_D);
}

/// The window would otherwise apply these to the objects of the level.
bool isListKey(const QKeyEvent& key)
{
    return isDeleteKey(key) || isDuplicateKey(key) || key.matches(QKeySequence::SelectAll) ||
           key.key() == Qt::Key_Left || key.key() == Qt::Key_Right;
}

} // namespace

LevelList::LevelList(Document& document, const PackSurvey& survey)
    : m_document(document), m_model(document, survey)
{
    constexpr int scrollMilliseconds = 16;
    setObjectName("levels");
    describe(*this, tr("Levels of the pack"),
             tr("Click a level to open it, drag it to move it, and double-click to rename it"));
    setModel(&m_model);
    setItemDelegate(new LevelCard(m_model, m_thumbnails, this));
    setFlow(LeftToRight);
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // With this, a press on one of several selected levels leaves them all selected.
    setDragDropMode(DragDrop);
    viewport()->setBackgroundRole(QPalette::Window);

    m_scrolling.setInterval(scrollMilliseconds);
    connect(&m_scrolling, &QTimer::timeout, this, &LevelList::scrollNearEdges);
    connect(&m_thumbnails, &LevelThumbnails::painted, viewport(), qOverload<>(&QWidget::update));
    connect(&document, &Document::packReplaced, &m_thumbnails, &LevelThumbnails::clear);
    connect(&document, &Document::replaced, this, &LevelList::showOpenLevel);
    keepSelectionThroughResets();
    showOpenLevel();
}

void LevelList::keepSelectionThroughResets()
{
    connect(&m_model, &PackModel::modelAboutToBeReset, this, [this] {
        m_selectedBeforeReset.clear();
        for (const QModelIndex& index : selectedIndexes()) {
            m_selectedBeforeReset.push_back(m_model.levelAt(index.row()).id);
        }
    });
    connect(&m_model, &PackModel::modelReset, this, [this] {
        m_pressedAt.reset();
        aimAt({});
        showOpenLevel();
        QItemSelection kept;
        for (const LevelId level : m_selectedBeforeReset) {
            if (const int row = m_model.rowOfLevel(level); row >= 0) {
                kept.select(m_model.index(row), m_model.index(row));
            }
        }
        // A damaged level is selected without being open.
        const bool isDamaged = !kept.empty() && m_model.levelAt(kept.front().top()).isDamaged();
        if (kept.contains(currentIndex()) || isDamaged) {
            selectionModel()->select(kept, QItemSelectionModel::ClearAndSelect);
        }
    });
}

void LevelList::showOpenLevel()
{
    if (const QModelIndex open = m_model.index(m_document.currentIndex()); open != currentIndex()) {
        // Qt would commit a name that is being typed, and so add a step in the middle of an undo.
        if (QWidget* field = indexWidget(currentIndex())) {
            closeEditor(field, QAbstractItemDelegate::NoHint);
        }
        selectionModel()->setCurrentIndex(open, QItemSelectionModel::ClearAndSelect);
    }
    viewport()->update();
}

std::vector<int> LevelList::chosenRows() const
{
    std::vector<int> rows;
    for (const QModelIndex& index : selectedIndexes()) {
        rows.push_back(index.row());
    }
    std::ranges::sort(rows);
    return rows.empty() ? std::vector{m_document.currentIndex()} : rows;
}

std::vector<LevelId> LevelList::chosenLevels() const
{
    std::vector<LevelId> ids;
    for (const int row : chosenRows()) {
        ids.push_back(m_model.levelAt(row).id);
    }
    return ids;
}

void LevelList::moveChosenTo(int row)
{
    const std::vector<LevelId> ids = chosenLevels();
    m_document.editPack(ids.size() == 1 ? tr("Move Level") : tr("Move Levels"),
                        [&](Pack& pack) { pack.move(ids, std::clamp(row, 0, pack.size())); });
}

void LevelList::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QListView::currentChanged(current, previous);
    if (current.isValid() && !m_document.open(current.row())) {
        const PackLevel& level = m_model.levelAt(current.row());
        Q_EMIT remarked(PackWording::damageOf(level.name, level.damage));
    }
}

void LevelList::updateGeometries()
{
    QListView::updateGeometries();
    const QScrollBar* bar = horizontalScrollBar();
    setFixedHeight(LevelCard::sizeFor(fontMetrics()).height() +
                   (bar->maximum() > 0 ? bar->sizeHint().height() : 0));
}

bool LevelList::event(QEvent* event)
{
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && event->type() == QEvent::ShortcutOverride && isListKey(*key)) {
        event->accept();
        return true;
    }
    return QListView::event(event);
}

void LevelList::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_aim) {
        m_pressedAt.reset();
        aimAt({});
    } else if (isDeleteKey(*event)) {
        Q_EMIT deleteWanted();
    } else if (isDuplicateKey(*event)) {
        Q_EMIT duplicateWanted();
    } else {
        QListView::keyPressEvent(event);
    }
}

void LevelList::mousePressEvent(QMouseEvent* event)
{
    const bool isOnLevel = indexAt(event->pos()).isValid();
    m_pressedAt =
        isOnLevel && event->button() == Qt::LeftButton ? std::optional(event->pos()) : std::nullopt;
    aimAt({});
    if (isOnLevel) {
        QListView::mousePressEvent(event);
    }
}

// Levels move within the list alone, so this needs none of the system's drag and drop.
void LevelList::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() == Qt::NoButton) {
        QListView::mouseMoveEvent(event);
    } else if (m_pressedAt && (m_aim || (event->pos() - *m_pressedAt).manhattanLength() >=
                                            QApplication::startDragDistance())) {
        aimAt(event->pos().x());
    }
}

void LevelList::mouseReleaseEvent(QMouseEvent* event)
{
    m_pressedAt.reset();
    if (m_aim) {
        aimAt({});
        moveChosenTo(gapAt(event->pos().x()));
    } else {
        QListView::mouseReleaseEvent(event);
    }
}

void LevelList::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!localPathsIn(*event->mimeData()).empty());
}

void LevelList::dragMoveEvent(QDragMoveEvent* event)
{
    aimAt(event->position().toPoint().x());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void LevelList::dragLeaveEvent(QDragLeaveEvent* /*event*/)
{
    aimAt({});
}

void LevelList::dropEvent(QDropEvent* event)
{
    aimAt({});
    Q_EMIT filesDropped(localPathsIn(*event->mimeData()), gapAt(event->position().toPoint().x()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

int LevelList::gapAt(int x) const
{
    const QRect first = visualRect(m_model.index(0));
    return std::clamp(qRound(static_cast<double>(x - first.left()) / std::max(1, first.width())), 0,
                      m_model.rowCount());
}

void LevelList::aimAt(std::optional<int> x)
{
    m_aim = x;
    if (!x) {
        m_scrolling.stop();
    } else if (!m_scrolling.isActive()) {
        m_scrolling.start();
    }
    viewport()->setCursor(x ? Qt::ClosedHandCursor : Qt::ArrowCursor);
    viewport()->update();
}

void LevelList::scrollNearEdges()
{
    // The further into the margin or past it, the faster.
    constexpr int margin = 32;
    const int x = m_aim.value_or(margin);
    const int beyond = std::min(0, x - margin) + std::max(0, x - viewport()->width() + margin);
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + beyond / 2);
    if (beyond != 0) {
        viewport()->update();
    }
}

void LevelList::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (m_aim) {
        constexpr int width = 4;
        const QRect first = visualRect(m_model.index(0));
        const int x = std::max(0, first.left() + gapAt(*m_aim) * first.width() - width / 2);
        QPainter(viewport()).fillRect(x, 0, width, first.height(), mark::guide);
    }
}

} // namespace topple::app
