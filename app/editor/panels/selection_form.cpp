#include "app/editor/panels/selection_form.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/formats/game/level_reader.h"
#include "app/wording/level/plain_names.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

#include <ranges>

namespace topple::app {
namespace {

using physics::Level;
using physics::LevelObject;
using physics::ObjectKind;

constexpr int fieldDecimals = 4;
constexpr double leastScale = 0.05;
// A field's minimum reads "Mixed". From this one, a step up is a whole turn.
constexpr double mixedRotation = -375;

/// A lone object's own centre, or the middle of several.
physics::Vec2 positionOf(const Level& level, const Selection& objects,
                         const physics::RuleSet& rules)
{
    return objects.size() == 1 ? level.objects[objects.front()].pose.position
                               : editing::boundsOf(level, objects, rules).centre();
}

/// Shows the value that the objects of a kind share, or none. Returns whether there are any.
bool showShared(QComboBox& box, const std::vector<LevelObject>& objects, ObjectKind kind,
                std::string LevelObject::* field)
{
    std::set<std::string> values;
    for (const LevelObject& object : objects) {
        if (object.kind == kind) {
            values.insert(object.*field);
        }
    }
    box.setCurrentIndex(values.size() == 1 ? box.findData(QString::fromStdString(*values.begin()))
                                           : -1);
    return !values.empty();
}

/// Shows the number that the objects share, or else the field's minimum, which reads "Mixed".
void showShared(QDoubleSpinBox& field, const std::vector<LevelObject>& objects,
                const std::function<double(const LevelObject&)>& numberOf)
{
    const auto [least, most] = std::ranges::minmax(objects | std::views::transform(numberOf));
    showNumber(field, least == most ? least : field.minimum());
}

} // namespace

SelectionForm::SelectionForm(Document& document)
    : m_document(document), m_form(new QFormLayout(this)), m_title(makeHeading({})),
      m_notes(makeLabel())
{
    m_title->setWordWrap(true);
    m_form->addRow(m_title);
    const auto retype = [this](ObjectKind kind) {
        return [this, kind](Level& level, const Selection& objects, const std::string& type) {
            editing::retype(level, objects, kind, type, m_document.rules());
        };
    };
    m_blockType = addChoice("block-type", tr("Shape"), retype(ObjectKind::Block));
    m_material = addChoice("material", tr("Material"), editing::setMaterial);
    m_pigType = addChoice("pig-type", tr("Pig"), retype(ObjectKind::Pig));

    const auto moveAlong = [this](physics::Vec2 axis) -> Edit {
        return [this, axis](Level& level, const Selection& objects, double value) {
            editing::translate(
                level, objects,
                axis * (value - positionOf(level, objects, m_document.rules()).dot(axis)));
        };
    };
    const auto sizeAlong = [this](double physics::Vec2::* axis) -> Edit {
        return [this, axis](Level& level, const Selection& objects, double size) {
            const physics::Shape& basic = m_document.rules().platform;
            const physics::Vec2 scale = physics::tidied({size / basic.width, size / basic.height});
            for (const int index : objects) {
                level.objects[index].scale.*axis = std::max(scale.*axis, leastScale);
            }
        };
    };
    constexpr double far = LevelReader::farthest;
    m_x = addNumber(makeNumberField("x", -far, far, fieldDecimals, 0.1), tr("Across"),
                    tr("Where its centre is, from left to right"), moveAlong({1, 0}));
    m_y = addNumber(makeNumberField("y", -far, far, fieldDecimals, 0.1), tr("Up"),
                    tr("Where its centre is, from bottom to top"), moveAlong({0, 1}));
    m_rotation = addNumber(makeNumberField("rotation", mixedRotation, 360, 2, 15), tr("Rotation"),
                           tr("Degrees counter-clockwise, each about its own centre"),
                           [](Level& level, const Selection& objects, double degrees) {
                               for (const int index : objects) {
                                   level.objects[index].pose.rotation =
                                       physics::tidiedAngle(degrees);
                               }
                           });
    m_width = addNumber(makeNumberField("platform-width", 0, 1000, fieldDecimals, 0.5), tr("Width"),
                        tr("Of each selected platform"), sizeAlong(&physics::Vec2::x));
    m_height =
        addNumber(makeNumberField("platform-height", 0, 1000, fieldDecimals, 0.5), tr("Height"),
                  tr("Of each selected platform"), sizeAlong(&physics::Vec2::y));
    for (QDoubleSpinBox* field : {m_rotation, m_width, m_height}) {
        field->setSpecialValueText(tr("Mixed"));
    }
    m_notes->setWordWrap(true);
    m_notes->setForegroundRole(QPalette::PlaceholderText);
    m_form->addRow(m_notes);

    connect(&document, &Document::changed, this, &SelectionForm::showSelection);
    connect(&document, &Document::selectionChanged, this, &SelectionForm::showSelection);
}

QDoubleSpinBox* SelectionForm::addNumber(QDoubleSpinBox* field, const QString& label,
                                         const QString& tip, const Edit& edit)
{
    addField(*m_form, label, field, tip);
    connect(field, &QDoubleSpinBox::valueChanged, this, [this, label, edit](double value) {
        m_document.editObjects(
            tr("Change %1").arg(label),
            [&](Level& level, const Selection& objects) { edit(level, objects, value); });
    });
    return field;
}

QComboBox* SelectionForm::addChoice(
    const char* id, const QString& label,
    const std::function<void(Level&, const Selection&, const std::string&)>& edit)
{
    auto* box = new QComboBox;
    box->setObjectName(id);
    box->setPlaceholderText(tr("Mixed"));
    box->setMaxVisibleItems(16);
    addField(*m_form, label, box, tr("Changes all that are selected"));
    connect(box, &QComboBox::activated, this, [this, box, label, edit] {
        const std::string value = box->currentData().toString().toStdString();
        m_document.editObjects(
            tr("Change %1").arg(label),
            [&](Level& level, const Selection& objects) { edit(level, objects, value); });
    });
    return box;
}

void SelectionForm::showChoices(const std::vector<LevelObject>& objects)
{
    const physics::RuleSet& rules = m_document.rules();
    if (std::exchange(m_listedRules, m_document.project().storedRules) !=
        m_document.project().storedRules) {
        for (QComboBox* box : {m_blockType, m_material, m_pigType}) {
            box->clear();
        }
        for (const physics::BlockType& type : rules.blocks) {
            m_blockType->addItem(
                objectIcon({.type = type.name, .material = rules.materials.front().name}, rules),
                PlainNames::block(type.name), QString::fromStdString(type.name));
        }
        for (const physics::Material& material : rules.materials) {
            m_material->addItem(materialIcon(material.name), PlainNames::material(material.name),
                                QString::fromStdString(material.name));
        }
        for (const physics::TargetType& type : rules.pigs) {
            m_pigType->addItem(objectIcon({.kind = ObjectKind::Pig, .type = type.name}, rules),
                               PlainNames::pig(type.name), QString::fromStdString(type.name));
        }
    }
    m_form->setRowVisible(m_blockType,
                          showShared(*m_blockType, objects, ObjectKind::Block, &LevelObject::type));
    m_form->setRowVisible(
        m_material, showShared(*m_material, objects, ObjectKind::Block, &LevelObject::material));
    m_form->setRowVisible(m_pigType,
                          showShared(*m_pigType, objects, ObjectKind::Pig, &LevelObject::type));
}

void SelectionForm::showSelection()
{
    const std::vector<LevelObject> objects =
        editing::copiesOf(m_document.level(), m_document.selection());
    if (objects.empty()) {
        return;
    }
    const LevelObject& first = objects.front();
    const int count = static_cast<int>(objects.size());
    const QString several = editing::isOneGroup(m_document.level(), m_document.selection())
                                ? tr("Group of %n object(s)", nullptr, count)
                                : tr("%n object(s)", nullptr, count);
    m_title->setText(count == 1 ? PlainNames::of(first) : several);
    showChoices(objects);
    const physics::Vec2 position =
        positionOf(m_document.level(), m_document.selection(), m_document.rules());
    showNumber(*m_x, position.x);
    showNumber(*m_y, position.y);
    showShared(*m_rotation, objects, [](const LevelObject& object) {
        return physics::tidiedAngle(object.pose.rotation);
    });
    const physics::Shape& basic = m_document.rules().platform;
    showShared(*m_width, objects,
               [&](const LevelObject& object) { return std::abs(object.scale.x) * basic.width; });
    showShared(*m_height, objects,
               [&](const LevelObject& object) { return std::abs(object.scale.y) * basic.height; });
    const bool arePlatforms = std::ranges::count(objects, ObjectKind::Platform,
                                                 &LevelObject::kind) == std::ssize(objects);
    m_form->setRowVisible(m_width, arePlatforms);
    m_form->setRowVisible(m_height, arePlatforms);

    const physics::Box bounds =
        editing::boundsOf(m_document.level(), m_document.selection(), m_document.rules());
    QStringList notes{
        tr("%L1 wide, %L2 high").arg(bounds.width(), 0, 'f', 3).arg(bounds.height(), 0, 'f', 3)};
    const physics::Extras extras = objects.size() == 1 ? first.extras : physics::Extras{};
    for (const auto& [name, value] : extras.attributes) {
        notes << QString("%1 = %2")
                     .arg(QString::fromStdString(name), QString::fromStdString(value))
                     .left(80);
    }
    m_notes->setText(notes.mid(0, 12).join('\n'));
}

} // namespace topple::app
