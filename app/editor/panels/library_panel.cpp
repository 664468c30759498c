#include "app/editor/panels/library_panel.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/editor/level/level_menu.h"
#include "app/editor/level/level_pane.h"
#include "app/editor/level/tools/library_tool.h"
#include "app/editor/panels/library_list.h"
#include "app/formats/game/level_reader.h"
#include "physics/world/body.h"

#include <QEvent>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace topple::app {
namespace {

/// The structure alone on the ground, wherever it stood.
physics::Level showcaseOf(const SavedStructure& structure, const physics::RuleSet& rules)
{
    editing::Cargo cargo(structure.objects, rules);
    cargo.centreOn({0, rules.world.groundY + cargo.bounds().height() / 2});
    return {.slingshot = {-LevelReader::farthest, 0}, .objects = cargo.objects()};
}

} // namespace

LibraryPanel::LibraryPanel(Document& document, LevelPane& level)
    : m_document(document), m_level(level),
      m_list(new LibraryList(
          tr("Select a tower in the level and save it here, to use it again in any level."))),
      m_save(makeAction(this,
                        {"library-save",
                         tr("Sa&ve to Library…"),
                         lineIcon("library"),
                         {Qt::CTRL | Qt::Key_L},
                         tr("Keeps the selected objects, to stamp into any level")},
                        [this] { saveSelection(); })),
      m_rename(makeAction(this, {"library-rename", tr("Rename…"), lineIcon("pen")},
                          [this] { renameCurrent(); })),
      m_delete(makeAction(this, {"library-delete", tr("Delete from Library"), lineIcon("delete")},
                          [this] { deleteCurrent(); }))
{
    m_list->setObjectName("library");
    describe(*m_list, tr("Library"), tr("Click a structure and then the level, or drag it there"));
    QToolBar* bar = makeButtonRow(tr("Library tools"), this);
    bar->addAction(m_save);
    qobject_cast<QToolButton*>(bar->widgetForAction(m_save))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addStretch(*bar);
    bar->addActions({m_rename, m_delete});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->setSpacing(0);
    layout->addWidget(m_list);
    layout->addWidget(bar);

    level.menu().addActions(LevelMenu::Place::Grouping, {m_save});
    addContextMenu(*m_list, std::bind_front(&LibraryPanel::fillMenu, this));
    connect(&m_library, &StructureLibrary::changed, this, &LibraryPanel::showEntries);
    connect(&level, &Pane::selectionChanged, this, &LibraryPanel::updateActions);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.settings && isVisible()) {
            refresh();
        }
    });
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        m_currentPath = row < 0 ? QString() : m_library.entries()[row].path;
        updateActions();
    });
    connect(m_list, &QListWidget::itemClicked, this, &LibraryPanel::pickUp);
    connect(m_list, &QListWidget::itemActivated, this, &LibraryPanel::pickUp);
    connect(m_list, &LibraryList::dragStarted, this, &LibraryPanel::pickUp);
    connect(m_list, &LibraryList::dragged, this,
            [this](QPoint point, Qt::KeyboardModifiers keys) { dragTo(point, keys, false); });
    connect(m_list, &LibraryList::dropped, this,
            [this](QPoint point, Qt::KeyboardModifiers keys) { dragTo(point, keys, true); });
    updateActions();
}

// Another window may have changed the library while this one was not in use.
bool LibraryPanel::event(QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::WindowActivate) {
        refresh();
    }
    return QWidget::event(event);
}

std::optional<StructureLibrary::Entry> LibraryPanel::current() const
{
    const int row = m_list->currentRow();
    return row < 0 ? std::nullopt : std::optional(m_library.entries()[row]);
}

void LibraryPanel::refresh()
{
    m_library.refresh(m_document.project().storedRules);
}

