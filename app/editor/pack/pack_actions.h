#pragma once

#include "app/document/workspace.h"
#include "app/editor/pack/level_importer.h"

class QAction;

namespace topple::app {

class LevelList;

/// The Pack menu. Its actions are for the levels that are selected in the strip.
class PackActions : public QObject {
    Q_OBJECT

public:
    PackActions(Workspace& workspace, LevelList& list);

    [[nodiscard]] LevelImporter& importer() { return m_importer; }
    [[nodiscard]] QAction* addAction() const { return m_adding.front(); }
    [[nodiscard]] QAction* sortAction() const { return m_sort; }
    /// With null for a separator.
    [[nodiscard]] QList<QAction*> all() const;
    [[nodiscard]] QList<QAction*> forContextMenu() const;

Q_SIGNALS:
    void remarked(const QString& message);
    /// The action needs the strip in sight.
    void stripWanted();

private:
    void createAdding();
    void createArranging();
    void chooseFiles();
    void duplicate();
    void rename();
    void remove();
    /// Opens the next level in that direction that is not damaged.
    void step(int direction);
    void sortIfRated();
    void update();

    Workspace& m_workspace;
    Document& m_document;
    LevelList& m_list;
    LevelImporter m_importer;
    QList<QAction*> m_adding;
    QAction* m_duplicate = nullptr;
    QAction* m_rename = nullptr;
    QAction* m_delete = nullptr;
    QList<QAction*> m_moving;
    QList<QAction*> m_stepping;
    QAction* m_sort = nullptr;
    bool m_isSortWanted = false; ///< It waits for the ratings.
};

} // namespace topple::app
