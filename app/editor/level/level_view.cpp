#include "app/editor/level/level_view.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/part_painter.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/render/scene_units.h"
#include "app/render/scenery_art.h"
#include "generator/building/building.h"
#include "physics/world/body.h"

namespace topple::app {
namespace {

/// No part of the object is further from its centre than this.
double reachOf(const physics::LevelObject& object, const physics::RuleSet& rules)
{
    return physics::shapeOf(object, rules).reach();
}

void paintFrame(QPainter& painter, const QRectF& around, const QColor& colour, double pixel)
{
    const double margin = 4 * pixel;
    painter.setPen(mark::pen(colour, 1.4, pixel, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(around.adjusted(-margin, -margin, margin, margin), margin, margin);
}

} // namespace

LevelView::LevelView(const Document& document, const Builder& builder, const Checker& checker,
                     const LiveSimulation& simulation)
    : m_document(document), m_builder(builder), m_checker(checker), m_simulation(simulation)
{
    const auto repaint = [this] { viewport()->update(); };
    connect(&document, &Document::changed, this, &LevelView::follow);
    connect(&document, &Document::replaced, this, &Canvas::fit);
    connect(&document, &Document::selectionChanged, this, repaint);
    connect(&builder, &Builder::resultChanged, this, &Canvas::refresh);
    connect(&checker, &Checker::diagnosisChanged, this, repaint);
    connect(&simulation, &LiveSimulation::advanced, this, repaint);
    connect(&simulation, &LiveSimulation::modeChanged, this, &Canvas::refresh);
}

void LevelView::setPreview(std::optional<physics::Level> level)
{
    m_preview = std::move(level);
    viewport()->update();
}

void LevelView::setShowsSketch(bool showsSketch)
{
    m_showsSketch = showsSketch;
    refresh();
}

void LevelView::setFitView(PictureView view)
{
    m_fitView = view;
    fit();
}

void LevelView::setUnreached(Selection pigs)
{
    m_unreached = std::move(pigs);
    viewport()->update();
}

void LevelView::setEmptyMessage(const QString& message)
{
    m_emptyMessage = message;
    viewport()->update();
}

void LevelView::follow(const Changes& changes)
{
    if (changes.settings) {
        m_sprites.clear();
        m_landscape.clear();
    }
    if (changes.isFromBuild && gestureTool() != nullptr && gestureTool()->outlastsBuilds()) {
        refresh(); // The view must hold still under the stroke.
        return;
    }
    if (changes.level) {
        cancelGesture();
    }
    // The view follows what the sketch builds, but only when it must: it should not twitch at
    // each stroke, nor move under the designer's own edits while they are in sight.
    if (changes.level && isFitting() && (changes.isFromBuild || !m_document.hasHandEdits())) {
        const QRectF content = contentArea();
        const QRectF shown = visibleArea();
        const double margin = 0.03 * content.width();
        const bool isLost =
            std::max(content.width() / shown.width(), content.height() / shown.height()) < 0.7;
        if (isLost || !shown.contains(content.adjusted(margin, margin, -margin, -margin))) {
            fit();
        }
    }
    if (changes.level && !changes.isFromBuild) {
        keepSelectionInSight();
    }
    refresh();
}

void LevelView::keepSelectionInSight()
{
    if (m_document.selection().empty()) {
        return;
    }
    const QRectF selected =
        toScene(editing::boundsOf(m_document.level(), m_document.selection(), m_document.rules()));
    if (!visibleArea().intersects(selected)) {
        reveal(selected);
    }
}

QRectF LevelView::contentArea() const
{
    // A lone block would otherwise fill the view.
    constexpr QSizeF smallest(600, 450);
    const QRectF content =
        areaOf(m_document.level().objects.empty() ? PictureView::WholeLevel : m_fitView,
               m_document.level(), m_document.rules());
    const QSizeF extra = content.size().expandedTo(smallest) - content.size();
    return content.adjusted(-extra.width() / 2, -extra.height(), extra.width() / 2, 0);
}

void LevelView::drawBackground(QPainter* painter, const QRectF& area)
{
    m_landscape.paint(*painter, [this](QPainter& layer, bool isBlank) {
        if (isBlank) {
            paintLandscape(layer, visibleArea().adjusted(-pixel(), -pixel(), pixel(), pixel()),
                           m_document.rules(), canvasColours().lighting);
        }
    });
    paintWorldEdges(*painter, area, m_document.level(), m_document.rules(),
                    canvasColours().lighting);
    if (const sketch::Trace* trace = m_builder.trace(); trace != nullptr && m_showsSketch &&
                                                        !m_simulation.isActive() &&
                                                        !m_document.project().memory.isEmpty()) {
        paintSketch(*painter, *trace);
    }
}

// The traced outlines, because a photo's paper would dim the sky.
void LevelView::paintSketch(QPainter& painter, const sketch::Trace& trace) const
{
    painter.save();
    painter.setOpacity(0.4);
    painter.setPen(QPen(canvasColours().ink, 0));
    painter.setBrush(Qt::NoBrush);
    for (const sketch::Part& part : trace.parts) {
        if (!part.isBuilt()) {
            continue;
        }
        const building::SheetMapping mapping(
            m_document.project().memory.placementOnSheet(part.bounds), m_document.rules());
        for (const sketch::Ring& ring :
             showsTrueShape(part) ? std::vector<sketch::Ring>{part.points} : part.outline.rings) {
            QPolygonF outline;
            for (const sketch::Point corner : ring) {
                outline << toScene(mapping.toWorld(corner));
            }
            painter.drawPolygon(outline);
        }
    }
    painter.restore();
}

void LevelView::drawForeground(QPainter* painter, const QRectF& area)
{
    paintSlingshotAndBirds(*painter, shownLevel(), m_document.rules(), canvasColours().lighting);
    paintObjects(*painter, area);
    if (!m_simulation.isActive()) {
        paintMarks(*painter);
        paintUnreached(*painter);
    }
    if (shownLevel().objects.empty()) {
        paintEmptyMessage(*painter);
    }
    Canvas::drawForeground(painter, area);
}

void LevelView::paintObjects(QPainter& painter, const QRectF& area)
{
    const physics::RuleSet& rules = m_document.rules();
    const std::vector<physics::LevelObject>& objects = shownLevel().objects;
    const std::vector<physics::ObjectState>& states = m_simulation.states();
    const physics::Vec2 low = toWorld(area.bottomLeft());
    const physics::Vec2 high = toWorld(area.topRight());
    const physics::Box view{{low.x, high.x}, {low.y, high.y}};
    for (std::size_t index = 0; index < objects.size(); ++index) {
        const physics::ObjectState state =
            index < states.size() ? states[index] : physics::ObjectState{objects[index].pose};
        const physics::Box spot = physics::Box{}.shifted(state.pose.position).grown(1e-6);
        if (state.alive &&
            (view.overlaps(spot) || view.overlaps(spot.grown(reachOf(objects[index], rules))))) {
            m_sprites.paint(painter, objects[index], state.pose, rules);
        }
    }
}

void LevelView::paintMarks(QPainter& painter) const
{
    const physics::Level& level = shownLevel();
    const auto outline = [&](const Selection& objects, const QColor& colour, int tint) {
        // With many marks, smooth edges cost more than the frame can spare.
        constexpr std::size_t mostSmooth = 150;
        const bool isSmooth = objects.size() <= mostSmooth;
        painter.setRenderHint(QPainter::Antialiasing, isSmooth);
        painter.setPen(isSmooth ? mark::pen(colour, 1.6, pixel()) : QPen(colour, 0));
        painter.setBrush(mark::faded(colour, tint));
        for (const int index : objects) {
            painter.drawConvexPolygon(
                toScene(editing::outlineOf(level.objects[index], m_document.rules())));
        }
        painter.setRenderHint(QPainter::Antialiasing);
    };
    if (const std::optional<editing::Diagnosis>& diagnosis = m_checker.diagnosis();
        diagnosis && !m_preview) {
        for (const editing::Problem& problem : diagnosis->problems) {
            if (problem.isOfSlingshot()) {
                paintFrame(
                    painter,
                    slingshotAndBirdsArea({.slingshot = level.slingshot}, m_document.rules()),
                    mark::prop, pixel());
            } else if (!problem.isHarmless()) {
                outline(problem.objects,
                        problem.kind == editing::ProblemKind::Overlaps ? mark::guide : mark::danger,
                        85);
            }
        }
    }
    outline(m_document.selection(), mark::selection, 60);
    for (const Selection& unit : editing::unitsOf(level, m_document.selection())) {
        if (level.objects[unit.front()].group != 0) {
            const Selection members = editing::withGroups(level, unit);
            paintFrame(painter, toScene(editing::boundsOf(level, members, m_document.rules())),
                       mark::selection, pixel());
        }
    }

    // Pins tell hand work from built work, so they show only where there is both.
    if (!m_document.drawing().isEmpty()) {
        painter.setPen(mark::pen(Qt::white, 1, pixel()));
        painter.setBrush(mark::ink);
        for (const physics::LevelObject& object : level.objects) {
            if (object.isPinned) {
                painter.drawEllipse(toScene(object.pose.position), 2.4 * pixel(), 2.4 * pixel());
            }
        }
    }
}

void LevelView::paintUnreached(QPainter& painter) const
{
    painter.setBrush(Qt::NoBrush);
    for (const int index : m_preview ? Selection() : m_unreached) {
        const physics::LevelObject& pig = m_document.level().objects[index];
        const QPointF centre = toScene(pig.pose.position);
        const double radius =
            0.8 * reachOf(pig, m_document.rules()) * sceneUnitsPerWorldUnit + 2 * pixel();
        const QPointF slash = QPointF(radius, -radius) / std::numbers::sqrt2;
        painter.setPen(mark::pen(mark::danger, 2.4, pixel()));
        painter.drawEllipse(centre, radius, radius);
        painter.drawLine(centre - slash, centre + slash);
    }
}

void LevelView::paintEmptyMessage(QPainter& painter) const
{
    painter.save();
    painter.resetTransform();
    painter.setPen(mark::faded(canvasColours().ink, 200));
    const QRectF sky(0.12 * width(), 0.1 * height(), 0.76 * width(), 0.4 * height());
    painter.drawText(sky, m_emptyMessage, QTextOption(Qt::AlignCenter));
    painter.restore();
}

} // namespace topple::app
