#pragma once

#include "app/document/structures.h"

#include <QAction>

class QMenu;

namespace topple::app {

class LevelPane;
class SketchPane;
class StructureTool;
struct Pointer;

/// Puts the tools for whole structures into both panes, and those for drawing into the level's.
class StructureActions : public QObject {
    Q_OBJECT

public:
    StructureActions(Structures& structures, const Document& document, const Builder& builder,
                     SketchPane& sketch, LevelPane& level);

private:
    void addLevelTools(SketchPane& sketch, LevelPane& level);
    /// `arrange` picks up `tool`.
    void fillMenu(QMenu& menu, const StructureTool& tool, QAction* arrange, const Pointer& pointer);

    Structures& m_structures;
};

} // namespace topple::app
