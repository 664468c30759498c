#pragma once

#include "app/editor/level/level_pane.h"
#include "app/editor/sketch/sketch_pane.h"
#include "app/formats/picture/copied_picture.h"

namespace topple::app {

/// The Edit menu and the zoom. They act on the pane that was used last.
class EditActions : public QObject {
    Q_OBJECT

public:
    EditActions(Document& document, SketchPane& sketch, LevelPane& level);

    [[nodiscard]] const QList<QAction*>& history() const { return m_history; }
    [[nodiscard]] const QList<QAction*>& clipboard() const { return m_clipboard; }
    [[nodiscard]] const QList<QAction*>& zoom() const { return m_zoom; }

Q_SIGNALS:
    void picturePasted(const topple::app::CopiedPicture& picture);
    void filePasted(const QString& path);
    void programPasted(const QString& text);
    void remarked(const QString& message);

private:
    void createHistory();
    QAction* makeSelectionAction(const ActionDef& def, const std::function<void(Selectable&)>& act);
    void fillLevelMenu(QMenu& menu, const Pointer& pointer);
    /// Without a place in its scene, a thing goes where it was copied from.
    void paste(std::optional<QPointF> placeInLevel, std::optional<QPointF> placeOnSheet);
    void update();

    Document& m_document;
    SketchPane& m_sketch;
    LevelPane& m_level;
    Pane* m_active;
    QList<QAction*> m_history;
    QList<QAction*> m_clipboard;
    QList<QAction*> m_needingSelection;
    QList<QAction*> m_zoom;
};

} // namespace topple::app
