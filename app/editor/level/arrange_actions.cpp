#include "app/editor/level/arrange_actions.h"

#include "app/editor/common/icons.h"
#include "generator/building/building.h"
#include "generator/editing/editing.h"

namespace topple::app {

using editing::Alignment;
using editing::Axis;

ArrangeActions::ArrangeActions(Document& document) : m_document(document)
{
    const auto mirror = [this](Axis axis) -> Change {
        return [this, axis](physics::Level& level, const Selection& objects) {
            editing::mirror(level, objects, axis, m_document.rules());
        };
    };
    m_pin = makeToggle(this,
                       {"pin",
                        tr("&Pinned"),
                        lineIcon("pin"),
                        {},
                        tr("Pinned objects stay when the sketch changes; others are rebuilt")},
                       false, [this](bool isPinned) { setPinned(isPinned); });
    m_leastSelected.emplace_back(m_pin, 1);
    m_transforms = {
        addRotation(
            {"rotate-left", tr("Rotate &Left"), lineIcon("rotate-left"), {Qt::Key_BracketLeft}},
            90),
        addRotation(
            {"rotate-right", tr("Rotate &Right"), lineIcon("rotate-right"), {Qt::Key_BracketRight}},
            -90),
        addRotation({"tilt-left", tr("Rotate Left by 15°"), {}, {Qt::Key_Comma}}, 15),
        addRotation({"tilt-right", tr("Rotate Right by 15°"), {}, {Qt::Key_Period}}, -15),
        add({"mirror-x", tr("&Mirror Left to Right"), lineIcon("mirror-x"), {Qt::Key_X}}, 1,
            mirror(Axis::X)),
        add({"mirror-y", tr("Mirror &Top to Bottom"), lineIcon("mirror-y"), {Qt::Key_Y}}, 1,
            mirror(Axis::Y)),
        add({"drop", tr("&Drop Until It Rests"), lineIcon("drop"), {Qt::Key_D}}, 1,
            [this](physics::Level& level, const Selection& objects) {
                editing::dropWithGroups(level, objects, m_document.rules());
            }),
        m_pin};
    createAlignments();
    m_grouping = {add({"group",
                       tr("&Group"),
                       lineIcon("group"),
                       {Qt::CTRL | Qt::Key_J},
                       tr("Joins the objects, so that they are selected and moved as one")},
                      2, editing::group),
                  add({"ungroup", tr("&Ungroup"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_J}}, 1,
                      editing::ungroup)};

    m_discardEdits =
        makeAction(this,
                   {"discard-edits",
                    tr("Discard Hand &Edits"),
                    {},
                    {},
                    tr("Builds the level afresh from the sketch alone")},
                   [this] {
                       m_document.edit(m_discardEdits->iconText(), [](Project& project) {
                           project.level.objects.clear();
                           project.level.areBirdsPinned = false;
                           project.memory.objects.clear();
                           project.memory.outdate(building::Need::FreshStart);
                           // Only where the sheet is the world do structures have settings to keep.
                           project.memory =
                               project.frame ? project.memory : building::BuildMemory{};
                           project.isLevelStale = true;
                       });
                   });
    connect(&document, &Document::selectionChanged, this, &ArrangeActions::update);
    connect(&document, &Document::changed, this, &ArrangeActions::update);
    update();
}

void ArrangeActions::createAlignments()
{
    const auto align = [this](const char* id, const QString& text, Alignment alignment) {
        return add({id, text, lineIcon(id)}, 2,
                   [this, alignment](physics::Level& level, const Selection& objects) {
                       editing::align(level, objects, alignment, m_document.rules());
                   });
    };
    const auto distribute = [this](const char* id, const QString& text, Axis axis) {
        return add({id, text, lineIcon(id)}, 3,
                   [this, axis](physics::Level& level, const Selection& objects) {
                       editing::distribute(level, objects, axis, m_document.rules());
                   });
    };
    m_alignments = {align("align-left", tr("Align &Left"), Alignment::Left),
                    align("align-centre-x", tr("Align &Centres"), Alignment::CentreX),
                    align("align-right", tr("Align &Right"), Alignment::Right),
                    nullptr,
                    align("align-top", tr("Align &Top"), Alignment::Top),
                    align("align-centre-y", tr("Align &Middles"), Alignment::CentreY),
                    align("align-bottom", tr("Align &Bottom"), Alignment::Bottom),
                    nullptr,
                    distribute("distribute-x", tr("Distribute &Across"), Axis::X),
                    distribute("distribute-y", tr("Distribute &Upwards"), Axis::Y)};
}

QAction* ArrangeActions::add(const ActionDef& def, int leastSelected, const Change& change)
{
    QAction* action = makeAction(this, def, [this, change, name = QString(def.text).remove('&')] {
        m_document.editObjects(name, change);
    });
    m_leastSelected.emplace_back(action, leastSelected);
    return action;
}

QAction* ArrangeActions::addRotation(const ActionDef& def, double degrees)
{
    m_rotations << add(def, 1, [this, degrees](physics::Level& level, const Selection& objects) {
        if (m_rotationTarget) {
            m_rotationTarget(degrees);
        } else {
            editing::rotate(level, objects, degrees, m_document.rules());
        }
    });
    return m_rotations.back();
}

void ArrangeActions::setRotationTarget(std::function<void(double)> target)
{
    m_rotationTarget = std::move(target);
    update();
}

void ArrangeActions::setEnabled(bool isEnabled)
{
    m_isEnabled = isEnabled;
    update();
}

void ArrangeActions::setPinned(bool isPinned)
{
    m_document.edit(isPinned ? tr("Pin") : tr("Unpin"), [&](Project& project) {
        for (const int index : m_document.selection()) {
            if (isPinned) {
                project.level.objects[index].isPinned = true;
            } else {
                building::unpin(project.level, index, project.memory, project.rules());
            }
        }
    });
}

void ArrangeActions::update()
{
    const Selection& selection = m_document.selection();
    for (const auto& [action, least] : m_leastSelected) {
        action->setEnabled(m_isEnabled && (std::ssize(selection) >= least ||
                                           (m_rotationTarget && m_rotations.contains(action))));
    }
    const physics::Level& level = m_document.level();
    const auto isGrouped = [&](int index) { return level.objects[index].group != 0; };
    m_grouping.front()->setEnabled(m_grouping.front()->isEnabled() &&
                                   !editing::isOneGroup(level, selection));
    m_grouping.back()->setEnabled(m_isEnabled && std::ranges::any_of(selection, isGrouped));
    m_pin->setChecked(!selection.empty() && std::ranges::all_of(selection, [&](int index) {
        return m_document.level().objects[index].isPinned;
    }));
    m_discardEdits->setEnabled(m_document.hasHandEdits() && !m_document.drawing().isEmpty());
}

} // namespace topple::app
