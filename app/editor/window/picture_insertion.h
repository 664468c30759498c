#pragma once

#include "app/document/workspace.h"
#include "app/editor/window/page_chooser.h"
#include "app/formats/picture/copied_picture.h"

#include <QAction>

#include <deque>

namespace topple::app {

class Canvas;

/// Puts pictures into the open level: from a file dialog, the clipboard or a drop.
class PictureInsertion : public QObject {
    Q_OBJECT

public:
    PictureInsertion(Workspace& workspace, QWidget& window, const Canvas& sheet,
                     const Canvas& level);

    [[nodiscard]] QAction* action() const { return m_action; }

    /// `pointer` is on the screen. If it is over a view, the picture stands there.
    void insert(const CopiedPicture& copied, QPoint pointer);
    /// Returns false, and does nothing, unless the file is a picture and the level has something in
    /// it already. Otherwise it is better opened.
    bool insertIfWanted(const QString& path, QPoint pointer);

private:
    void chooseAndInsert();
    /// Starting to read would stop what is being read already.
    void enqueue(std::function<void()> startReading);
    void readNext();
    void insertFile(const QString& path, std::optional<sketch::Point> at);
    [[nodiscard]] std::optional<sketch::Point> placeOn(QPoint pointer) const;
    [[nodiscard]] PageChooser::Read reader(std::function<Photo(const PictureOptions&)> read,
                                           std::optional<sketch::Point> at) const;

    Workspace& m_workspace;
    QWidget& m_window;
    const Canvas& m_sheet;
    const Canvas& m_level;
    QAction* m_action;
    std::deque<std::function<void()>> m_waiting;
};

} // namespace topple::app
