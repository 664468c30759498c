#include "app/editor/level/level_pane.h"

#include "app/editor/common/clipboard.h"
#include "app/editor/common/icons.h"
#include "app/editor/level/level_menu.h"
#include "app/editor/level/palette_bar.h"
#include "app/editor/level/simulation_bar.h"
#include "app/editor/level/tools/brush_tool.h"
#include "app/editor/level/tools/camera_tool.h"
#include "app/editor/level/tools/library_tool.h"
#include "app/editor/level/tools/object_select_tool.h"
#include "app/editor/level/tools/place_tool.h"
#include "app/editor/level/tools/poke_tool.h"
#include "app/formats/game/level_reader.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"
#include "generator/editing/editing.h"

#include <QActionGroup>
#include <QMenu>
#include <QVBoxLayout>

#include <numeric>
#include <ranges>

namespace topple::app {

LevelPane::LevelPane(Document& document, const Builder& builder, const Checker& checker,
                     LiveSimulation& simulation)
    : m_document(document), m_simulation(simulation),
      m_view(new LevelView(document, builder, checker, simulation)),
      m_toolContext{document, simulation, *m_view}, m_arrange(document),
      m_toolGroup(new QActionGroup(this)), m_palette(new PaletteBar(*m_toolGroup)),
      m_simulationBar(new SimulationBar(simulation)), m_placeTool(new PlaceTool(m_toolContext)),
      m_pokeTool(new PokeTool(m_toolContext)), m_libraryTool(new LibraryTool(m_toolContext)),
      m_menu(new LevelMenu(document, m_arrange, *m_view))
{
    m_view->setObjectName("level-view");
    m_view->setAccessibleName(tr("Level"));
    m_arrange.setParent(this);
    m_placeTool->setParent(this);
    m_pokeTool->setParent(this);
    m_libraryTool->setParent(this);
    createTools();
    createViewActions();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createHeader());
    layout->addWidget(m_view);
    layout->addWidget(m_palette);
    layout->addWidget(m_simulationBar);

    connect(&document, &Document::selectionChanged, this, &Pane::selectionChanged);
    connect(&document, &Document::changed, this, &LevelPane::showRules);
    connect(&simulation, &LiveSimulation::modeChanged, this, &LevelPane::showMode);
    connect(m_palette, &PaletteBar::materialChosen, this, &LevelPane::chooseMaterial);
    connect(m_palette, &PaletteBar::objectChosen, this,
            [this](const physics::LevelObject& prototype) {
                m_placeTool->setPrototype(prototype);
                m_document.select({});
                useTool(m_placeTool);
            });
    connect(m_view, &Canvas::escaped, this, [this] {
        m_document.select({});
        startSelecting();
    });
    connect(m_view, &Canvas::menuWanted, this, &LevelPane::openMenu);
    connect(m_libraryTool, &LibraryTool::stamped, this,
            [this](const QString& name, const std::vector<physics::LevelObject>& objects) {
                // Selecting them would raise the inspector over the library.
                if (requireRoomFor(objects)) {
                    m_document.editObjects(
                        tr("Add %1").arg(name),
                        [&](physics::Level& level, const Selection& /*selection*/) {
                            editing::appendCopies(level, objects);
                        });
                }
            });
    showRules();
    showMode();
}

QAction* LevelPane::addTool(Tool* tool, const ActionDef& def)
{
    tool->setParent(this);
    QAction* action =
        m_toolGroup->addAction(makeToggle(this, def, false, [this, tool](bool) { useTool(tool); }));
    // Tools come before the switches.
    const auto firstSwitch = std::ranges::find(m_toolActions, nullptr, &QAction::actionGroup);
    if (m_header != nullptr) {
        m_header->insertAction(*firstSwitch, action);
    }
    m_toolActions.insert(firstSwitch, action);
    return action;
}

