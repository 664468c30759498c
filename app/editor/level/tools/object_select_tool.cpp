#include "app/editor/level/tools/object_select_tool.h"

#include "app/editor/common/selecting.h"
#include "app/editor/level/tools/handles.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"

namespace topple::app {
namespace {

constexpr double dragThreshold = 3; // Screen pixels.
constexpr double nudgeStep = 0.01;  // World units.
constexpr double angleStep = 15;    // Degrees.
/// Without Shift, an angle still clicks onto a multiple of 45 degrees from this near.
constexpr double angleMagnet = 3;

} // namespace

QString ObjectSelectTool::hint() const
{
    if ((m_gesture == Gesture::None ? m_hovered : m_gesture) == Gesture::Rotate) {
        return tr("Drag to turn. Shift turns in steps of 15°, Ctrl freely.");
    }
    if (editing::isOneGroup(level(), selection())) {
        return tr("Drag to move the group. Double-click to pick one object out of it.");
    }
    return selection().empty()
               ? tr("Click an object or drag round several. Pick from the palette to add one.")
               : tr("Drag to move (Shift keeps to one axis, Ctrl does not snap). Arrow keys nudge, "
                    "D drops.");
}

QCursor ObjectSelectTool::cursor() const
{
    switch (m_gesture == Gesture::None ? m_hovered : m_gesture) {
    case Gesture::Move:
    case Gesture::Slingshot:
        return Qt::SizeAllCursor;
    case Gesture::Rotate:
    case Gesture::Resize:
        return Qt::PointingHandCursor;
    case Gesture::None:
    case Gesture::Band:
        break;
    }
    return Qt::ArrowCursor;
}

ObjectSelectTool::Gesture ObjectSelectTool::gestureAt(const Pointer& pointer)
{
    if (const auto handle = handleAt(handlesOf(level(), selection(), rules(), pointer.pixel),
                                     pointer.at, pointer.pixel)) {
        m_side = handle->side;
        return handle->kind == Handle::Kind::Rotate ? Gesture::Rotate : Gesture::Resize;
    }
    if (objectAt(pointer)) {
        return Gesture::Move;
    }
    const bool isOnSlingshot =
        slingshotAndBirdsArea({.slingshot = level().slingshot}, rules()).contains(pointer.at);
    return isOnSlingshot ? Gesture::Slingshot : Gesture::Band;
}

void ObjectSelectTool::press(const Pointer& pointer)
{
    m_gesture = gestureAt(pointer);
    m_hasMoved = false;
    m_drag = {pointer.at, pointer.at};
    if (m_gesture != Gesture::Rotate && m_gesture != Gesture::Resize) {
        toolContext().document.select(selectionAt(pointer, selection()));
    }
    m_snapper.emplace(level(), selection(), rules());
}

void ObjectSelectTool::doubleClick(const Pointer& pointer)
{
    const std::optional<int> hit = objectAt(pointer);
    if (hit && level().objects[*hit].group != 0 && !pointer.keys.testFlag(Qt::ShiftModifier)) {
        toolContext().document.select({*hit});
    }
    press(pointer);
}

/// A click takes or leaves a whole group, unless a double click has picked a member out of it.
Selection ObjectSelectTool::selectionAt(const Pointer& pointer, const Selection& before) const
{
    const std::optional<int> hit = objectAt(pointer);
    Selection after = selectionAfterClick(before, hit, pointer.keys);
    if (!hit) {
        return after;
    }
    const Selection members = editing::withGroups(level(), {*hit});
    const auto selected = std::ranges::count_if(
        members, [&](int index) { return std::ranges::binary_search(selection(), index); });
    if (selected > 0 && selected < std::ssize(members)) {
        return after;
    }
    if (std::ranges::count(after, *hit) > 0) {
        after.insert(after.end(), members.begin(), members.end());
    } else {
        std::erase_if(after, [&](int index) { return std::ranges::binary_search(members, index); });
    }
    return after;
}

void ObjectSelectTool::move(const Pointer& pointer)
{
    if (m_gesture == Gesture::None) {
        m_hovered = gestureAt(pointer);
        return;
    }
    m_drag.setP2(pointer.at);
    m_hasMoved = m_hasMoved || m_drag.length() > dragThreshold * pointer.pixel;
    if (m_hasMoved && m_gesture != Gesture::Band) {
        toolContext().view.setPreview(dragged(pointer));
    }
}

physics::Level ObjectSelectTool::dragged(const Pointer& pointer)
{
    physics::Level result = level();
    const physics::Vec2 offset = toWorld(m_drag.p2() - m_drag.p1());
    if (m_gesture == Gesture::Move) {
        dragSelection(result, pointer);
    } else if (m_gesture == Gesture::Rotate) {
        turnSelection(result, pointer);
    } else if (m_gesture == Gesture::Resize) {
        editing::stretch(result.objects[selection().front()], m_side, offset, rules());
    } else {
        // It stays on the ground unless it is lifted on purpose.
        const bool isLifted = std::abs(m_drag.dy()) > 4 * dragThreshold * pointer.pixel;
        result.slingshot =
            physics::tidied(result.slingshot + physics::Vec2{offset.x, isLifted ? offset.y : 0});
        if (isLifted && editing::footingOf(result, rules()) == editing::Footing::Stands) {
            editing::standSlingshot(result, rules());
        }
    }
    return result;
}

void ObjectSelectTool::dragSelection(physics::Level& level, const Pointer& pointer)
{
    physics::Vec2 offset = toWorld(m_drag.p2() - m_drag.p1());
    physics::Vec2 freedom{1, 1};
    if (pointer.keys.testFlag(Qt::ShiftModifier)) {
        freedom =
            std::abs(offset.x) > std::abs(offset.y) ? physics::Vec2{1, 0} : physics::Vec2{0, 1};
    }
    const auto restricted = [&](physics::Vec2 move) {
        return physics::Vec2{move.x * freedom.x, move.y * freedom.y};
    };
    offset = restricted(offset);
    if (m_snapper) {
        m_snap = snapOf(*m_snapper, editing::boundsOf(level, selection(), rules()).shifted(offset),
                        pointer);
    }
    editing::translate(level, selection(), offset + restricted(m_snap.offset));
}

void ObjectSelectTool::turnSelection(physics::Level& level, const Pointer& pointer) const
{
    const QPointF pivot = toScene(editing::boundsOf(level, selection(), rules()).centre());
    // For a lone object the steps count from upright, and for several from where they were.
    const double start =
        selection().size() == 1 ? level.objects[selection().front()].pose.rotation : 0;
    double angle = start + QLineF(pivot, m_drag.p1()).angleTo({pivot, m_drag.p2()});
    if (pointer.keys.testFlag(Qt::ShiftModifier)) {
        angle -= std::remainder(angle, angleStep);
    } else if (!pointer.keys.testFlag(Qt::ControlModifier) &&
               std::abs(std::remainder(angle, 45)) < angleMagnet) {
        angle -= std::remainder(angle, 45);
    }
    editing::rotate(level, selection(), angle - start, rules());
}

void ObjectSelectTool::release(const Pointer& pointer)
{
    move(pointer);
    const Gesture gesture = std::exchange(m_gesture, Gesture::None);
    m_snap = {};
    if (gesture == Gesture::Band && m_hasMoved) {
        const physics::Box band = physics::Box{}
                                      .shifted(toWorld(m_drag.p1()))
                                      .hull(physics::Box{}.shifted(toWorld(m_drag.p2())));
        Selection objects =
            editing::withGroups(level(), editing::objectsTouching(level(), band, rules()));
        objects.insert(objects.end(), selection().begin(), selection().end());
        toolContext().document.select(objects);
    } else if (gesture == Gesture::Move && !m_hasMoved &&
               !pointer.keys.testFlag(Qt::ShiftModifier)) {
        toolContext().document.select(selectionAt(pointer, {}));
    } else if (gesture != Gesture::None) {
        const std::map<Gesture, QString> names{{Gesture::Move, tr("Move")},
                                               {Gesture::Rotate, tr("Rotate")},
                                               {Gesture::Resize, tr("Resize Platform")},
                                               {Gesture::Slingshot, tr("Move Slingshot")},
                                               {Gesture::Band, {}}};
        commitPreview(names.at(gesture));
    }
}

bool ObjectSelectTool::keyPress(const QKeyEvent& event)
{
    const QPointF nudge = nudgeOf(event) * nudgeStep;
    if (!nudge.isNull()) {
        toolContext().document.editObjects(
            tr("Nudge"), [&](physics::Level& level, const Selection& objects) {
                editing::translate(level, objects, {nudge.x(), -nudge.y()});
            });
    }
    return !nudge.isNull();
}

bool ObjectSelectTool::cancel()
{
    toolContext().view.setPreview({});
    m_snap = {};
    return std::exchange(m_gesture, Gesture::None) != Gesture::None;
}

void ObjectSelectTool::paint(QPainter& painter, double pixel) const
{
    if (m_gesture == Gesture::Band && m_hasMoved) {
        paintRubberBand(painter, QRectF(m_drag.p1(), m_drag.p2()), pixel);
    }
    paintGuides(painter, m_snap, pixel);
    if (m_gesture != Gesture::Move || !m_hasMoved) {
        paintHandles(painter,
                     handlesOf(toolContext().view.shownLevel(), selection(), rules(), pixel),
                     pixel);
    }
}

} // namespace topple::app
