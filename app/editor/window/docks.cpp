#include "app/editor/window/docks.h"

#include "app/editor/common/controls.h"
#include "app/editor/panels/birds_panel.h"
#include "app/editor/panels/difficulty_form.h"
#include "app/editor/panels/furnishing_panel.h"
#include "app/editor/panels/inspector.h"
#include "app/editor/panels/solution_form.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QScrollArea>

namespace topple::app {

QList<QAction*> addDocks(QMainWindow& window, Workspace& workspace, QWidget* problems)
{
    QList<QAction*> toggles;
    const auto add = [&](const char* id, const QString& title, QWidget* panel) {
        auto* dock = new QDockWidget(title);
        dock->setObjectName(id);
        dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
        dock->setWidget(panel);
        window.addDockWidget(Qt::RightDockWidgetArea, dock);
        toggles << dock->toggleViewAction();
        return dock;
    };
    QWidget* inspector = makeInspector(workspace.document);
    QDockWidget* first =
        add("inspector-dock", QCoreApplication::translate("Docks", "Inspector"), inspector);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    QDockWidget* furnish =
        add("furnish-dock", QCoreApplication::translate("Docks", "Furnish"),
            makeScrollingPage({new FurnishingPanel(workspace.document, workspace.furnisher)}));
    QDockWidget* playtest =
        add("playtest-dock", QCoreApplication::translate("Docks", "Playtest"),
            makeScrollingPage({new SolutionForm(workspace), new DifficultyForm(workspace)}));
    window.tabifyDockWidget(first, furnish);
    window.tabifyDockWidget(furnish, playtest);
    // Their tabs name them already.
    for (QDockWidget* dock : {first, furnish, playtest}) {
        dock->setTitleBarWidget(new QWidget);
    }
    first->raise();
    QDockWidget* birds = add("birds-dock", QCoreApplication::translate("Docks", "Birds"),
                             new BirdsPanel(workspace.document));
    QDockWidget* last =
        add("problems-dock", QCoreApplication::translate("Docks", "Problems"), problems);
    window.resizeDocks({first, birds, last}, {inspector->sizeHint().height() + 60, 90, 130},
                       Qt::Vertical);

    // What is selected is shown in the inspector, so that must be in sight.
    QObject::connect(&workspace.document, &Document::selectionChanged, first, [first, &workspace] {
        if (!workspace.document.selection().empty()) {
            first->raise();
        }
    });
    return toggles;
}

} // namespace topple::app
