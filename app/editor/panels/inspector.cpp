#include "app/editor/panels/inspector.h"

#include "app/editor/common/controls.h"
#include "app/editor/panels/build_settings_form.h"
#include "app/editor/panels/level_settings_form.h"
#include "app/editor/panels/selection_form.h"
#include "app/editor/structures/structure_form.h"

#include <QScrollArea>

namespace topple::app {

QWidget* makeInspector(Document& document, Structures& structures, QAction* cameraTool)
{
    auto* selection = new SelectionForm(document);
    auto* build = new BuildSettingsForm(document);
    auto* level = new LevelSettingsForm(document, cameraTool);
    QScrollArea* page =
        makeScrollingPage({new StructureForm(document, structures), selection, build, level});
    const auto showPage = [=, &document] {
        const bool hasSelection = !document.selection().empty();
        build->setVisible(!hasSelection);
        level->setVisible(!hasSelection);
        selection->setVisible(hasSelection);
    };
    QObject::connect(&document, &Document::selectionChanged, page, showPage);
    showPage();
    return page;
}

} // namespace topple::app
