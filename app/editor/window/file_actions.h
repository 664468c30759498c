#pragma once

#include "app/document/workspace.h"

class QMenu;

namespace topple::app {

/// Opening, saving and recovering, with the questions that go with them.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Workspace& workspace, QWidget& window);

    [[nodiscard]] QAction* newAction() const { return m_new; }
    [[nodiscard]] QAction* openAction() const { return m_open; }
    [[nodiscard]] QAction* saveAction() const { return m_save; }
    [[nodiscard]] QAction* saveAsAction() const { return m_saveAs; }
    [[nodiscard]] QMenu* recentMenu() const { return m_recent; }

    /// Reads a project, level or picture in the background. The open work is given up only once
    /// that has succeeded, and the user agrees.
    void open(const QString& path);
    /// For a project that is in no file. Returns whether the user agreed to give up the open work.
    bool openMade(Project project);
    /// Asks about unsaved work, and returns whether it may now be given up.
    [[nodiscard]] bool confirmClosing();
    /// Offers what crashed editors left behind. Returns whether some of it was taken.
    bool offerRecovery();

Q_SIGNALS:
    /// Also for a blank project, with no warnings.
    void opened(const QStringList& warnings);
    void remarked(const QString& message);

private:
    struct Loaded {
        OpenedFile file;
        QString path;
    };

    void adoptLoaded();
    void adopt(OpenedFile file, const QString& path);
    void chooseAndOpen();
    bool save();
    bool saveAs();
    bool write(const QString& path);
    bool recover(const Orphan& orphan);
    void listRecent();

    Workspace& m_workspace;
    QWidget& m_window;
    QAction* m_new;
    QAction* m_open;
    QAction* m_save;
    QAction* m_saveAs;
    QMenu* m_recent;
    std::optional<Loaded> m_loaded; ///< It has been read, and waits for a dialog to close.
};

} // namespace topple::app
