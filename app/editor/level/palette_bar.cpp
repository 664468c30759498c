#include "app/editor/level/palette_bar.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/wording/level/plain_names.h"

#include <QActionGroup>
#include <QLayout>
#include <QtMath>

namespace topple::app {

using physics::ObjectKind;

PaletteBar::PaletteBar(QActionGroup& tools) : QToolBar(tr("Palette")), m_tools(tools)
{
    setAccessibleName(windowTitle());
    setIconSize({largestIcon, largestIcon});
    layout()->setContentsMargins(2, 1, 2, 1);
    layout()->setSpacing(0);
}

void PaletteBar::resizeEvent(QResizeEvent* event)
{
    // The icons shrink a little before any of them goes out of sight.
    constexpr int smallestIcon = 16;
    const int buttons = std::max(1, static_cast<int>(m_objects.size() + m_rules.materials.size()));
    const int side = std::clamp(
        iconSize().width() + qFloor(static_cast<double>(width() - sizeHint().width()) / buttons),
        smallestIcon, largestIcon);
    setIconSize({side, side});
    QToolBar::resizeEvent(event);
}

void PaletteBar::showRules(const physics::RuleSet& rules)
{
    m_rules = rules;
    clear();
    m_objects.clear();
    delete std::exchange(m_buttons, new QObject(this));
    if (physics::findNamed(rules.materials, m_material) == nullptr) {
        m_material = rules.materials.front().name;
    }
    addMaterials();
    app::addActions(*this, {nullptr});
    for (const physics::BlockType& type : rules.blocks) {
        addObject({.type = type.name}, PlainNames::block(type.name));
    }
    app::addActions(*this, {nullptr});
    for (const physics::TargetType& type : rules.pigs) {
        const physics::LevelObject pig{.kind = ObjectKind::Pig, .type = type.name};
        addObject(pig, PlainNames::of(pig));
    }
    for (const ObjectKind kind : {ObjectKind::Tnt, ObjectKind::Platform}) {
        addObject({.kind = kind}, PlainNames::of({.kind = kind}));
    }
    paintIcons();
}

void PaletteBar::addMaterials()
{
    auto* group = new QActionGroup(m_buttons);
    for (const physics::Material& material : m_rules.materials) {
        const ActionDef def{"material",
                            plainMenuText(PlainNames::material(material.name)),
                            materialIcon(material.name),
                            {},
                            tr("For new blocks, the brush and the selection")};
        QAction* action = makeToggle(m_buttons, def, material.name == m_material,
                                     [this, name = material.name](bool) {
                                         m_material = name;
                                         paintIcons();
                                         Q_EMIT materialChosen();
                                     });
        action->setObjectName("material-" + QString::fromStdString(material.name));
        addAction(group->addAction(action));
    }
}

void PaletteBar::addObject(const physics::LevelObject& prototype, const QString& name)
{
    QAction* action = makeToggle(m_buttons, {"add", plainMenuText(name)}, false,
                                 [this, prototype](bool) { Q_EMIT objectChosen(prototype); });
    const std::string fallback = prototype.kind == ObjectKind::Tnt ? "TNT" : "Platform";
    action->setObjectName(
        "add-" + QString::fromStdString(prototype.type.empty() ? fallback : prototype.type));
    addAction(m_tools.addAction(action));
    m_objects.emplace_back(action, prototype);
}

void PaletteBar::paintIcons()
{
    for (auto [action, object] : m_objects) {
        object.material = m_material;
        action->setIcon(objectIcon(object, m_rules));
    }
}

} // namespace topple::app