void LevelPane::createTools()
{
    addTool(new ObjectSelectTool(m_toolContext),
            {"tool-objects", tr("&Select and Move Objects"), lineIcon("select"), {Qt::Key_S}});
    addTool(new BrushTool(m_toolContext),
            {"tool-brush", tr("Material &Brush"), lineIcon("brush"), {Qt::Key_B}});
    addTool(new CameraTool(m_toolContext),
            {"tool-camera",
             tr("&Camera Frame"),
             lineIcon("camera"),
             {Qt::Key_K},
             tr("Shows what the game's camera sees, to drag and resize")});
    m_cameraAction = m_toolActions.back();
    connect(m_cameraAction, &QAction::triggered, this, [this] {
        const physics::Camera& camera = m_document.level().camera;
        m_document.select({});
        m_view->reveal(CameraTool::frameOf(camera, camera.maxWidth));
    });
    m_menu->addSection(LevelMenu::Place::World, [this](QMenu& menu, const Pointer& /*pointer*/) {
        if (!hasSelection()) {
            menu.addAction(m_cameraAction);
        }
    });
    m_toolActions << makeRememberedToggle(this,
                                          {"snap", tr("S&nap to Neighbours"), lineIcon("snap")},
                                          true, [this](bool isOn) { m_toolContext.snaps = isOn; })
                  << makeRememberedToggle(
                         this, {"drop-on-placing", tr("Drop New &Objects Into Place")}, true,
                         [this](bool isOn) { m_toolContext.dropsOnPlacing = isOn; });
    startSelecting();
}

void LevelPane::createViewActions()
{
    m_viewActions = {makeRememberedToggle(this,
                                          {"close-up",
                                           tr("Close-&up of the Structure"),
                                           lineIcon("close-up"),
                                           {Qt::Key_Z},
                                           tr("Off, the view reaches to the slingshot")},
                                          true,
                                          [this](bool isOn) {
                                              m_view->setFitView(isOn ? PictureView::Objects
                                                                      : PictureView::WholeLevel);
                                          }),
                     makeRememberedToggle(this, {"show-sketch", tr("Sketch &Behind the Level")},
                                          true,
                                          [this](bool isOn) { m_view->setShowsSketch(isOn); })};
}

QWidget* LevelPane::createHeader()
{
    QToolBar* bar = m_header = makeButtonRow(tr("Level tools"), this);
    addTitle(*bar, tr("Level"));
    // The inspector has a button for the camera.
    const auto hasIcon = [this](const QAction* action) {
        return !action->icon().isNull() && action != m_cameraAction;
    };
    for (const QList<QAction*>& group : {m_toolActions, m_arrange.transforms()}) {
        for (QAction* action : group | std::views::filter(hasIcon)) {
            bar->addAction(action);
        }
        bar->addSeparator();
    }
    auto* alignments = new QMenu(this);
    app::addActions(*alignments, m_arrange.alignments());
    addMenuButton(*bar, lineIcon("align-left"), tr("Align and Distribute"), alignments);
    addStretch(*bar);
    bar->addAction(m_viewActions.front());
    bar->addAction(makeAction(this, {"fit-level", tr("Fit the Level into View"), lineIcon("fit")},
                              [this] { m_view->fit(); }));
    return bar;
}

const QList<QAction*>& LevelPane::simulationActions() const
{
    return m_simulationBar->controls();
}

void LevelPane::useTool(Tool* tool)
{
    m_editTool = tool;
    m_arrange.setRotationTarget(tool == m_placeTool
                                    ? std::bind_front(&PlaceTool::rotateBy, m_placeTool)
                                    : std::function<void(double)>());
    m_simulation.setActive(false);
    m_view->setTool(tool);
    m_view->setFocus();
}

void LevelPane::startSelecting()
{
    m_toolActions.front()->trigger();
}

bool LevelPane::isPlacing() const
{
    return m_editTool == m_placeTool || m_editTool == m_libraryTool;
}

