#pragma once

#include "app/editor/pack/level_thumbnails.h"
#include "app/editor/pack/pack_model.h"

#include <QListView>
#include <QTimer>

#include <optional>

namespace topple::app {

/// The row of a pack's levels. A click opens one, and a drag moves those that are selected.
class LevelList : public QListView {
    Q_OBJECT

public:
    LevelList(Document& document, const PackSurvey& survey);

    [[nodiscard]] const PackModel& levels() const { return m_model; }
    /// In the pack's order. With none selected it is the open level.
    [[nodiscard]] std::vector<int> chosenRows() const;
    [[nodiscard]] std::vector<LevelId> chosenLevels() const;
    /// Puts the chosen levels before the one that is now at `row`, as one undo step.
    void moveChosenTo(int row);

Q_SIGNALS:
    void deleteWanted();
    void duplicateWanted();
    void filesDropped(const QStringList& paths, int row);
    void remarked(const QString& message);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void updateGeometries() override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void keepSelectionThroughResets();
    void showOpenLevel();
    /// The row before which a drop at this place in the viewport would go.
    [[nodiscard]] int gapAt(int x) const;
    /// Shows where a drag would drop, or ends that with nothing.
    void aimAt(std::optional<int> x);
    void scrollNearEdges();

    Document& m_document;
    PackModel m_model;
    LevelThumbnails m_thumbnails;
    std::vector<LevelId> m_selectedBeforeReset;
    std::optional<QPoint> m_pressedAt; ///< On a level, so that a drag may follow.
    std::optional<int> m_aim;
    QTimer m_scrolling;
};

} // namespace topple::app
