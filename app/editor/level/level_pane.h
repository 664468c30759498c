#pragma once

#include "app/editor/common/pane.h"
#include "app/editor/level/arrange_actions.h"
#include "app/editor/level/tools/level_tool.h"

class QActionGroup;
class QToolBar;

namespace topple::app {

class LevelMenu;
class LibraryTool;
class PaletteBar;
class PlaceTool;
class PokeTool;
class SimulationBar;
struct ActionDef;
struct SavedStructure;

/// The level with its tools and palette, or with the controls of the simulation.
class LevelPane : public Pane {
    Q_OBJECT

public:
    LevelPane(Document& document, const Builder& builder, const Checker& checker,
              LiveSimulation& simulation);

    [[nodiscard]] LevelView& canvas() override { return *m_view; }
    [[nodiscard]] const ArrangeActions& arrangeActions() const { return m_arrange; }
    [[nodiscard]] const QList<QAction*>& toolActions() const { return m_toolActions; }
    [[nodiscard]] const QList<QAction*>& viewActions() const { return m_viewActions; }
    [[nodiscard]] const QList<QAction*>& simulationActions() const;
    [[nodiscard]] QAction* cameraAction() const { return m_cameraAction; }
    [[nodiscard]] LevelMenu& menu() const { return *m_menu; }

    /// Takes the tool over, and lists it after the others.
    QAction* addTool(Tool* tool, const ActionDef& def);

    [[nodiscard]] bool hasSelection() const override;
    void selectAll() override;
    void deleteSelection() override;
    void duplicateSelection() override;
    void copySelection() const override;
    /// Adds the objects at a place in the scene, and selects them. Without one they go where they
    /// were, or beside that if it is taken.
    void insertObjects(const QString& stepName, const std::vector<physics::LevelObject>& objects,
                       std::optional<QPointF> place = {});
    /// Each click then stamps it into the level.
    void pickUp(const SavedStructure& structure);
    /// Selects the objects, and brings them into view.
    void pointOut(const Selection& objects);
    void pointOutSlingshot();

private:
    void createTools();
    void createViewActions();
    [[nodiscard]] QWidget* createHeader();
    void useTool(Tool* tool);
    void startSelecting();
    [[nodiscard]] bool isPlacing() const;
    void openMenu(const Pointer& pointer);
    /// Says so if there is none.
    [[nodiscard]] bool requireRoomFor(const std::vector<physics::LevelObject>& objects);
    void chooseMaterial();
    void showRules();
    void showMode();

    Document& m_document;
    LiveSimulation& m_simulation;
    LevelView* m_view;
    LevelToolContext m_toolContext;
    ArrangeActions m_arrange;
    QActionGroup* m_toolGroup;
    PaletteBar* m_palette;
    SimulationBar* m_simulationBar;
    PlaceTool* m_placeTool;
    PokeTool* m_pokeTool;
    LibraryTool* m_libraryTool;
    LevelMenu* m_menu;
    QToolBar* m_header = nullptr;
    QAction* m_cameraAction = nullptr;
    Tool* m_editTool = nullptr; ///< The one to go back to after simulating.
    std::shared_ptr<const StoredRules> m_shownRules;
    QList<QAction*> m_toolActions;
    QList<QAction*> m_viewActions;
};

} // namespace topple::app
