#pragma once

#include "app/document/workspace.h"

class QAction;

namespace topple::app {

/// Exporting to the game, with the questions that go with it.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Workspace& workspace, QWidget& window);

    [[nodiscard]] QAction* exportAction() const { return m_export; }
    [[nodiscard]] QList<QAction*> all() const { return {m_export, m_exportAs, m_chooseFolder}; }

Q_SIGNALS:
    void remarked(const QString& message);

private:
    /// An export waits for the level of the last stroke, and for its check.
    void request(bool asksForName);
    void proceedIfReady();
    void run(bool asksForName);
    [[nodiscard]] bool confirmProblems();
    bool chooseFolder();

    Workspace& m_workspace;
    QWidget& m_window;
    QAction* m_export;
    QAction* m_exportAs;
    QAction* m_chooseFolder;
    std::optional<bool> m_pending; ///< Whether the waiting export asks for a name.
};

} // namespace topple::app
