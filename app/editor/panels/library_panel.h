#pragma once

#include "app/document/document.h"
#include "app/document/structure_library.h"

#include <QWidget>

class QMenu;

namespace topple::app {

class LevelPane;
class LibraryList;

/// The user's saved structures. A click picks one up to stamp, and a drag puts it into the level.
class LibraryPanel : public QWidget {
    Q_OBJECT

public:
    LibraryPanel(Document& document, LevelPane& level);

    [[nodiscard]] QAction* saveAction() const { return m_save; }

Q_SIGNALS:
    void saved();

protected:
    bool event(QEvent* event) override;

private:
    [[nodiscard]] std::optional<StructureLibrary::Entry> current() const;
    void refresh();
    void showEntries();
    void updateActions();
    void fillMenu(QMenu& menu);
    void pickUp();
    void dragTo(QPoint point, Qt::KeyboardModifiers keys, bool isDropped);
    void saveSelection();
    void renameCurrent();
    void deleteCurrent();

    Document& m_document;
    LevelPane& m_level;
    StructureLibrary m_library;
    LibraryList* m_list;
    QAction* m_save;
    QAction* m_rename;
    QAction* m_delete;
    QString m_currentPath; ///< Outlasts a refresh, which may reorder the list.
};

} // namespace topple::app
