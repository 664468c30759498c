#include "app/editor/sketch/sketch_view.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/guess_menu.h"
#include "app/editor/sketch/part_painter.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/project/project_sheet.h"
#include "generator/building/building.h"
#include "sketch/stroke_editing.h"

#include <QMenu>

namespace topple::app {
namespace {

void paintDots(QPainter& painter, const QRectF& area, double pixel)
{

    // The spacing doubles and halves with the zoom, to stay between 20 and 40 pixels.
    const double spacing = 20 * std::exp2(std::ceil(std::log2(pixel)));
    const QPointF first(std::ceil(area.left() / spacing), std::ceil(area.top() / spacing));
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (int row = 0; row <= area.height() / spacing; ++row) {
        for (int column = 0; column <= area.width() / spacing; ++column) {
            painter.fillRect(
                QRectF((first + QPointF(column, row)) * spacing, QSizeF(1.6, 1.6) * pixel),
                canvasColours().dots);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

/// Such a picture is shown large, and the world is laid round it.
bool isFittedPicture(const Project& project)
{
    return !project.frame && !project.drawing.pictures.empty();
}

} // namespace

SketchView::SketchView(Document& document, const Builder& builder)
    : m_document(document), m_builder(builder)
{
    connect(&document, &Document::changed, this, &SketchView::follow);
    connect(&document, &Document::replaced, this, &Canvas::fit);
    connect(&builder, &Builder::resultChanged, this, &Canvas::refresh);
    connect(this, &Canvas::menuWanted, this, &SketchView::openMenu);
    // The sheet must not move under the pen.
    connect(this, &Canvas::pressed, this, [this] {
        if (!isFittedPicture(m_document.project())) {
            stopFitting();
        }
    });
}

void SketchView::setOverlay(bool Overlays::* overlay, bool isShown)
{
    m_overlays.*overlay = isShown;
    refresh();
}

void SketchView::setHiddenStrokes(std::vector<int> strokes)
{
    if (strokes != m_hiddenStrokes) {
        m_hiddenStrokes = std::move(strokes);
        m_ink.clear();
        refresh();
    }
}

void SketchView::pointOut(const sketch::Rect& place)
{
    const double margin = 8 * pixel();
    m_pointedOut = toQt(place).adjusted(-margin, -margin, margin, margin);
    reveal(*m_pointedOut);
    refresh();
}

void SketchView::openMenu(const Pointer& pointer)
{
    m_questioned = PickedGuess::at(m_builder, toSheet(pointer.at), pointer.pixel);
    QMenu* menu =
        m_questioned ? new GuessMenu(m_document, *m_questioned, this) : makeContextMenu(*this);
    menu->addSeparator();
    Q_EMIT menuOpening(*menu, pointer);
    connect(menu, &QMenu::aboutToHide, this, [this] {
        m_questioned.reset();
        refresh();
    });
    menu->popup(viewport()->mapToGlobal(mapFromScene(pointer.at)));
    refresh();
}

SheetWorld SketchView::world() const
{
    return {frameOf(m_document.project()), m_document.level().slingshot, m_document.level().width};
}

void SketchView::follow(const Changes& changes)
{
    if (changes.sketch) {
        m_pointedOut.reset();
        cancelGesture();
        const sketch::Drawing before = std::exchange(m_shownDrawing, m_document.drawing());
        if (!sketch::onlyAddsMarks(before, m_shownDrawing)) {
            m_ink.clear();
        }
        if (isFittedPicture(m_document.project()) &&
            !std::ranges::equal(before.pictures, m_shownDrawing.pictures, {},
                                &sketch::Picture::upright, &sketch::Picture::upright)) {
            fit();
        } else if (before.pictures.size() < m_shownDrawing.pictures.size() &&
                   before.strokes == m_shownDrawing.strokes) {
            reveal(contentArea());
        }
    }
    if (const SheetWorld now = world();
        std::exchange(m_shownWorld, now) != now || changes.settings) {
        m_ink.clear();
    }
    refresh();
}

QRectF SketchView::contentArea() const
{
    const Project& project = m_document.project();
    const QRectF used = toQt(sketch::extentOf(project.drawing));
    const double margin = 0.02 * std::max(used.width(), used.height());
    const QRectF drawn = used.adjusted(-margin, -margin, margin, margin);
    if (isFittedPicture(project)) {
        return drawn;
    }
    const QRectF usual = WorldPainter(world(), project.rules(), pixel()).usualArea();
    return project.drawing.isEmpty() ? usual : usual | drawn;
}

double SketchView::spareBelow() const
{
    return isFittedPicture(m_document.project()) ? 0.5 : 0.1;
}

void SketchView::paintPaper(QPainter& painter)
{
    const QRectF area = visibleArea().adjusted(-pixel(), -pixel(), pixel(), pixel());
    painter.fillRect(area, canvasColours().paper);
    m_picture.paint(painter, m_document.drawing().pictures);
    paintDots(painter, area, pixel());
    // The world shows through a picture, and does not hide its ink.
    painter.save();
    if (canvasColours().lighting == Lighting::Day) {
        painter.setCompositionMode(QPainter::CompositionMode_Darken);
    }
    WorldPainter(world(), m_document.rules(), pixel()).paint(painter, area);
    painter.restore();
}

void SketchView::drawBackground(QPainter* painter, const QRectF& /*area*/)
{
    const sketch::Drawing& drawing = m_document.drawing();
    // A new stroke costs only itself, however many there are.
    m_ink.paint(*painter, [&](QPainter& layer, bool isBlank) {
        if (isBlank) {
            paintPaper(layer);
            m_strokesInked = 0;
        }
        for (; m_strokesInked < std::ssize(drawing.strokes); ++m_strokesInked) {
            if (!std::ranges::binary_search(m_hiddenStrokes, m_strokesInked)) {
                paintStroke(layer, drawing.strokes[m_strokesInked]);
            }
        }
    });
    paintPinnedObjects(*painter);
    const bool showsResults = m_hiddenStrokes.empty();
    if (const sketch::Trace* trace = m_builder.trace();
        trace != nullptr && m_overlays.shapes && showsResults) {
        PartPainter(*painter, pixel(), m_document.rules()).paint(*trace);
    }
    for (const sketch::Stamp& stamp : drawing.stamps) {
        paintStamp(*painter, stamp, stampSize * pixel(), m_document.rules());
    }
    if (showsResults) {
        paintResults(*painter);
    }
    if (m_questioned) {
        m_questioned->highlight(*painter, pixel());
    }
    if (m_pointedOut) {
        painter->setPen(mark::pen(mark::danger, 2.5, pixel()));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(*m_pointedOut, 8 * pixel(), 8 * pixel());
    }
}

/// So that one can draw on them and around them.
void SketchView::paintPinnedObjects(QPainter& painter) const
{
    const Project& project = m_document.project();
    const building::Placement asDrawn = frameOf(project).placement();
    painter.setPen(QPen(mark::faded(canvasColours().ink, 110), 0, Qt::DashLine));
    painter.setBrush(mark::faded(canvasColours().ink, 22));
    for (const physics::LevelObject& object : project.level.objects) {
        if (object.isPinned) {
            const building::SheetMapping mapping(
                project.frame || project.memory.isEmpty()
                    ? asDrawn
                    : project.memory.placementInWorld(object.pose.position),
                project.rules());
            QPolygonF outline;
            for (const physics::Vec2 corner : editing::outlineOf(object, project.rules())) {
                outline << toQt(mapping.toSheet(corner));
            }
            painter.drawPolygon(outline);
        }
    }
}

void SketchView::paintResults(QPainter& painter) const
{
    OverlayPainter overlay(painter, pixel());
    const Project& project = m_document.project();
    if (const building::Candidate* current = m_builder.current()) {
        PartPainter(painter, pixel(), project.rules()).paintMissedInk(current->missedInk);
    }
    if (m_overlays.props && !project.memory.isEmpty() && m_builder.build() != nullptr) {
        overlay.paintProps(project.memory, project.rules());
    }
    const building::Build* build = m_builder.build();
    if (build != nullptr && m_overlays.supports) {
        overlay.paintSupports(build->supports);
    }
    // That test knows only the sketch, and not the pinned objects that may hold things up.
    if (build != nullptr && m_overlays.tipping && !m_document.hasHandEdits()) {
        overlay.paintTippings(build->supports);
    }
    if (const sketch::Trace* trace = m_builder.trace(); trace != nullptr && m_overlays.corners) {
        overlay.paintCorners(*trace);
    }
}

} // namespace topple::app
