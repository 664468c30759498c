#include "app/editor/sketch/picked_guess.h"

#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "sketch/figures.h"

#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

using sketch::Meaning;

constexpr double guessReach = 8; // Screen pixels.

} // namespace

std::optional<PickedGuess> PickedGuess::at(const Builder& builder, sketch::Point point,
                                           double pixel)
{
    const std::shared_ptr<const sketch::Trace> trace = builder.sharedTrace();
    if (!trace) {
        return std::nullopt;
    }
    const sketch::Figure* figure = sketch::figureAt(*trace, point, guessReach * pixel);
    std::optional<PickedGuess> region = ofRegionAt(*trace, point);
    // A solid's outline also goes round its holes, and a click in one means the hole.
    const bool isInAHole = figure != nullptr && figure->meaning == Meaning::Solid && region &&
                           region->m_meaning == Meaning::Frame &&
                           sketch::encloses(figure->outline, point) &&
                           sketch::areaOf(region->m_outline) < sketch::areaOf(figure->outline);
    if (figure == nullptr || isInAHole) {
        return region;
    }
    PickedGuess guess;
    guess.m_trace = trace;
    guess.m_figure = figure;
    guess.m_outline = figure->outline;
    guess.m_meaning = figure->meaning;
    guess.m_alternatives = figure->alternatives;
    return guess;
}

std::optional<PickedGuess> PickedGuess::ofRegionAt(const sketch::Trace& trace, sketch::Point point)
{
    std::optional<PickedGuess> smallest;
    const auto consider = [&](const sketch::Ring& ring, Meaning meaning, Meaning other) {
        if (sketch::encloses(ring, point) &&
            (!smallest ||
             sketch::boundsOf(ring).area() < sketch::boundsOf(smallest->m_outline).area())) {
            smallest = PickedGuess();
            smallest->m_point = point;
            smallest->m_outline = ring;
            smallest->m_meaning = meaning;
            smallest->m_alternatives = {other};
        }
    };
    for (const sketch::Ring& room : trace.rooms) {
        consider(room, Meaning::Frame, Meaning::Solid);
    }
    for (const sketch::Part& part : trace.parts) {
        for (const sketch::Ring& ring : part.outline.rings) {
            consider(ring, Meaning::Solid, Meaning::Frame);
        }
    }
    return smallest;
}

QString PickedGuess::titleOf(Meaning meaning) const
{
    switch (meaning) {
    case Meaning::Frame:
        return m_figure == nullptr ? tr("Empty room") : tr("Planks");
    case Meaning::Solid:
        return tr("Solid blocks");
    case Meaning::Terrain:
        return tr("Terrain");
    case Meaning::Pig:
        return tr("Pig");
    case Meaning::Tnt:
        return tr("TNT");
    case Meaning::Nothing:
        break;
    }
    return tr("Nothing");
}

void PickedGuess::correct(Document& document, Meaning meaning) const
{
    if (meaning == m_meaning) {
        return;
    }
    document.editSketch(tr("Change to %1").arg(titleOf(meaning)), [&](sketch::Drawing& drawing) {
        if (m_figure != nullptr) {
            sketch::correct(drawing, *m_trace, *m_figure, meaning);
        } else {
            // Two flips in one region undo each other, so there is no need to find the first.
            drawing.flips.push_back(m_point);
        }
    });
}

void PickedGuess::highlight(QPainter& painter, double pixel) const
{
    painter.setPen(m_figure == nullptr ? mark::pen(mark::selection, 2, pixel) : Qt::NoPen);
    painter.setBrush(mark::faded(mark::selection, 36));
    painter.drawPolygon(toQt(m_outline));
    if (m_figure != nullptr) {
        QPainterPath ink;
        for (const int part : m_figure->parts) {
            ink.addPath(pathOf(m_trace->parts[part].ink));
        }
        painter.strokePath(ink, mark::pen(mark::faded(mark::selection, 130), 8, pixel));
    }
}

} // namespace topple::app