void LevelPane::openMenu(const Pointer& pointer)
{
    if (m_simulation.isActive()) {
        QMenu* menu = makeContextMenu(*m_view);
        menu->addActions(simulationActions());
        menu->popup(m_view->viewport()->mapToGlobal(m_view->mapFromScene(pointer.at)));
    } else if (isPlacing()) {
        startSelecting();
    } else {
        m_menu->open(pointer, m_placeTool->objectAt(pointer));
    }
}

void LevelPane::pickUp(const SavedStructure& structure)
{
    if (QAction* action = m_toolGroup->checkedAction()) {
        action->setChecked(false);
    }
    m_libraryTool->setStructure(structure);
    m_document.select({});
    useTool(m_libraryTool);
}

void LevelPane::chooseMaterial()
{
    m_toolContext.material = m_palette->material();
    m_document.editObjects(tr("Change Material"),
                           [this](physics::Level& level, const Selection& objects) {
                               editing::setMaterial(level, objects, m_toolContext.material);
                           });
}

void LevelPane::showRules()
{
    if (std::exchange(m_shownRules, m_document.project().storedRules) !=
        m_document.project().storedRules) {
        if (isPlacing()) {
            startSelecting();
        }
        m_palette->showRules(m_document.rules());
        m_toolContext.material = m_palette->material();
    }
}

void LevelPane::showMode()
{
    const bool isSimulating = m_simulation.isActive();
    m_palette->setVisible(!isSimulating);
    m_simulationBar->setVisible(isSimulating);
    m_arrange.setEnabled(!isSimulating);
    m_view->setTool(isSimulating ? m_pokeTool : m_editTool);
    Q_EMIT selectionChanged();
}

bool LevelPane::hasSelection() const
{
    return !m_document.selection().empty() && !m_simulation.isActive();
}

void LevelPane::selectAll()
{
    Selection all(m_document.level().objects.size());
    std::iota(all.begin(), all.end(), 0);
    startSelecting();
    m_document.select(all);
}

void LevelPane::deleteSelection()
{
    m_document.editObjects(tr("Delete"), [](physics::Level& level, Selection& objects) {
        editing::remove(level, std::exchange(objects, {}));
    });
}

void LevelPane::duplicateSelection()
{
    insertObjects(tr("Duplicate"), editing::copiesOf(m_document.level(), m_document.selection()));
}

void LevelPane::copySelection() const
{
    copyObjects(editing::copiesOf(m_document.level(), m_document.selection()), m_document.rules());
}

void LevelPane::insertObjects(const QString& stepName,
                              const std::vector<physics::LevelObject>& objects,
                              std::optional<QPointF> place)
{
    if (!requireRoomFor(objects)) {
        return;
    }
    editing::Cargo cargo(objects, m_document.rules());
    if (place) {
        cargo.centreOn(toWorld(*place));
        if (m_toolContext.dropsOnPlacing) {
            cargo.land(m_document.level());
        }
    }
    m_document.editObjects(stepName, [&](physics::Level& level, Selection& selection) {
        selection = editing::appendCopies(level, cargo.objects());
        if (!place) {
            editing::moveClear(level, selection, m_document.rules());
        }
    });
    pointOut(m_document.selection());
}

bool LevelPane::requireRoomFor(const std::vector<physics::LevelObject>& objects)
{
    if (std::ssize(m_document.level().objects) + std::ssize(objects) > LevelReader::mostObjects) {
        Q_EMIT remarked(tr("A level holds at most %L1 objects.").arg(LevelReader::mostObjects));
        return false;
    }
    return true;
}

void LevelPane::pointOut(const Selection& objects)
{
    startSelecting();
    m_document.select(objects);
    if (!objects.empty()) {
        m_view->reveal(toScene(editing::boundsOf(m_document.level(), objects, m_document.rules())));
    }
}

void LevelPane::pointOutSlingshot()
{
    pointOut({});
    m_view->reveal(slingshotAndBirdsArea(m_document.level(), m_document.rules()));
}

} // namespace topple::app
