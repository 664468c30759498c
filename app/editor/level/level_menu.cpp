#include "app/editor/level/level_menu.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/level/arrange_actions.h"
#include "app/render/scene_units.h"
#include "app/wording/level/plain_names.h"

#include <QMenu>

namespace topple::app {

LevelMenu::LevelMenu(Document& document, const ArrangeActions& arrange, Canvas& view)
    : QObject(&view), m_document(document), m_arrange(arrange), m_view(view)
{
    addActions(Place::Grouping, arrange.grouping());
    addSection(Place::Arranging, [this](QMenu& menu, const Pointer& pointer) {
        if (m_document.selection().empty()) {
            addWorld(menu, toWorld(pointer.at));
        } else {
            addArranging(menu);
        }
    });
}

void LevelMenu::addSection(Place place, Section section)
{
    m_sections[place].push_back(std::move(section));
}

void LevelMenu::addActions(Place place, const QList<QAction*>& actions)
{
    addSection(place, [actions](QMenu& menu, const Pointer& /*pointer*/) {
        for (QAction* action : actions) {
            if (action->isEnabled()) {
                menu.addAction(action);
            }
        }
    });
}

void LevelMenu::open(const Pointer& pointer, std::optional<int> hit)
{
    if (!hit) {
        m_document.select({});
    } else if (!std::ranges::binary_search(m_document.selection(), *hit)) {
        m_document.select(editing::withGroups(m_document.level(), {*hit}));
    }
    QMenu* menu = makeContextMenu(m_view);
    for (const auto& [place, sections] : m_sections) {
        for (const Section& section : sections) {
            section(*menu, pointer);
        }
        menu->addSeparator();
    }
    connect(&m_document, &Document::replaced, menu, &QWidget::close);
    menu->popup(m_view.viewport()->mapToGlobal(m_view.mapFromScene(pointer.at)));
}

void LevelMenu::addArranging(QMenu& menu) const
{
    addMaterials(menu);
    for (QAction* action : m_arrange.transforms()) {
        // Those without an icon are the fine steps, which are for the keyboard.
        if (!action->icon().isNull()) {
            menu.addAction(action);
        }
    }
    if (editing::unitsOf(m_document.level(), m_document.selection()).size() > 1) {
        app::addActions(*menu.addMenu(tr("Align and Distribute")), m_arrange.alignments());
    }
}

void LevelMenu::addMaterials(QMenu& menu) const
{
    if (std::ranges::none_of(m_document.selection(), [this](int index) {
            return m_document.level().objects[index].kind == physics::ObjectKind::Block;
        })) {
        return;
    }
    QMenu* materials = menu.addMenu(tr("Material"));
    for (const physics::Material& material : m_document.rules().materials) {
        const std::string& name = material.name;
        materials->addAction(
            materialIcon(name), plainMenuText(PlainNames::material(name)), this, [this, name] {
                m_document.editObjects(tr("Change Material"),
                                       [&](physics::Level& level, const Selection& objects) {
                                           editing::setMaterial(level, objects, name);
                                       });
            });
    }
}

void LevelMenu::addWorld(QMenu& menu, physics::Vec2 place) const
{
    menu.addAction(lineIcon("slingshot"), tr("Stand the Slingshot Here"), this, [this, place] {
        m_document.edit(tr("Move Slingshot"), [&](Project& project) {
            project.level.slingshot =
                physics::tidied(place + physics::Vec2{0, project.rules().post.below});
            editing::standSlingshot(project.level, project.rules());
        });
    });
    menu.addAction(lineIcon("fit"), tr("Fit the Level into View"), &m_view, &Canvas::fit);
}

} // namespace topple::app
