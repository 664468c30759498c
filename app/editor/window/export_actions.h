#pragma once

#include "app/document/workspace.h"

#include <functional>

class QAction;

namespace topple::app {

/// Exporting to the game, with the questions that go with it.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Workspace& workspace, QWidget& window);

    [[nodiscard]] QAction* exportAction() const { return m_export; }
    [[nodiscard]] QList<QAction*> all() const { return {m_export, m_exportAs, m_chooseFolder}; }

    /// Exports the level, or the whole pack, once it is built and checked. It may ask first.
    /// `afterwards` is called when that is in the Levels folder, and not if it is called off.
    void exportAll(std::function<void()> afterwards = {});

Q_SIGNALS:
    void remarked(const QString& message);

private:
    enum class Waiting : std::uint8_t { Nothing, Export, ExportAs };

    /// An export waits for the level of the last stroke, and for its check.
    void request(bool asksForName);
    void proceedIfReady();
    void run(bool asksForName);
    // Each returns whether it wrote anything, and may raise a FileError.
    bool writeLevel(bool asksForName);
    bool writePack();
    [[nodiscard]] bool hasFolder();
    [[nodiscard]] QStringList problemsOfOpenLevel() const;
    [[nodiscard]] QStringList problemsOfPack() const;
    [[nodiscard]] bool confirm(const QString& headline, const QStringList& problems);
    bool chooseFolder();

    Workspace& m_workspace;
    QWidget& m_window;
    QAction* m_export;
    QAction* m_exportAs;
    QAction* m_chooseFolder;
    Waiting m_waiting = Waiting::Nothing;
    std::function<void()> m_afterwards;
};

} // namespace topple::app
