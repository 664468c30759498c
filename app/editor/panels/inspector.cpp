#include "app/editor/panels/inspector.h"

#include "app/editor/panels/build_settings_form.h"
#include "app/editor/panels/level_settings_form.h"
#include "app/editor/panels/selection_form.h"

#include <QScrollBar>
#include <QVBoxLayout>

namespace topple::app {

Inspector::Inspector(Document& document)
{
    auto* selection = new SelectionForm(document);
    auto* build = new BuildSettingsForm(document);
    auto* level = new LevelSettingsForm(document);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(selection);
    layout->addWidget(build);
    layout->addWidget(level);
    layout->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Inspector"));

    const auto showPage = [=, &document] {
        const bool hasSelection = !document.selection().empty();
        build->setVisible(!hasSelection);
        level->setVisible(!hasSelection);
        selection->setVisible(hasSelection);
    };
    connect(&document, &Document::selectionChanged, this, showPage);
    showPage();
    setMinimumWidth(page->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
}

QSize Inspector::sizeHint() const
{
    return {minimumWidth(), widget()->sizeHint().height()};
}

} // namespace topple::app