void LibraryPanel::showEntries()
{
    const QSignalBlocker quiet(m_list);
    const std::shared_ptr<const StoredRules>& stored = m_document.project().storedRules;
    const physics::RuleSet& rules = stored->rules;
    m_list->clear();
    for (const StructureLibrary::Entry& entry : m_library.entries()) {
        const auto& [name, objects] = entry.structure;
        auto* item = new QListWidgetItem(name, m_list);
        QStringList tip{name};
        if (entry.damage.isEmpty()) {
            item->setIcon(levelIcon(showcaseOf(entry.structure, rules), {stored, &rules},
                                    LibraryList::thumbnail));
            tip << tr("%n object(s)", nullptr, static_cast<int>(objects.size()));
        } else {
            item->setIcon(lineIcon("warning"));
            tip << entry.damage;
        }
        if (std::ranges::any_of(objects, [&](const physics::LevelObject& object) {
                return !physics::bodyOf(object, rules);
            })) {
            tip << tr("Some of them are not in this level's rules.");
        }
        item->setToolTip(plainTip(tip.join('\n')));
        if (entry.path == m_currentPath) {
            m_list->setCurrentItem(item);
        }
    }
    updateActions();
}

void LibraryPanel::updateActions()
{
    const int row = m_list->currentRow();
    m_save->setEnabled(m_level.hasSelection());
    m_rename->setEnabled(row >= 0 && m_library.entries()[row].damage.isEmpty());
    m_delete->setEnabled(row >= 0);
}

void LibraryPanel::fillMenu(QMenu& menu)
{
    menu.addAction(tr("Stamp into the Level"), this, &LibraryPanel::pickUp)
        ->setEnabled(m_rename->isEnabled());
    app::addActions(menu, {m_rename, m_delete, nullptr, m_save});
}

void LibraryPanel::pickUp()
{
    const std::optional<StructureLibrary::Entry> entry = current();
    if (entry && entry->damage.isEmpty()) {
        m_level.pickUp(entry->structure);
    } else if (entry) {
        Q_EMIT m_level.remarked(entry->damage);
    }
}

void LibraryPanel::dragTo(QPoint point, Qt::KeyboardModifiers keys, bool isDropped)
{
    const Canvas& view = m_level.canvas();
    auto* tool = qobject_cast<LibraryTool*>(view.tool());
    if (tool == nullptr || !m_rename->isEnabled()) {
        return;
    }
    const QPoint place = view.viewport()->mapFromGlobal(point);
    const Pointer pointer{view.mapToScene(place), keys, view.pixel()};
    if (!view.isVisible() || !view.viewport()->rect().contains(place)) {
        tool->leave();
    } else if (isDropped) {
        tool->press(pointer);
        tool->release(pointer);
    } else {
        tool->move(pointer);
    }
    if (isDropped) {
        m_level.pointOut({});
    }
}

void LibraryPanel::saveSelection()
{
    // A build may change the selection while the dialog is open.
    SavedStructure structure{.objects =
                                 editing::copiesOf(m_document.level(), m_document.selection())};
    refresh();
    structure.name = askForName(this, tr("Save to Library"),
                                tr("Structure %1").arg(m_library.entries().size() + 1));
    if (structure.name.isEmpty()) {
        return;
    }
    try {
        m_currentPath = StructureLibrary::add(structure);
        refresh();
        Q_EMIT saved();
    } catch (const FileError& error) {
        showError(this, tr("The structure was not saved."), error.message());
    }
}

void LibraryPanel::renameCurrent()
{
    const std::optional<StructureLibrary::Entry> entry = current();
    if (!entry) {
        return;
    }
    try {
        if (const QString name = askForName(this, tr("Rename Structure"), entry->structure.name);
            !name.isEmpty()) {
            m_library.rename(*entry, name);
        }
    } catch (const FileError& error) {
        showError(this, tr("The structure was not renamed."), error.message());
    }
    refresh();
}

void LibraryPanel::deleteCurrent()
{
    const std::optional<StructureLibrary::Entry> entry = current();
    if (!entry || ask(this, tr("Delete “%1” from the library?").arg(entry->structure.name),
                      tr("This cannot be undone. Levels that use it keep their copies."),
                      {tr("&Delete"), tr("Cancel")}) != 0) {
        return;
    }
    try {
        StructureLibrary::remove(*entry);
    } catch (const FileError& error) {
        showError(this, tr("The structure was not deleted."), error.message());
    }
    refresh();
}

} // namespace topple::app
