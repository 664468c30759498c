#include "app/editor/window/menus.h"

#include "app/editor/common/controls.h"
#include "app/editor/pack/pack_actions.h"
#include "app/editor/play/play_pane.h"
#include "app/editor/sketch/samples.h"
#include "app/editor/window/edit_actions.h"
#include "app/editor/window/export_actions.h"
#include "app/editor/window/file_actions.h"
#include "app/editor/window/help.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/preferences.h"
#include "app/editor/window/side_windows.h"

#include <QApplication>
#include <QMenuBar>

namespace topple::app {
namespace {

using Actions = QList<QAction*>;

/// The groups, with a separator between them.
Actions inGroups(const QList<Actions>& groups)
{
    Actions all;
    for (const Actions& group : groups) {
        if (!all.empty()) {
            all.append(nullptr);
        }
        all += group;
    }
    return all;
}

QAction* submenuOf(QWidget& window, const QString& title, const Actions& actions)
{
    auto* menu = new QMenu(title, &window);
    addActions(*menu, actions);
    return menu->menuAction();
}

Actions fileMenu(QWidget& window, const MenuSources& from)
{
    FileActions& files = from.files;
    Actions sampleActions;
    for (const Sample& sample : samples() + QList{samplePack()}) {
        sampleActions << makeAction(&window, {"sample", sample.title},
                                    [&files, sample] { files.open(sample.path); });
    }
    QAction* newWindow = makeAction(
        &window,
        {"new-window", MainWindow::tr("New &Window"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_N}},
        [] { MainWindow::openNew(); });
    QAction* close =
        makeAction(&window, {"close", MainWindow::tr("&Close Window"), {}, {Qt::CTRL | Qt::Key_W}},
                   [&window] { window.close(); });
    QAction* quit =
        makeAction(&window, {"quit", MainWindow::tr("&Quit"), {}, {Qt::CTRL | Qt::Key_Q}},
                   QApplication::closeAllWindows);
    return inGroups(
        {{files.newAction(), newWindow, files.openAction(), files.recentMenu()->menuAction(),
          submenuOf(window, MainWindow::tr("Open Sa&mple"), sampleActions)},
         {from.sideWindows.generateAction(), from.sideWindows.analyseAction()},
         {files.saveAction(), files.saveAsAction()},
         from.exports.all(),
         from.game,
         {close, quit}});
}

Actions levelMenu(QWidget& window, const MenuSources& from)
{
    const ArrangeActions& arrange = from.level.arrangeActions();
    QAction* alignments =
        submenuOf(window, MainWindow::tr("&Align and Distribute"), arrange.alignments());
    return inGroups({from.level.toolActions(), arrange.grouping() + Actions{from.saveToLibrary},
                     arrange.transforms() + Actions{alignments}, Actions{arrange.discardEdits()}});
}

Actions testMenu(QWidget& window, const MenuSources& from)
{
    QAction* solves = makeRememberedToggle(
        &window, {"solve-automatically", MainWindow::tr("S&olve in the Background")}, true,
        [&workspace = from.workspace](bool isOn) { workspace.playtester.setAutomatic(isOn); });
    return inGroups(
        {from.modes + Actions{from.play.playPackAction(), from.sideWindows.agentAction()},
         from.level.simulationActions(), from.play.controls(), Actions{solves}});
}

} // namespace

void addMenus(QMainWindow& window, const MenuSources& from)
{
    const auto add = [&window](const QString& title, const Actions& actions) {
        addActions(*window.menuBar()->addMenu(title), actions);
    };
    add(MainWindow::tr("&File"), fileMenu(window, from));
    add(MainWindow::tr("&Edit"), inGroups({from.edits.history(), from.edits.clipboard()}));
    add(MainWindow::tr("&View"),
        inGroups({from.edits.zoom(), from.sketch.overlayActions(), from.level.viewActions(),
                  from.panels, Preferences::menus(window)}));
    add(MainWindow::tr("&Sketch"),
        from.sketch.toolActions() + Actions{from.sketch.removePictureAction()});
    add(MainWindow::tr("&Level"), levelMenu(window, from));
    add(MainWindow::tr("&Pack"), from.pack.all());
    add(MainWindow::tr("&Test"), testMenu(window, from));
    add(MainWindow::tr("&Help"), helpActions(window));
}

} // namespace topple::app
