#include "app/editor/structures/structure_actions.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/level/level_menu.h"
#include "app/editor/level/level_pane.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/editor/sketch/sketch_pane.h"
#include "app/editor/sketch/tools/terrain_tool.h"
#include "app/editor/structures/on_level_tool.h"
#include "app/editor/structures/structure_tool.h"

#include <QMenu>

namespace topple::app {

StructureActions::StructureActions(Structures& structures, const Document& document,
                                   const Builder& builder, SketchPane& sketch, LevelPane& level)
    : m_structures(structures)
{
    const QString tip = tr("Move, resize, mirror or copy a whole structure with its drawing");
    auto* onSheet = new StructureTool(structures, sheetSurface(document, builder));
    auto* onLevel = new StructureTool(structures, levelSurface(document));
    QAction* inSketch = sketch.addTool(
        onSheet,
        {"tool-structures", tr("Arrange &Structures"), lineIcon("structure"), {Qt::Key_A}, tip});
    QAction* inLevel = level.addTool(onLevel, {"tool-level-structures",
                                               tr("A&rrange Structures"),
                                               lineIcon("structure"),
                                               {Qt::SHIFT | Qt::Key_A},
                                               tip});
    addLevelTools(sketch, level);

    connect(&sketch.canvas(), &SketchView::menuOpening, this,
            [this, onSheet, inSketch](QMenu& menu, const Pointer& pointer) {
                fillMenu(menu, *onSheet, inSketch, pointer);
            });
    level.menu().addSection(LevelMenu::Place::Structure,
                            [this, onLevel, inLevel](QMenu& menu, const Pointer& pointer) {
                                fillMenu(menu, *onLevel, inLevel, pointer);
                            });

    connect(&structures, &Structures::refused, &sketch, &Pane::remarked);
    connect(&structures, &Structures::edited, &sketch, [this, &sketch] {
        if (const auto bounds = m_structures.selectedBounds()) {
            sketch.canvas().reveal(toQt(*bounds));
        }
    });
    for (Pane* pane : std::initializer_list<Pane*>{&sketch, &level}) {
        Canvas* view = &pane->canvas();
        connect(&structures, &Structures::changed, pane, [pane, view] {
            view->viewport()->update();
            Q_EMIT pane->selectionChanged();
        });
        connect(view, &Canvas::escaped, this, [this] { m_structures.select({}); });
        // A selection that no tool shows would be a surprise.
        connect(view, &Canvas::toolChanged, this, [this, onSheet, onLevel, &sketch, &level] {
            if (sketch.canvas().tool() != onSheet && level.canvas().tool() != onLevel) {
                m_structures.select({});
            }
        });
    }
}

void StructureActions::addLevelTools(SketchPane& sketch, LevelPane& level)
{
    const auto onLevel = [&](const OnLevelTool::Maker& make) {
        return new OnLevelTool(sketch.toolContext(), m_structures, level.canvas(), make);
    };
    level.addTool(
        onLevel([](SketchToolContext& context) { return std::make_unique<PenTool>(context); }),
        {"tool-level-pen", tr("Dra&w on the Level"), lineIcon("pen"), {Qt::SHIFT | Qt::Key_P}});
    level.addTool(
        onLevel([](SketchToolContext& context) { return std::make_unique<TerrainTool>(context); }),
        {"tool-level-terrain",
         tr("Draw &Terrain on the Level"),
         lineIcon("terrain"),
         {Qt::SHIFT | Qt::Key_H}});
}

void StructureActions::fillMenu(QMenu& menu, const StructureTool& tool, QAction* arrange,
                                const Pointer& pointer)
{
    const std::optional<int> hit = tool.structureAt(pointer);
    if (!hit) {
        return;
    }
    const auto add = [&](const ActionDef& def, void (Structures::*command)()) {
        menu.addAction(makeAction(&menu, def, [this, arrange, id = *hit, command] {
            arrange->trigger();
            if (std::ranges::count(m_structures.selection(), id) == 0) {
                m_structures.select({id});
            }
            if (command != nullptr) {
                (m_structures.*command)();
            }
        }));
    };
    add({"arrange-structure", tr("Move or Resize Structure"), lineIcon("structure")}, nullptr);
    add({"mirror-structure", tr("Mirror Structure")}, &Structures::mirror);
    add({"duplicate-structure", tr("Duplicate Structure")}, &Structures::duplicate);
    add({"delete-structure", tr("Delete Structure")}, &Structures::remove);
    if (std::ranges::find(m_structures.all(), *hit, &layout::StructureInfo::id)->hasHandEdits) {
        add({"rebuild-structure", tr("Discard Its Hand Edits")}, &Structures::startAfresh);
    }
}

} // namespace topple::app
