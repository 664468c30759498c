#include "app/wording/build_wording.h"

#include "app/wording/places.h"

#include <QStringList>

#include <map>

namespace topple::app {
namespace {

/// A size or a count of blocks differs visibly from another at this ratio.
constexpr double visibleRatio = 1.08;

bool covers(const sketch::Rect& outer, const sketch::Rect& inner)
{
    return outer.x <= inner.x && inner.right() <= outer.right() && outer.y <= inner.y &&
           inner.bottom() <= outer.bottom();
}

double scaleOf(const building::Candidate& candidate)
{
    return candidate.memory.isEmpty() ? 0 : candidate.memory.structures.front().placement.scale.x;
}

/// The candidate's place among those of its style that are visibly larger than `first`, from 1.
/// It is negative among the smaller ones, and 0 for one of about the same size.
int sizeStepsFrom(const building::Candidate& first, const building::Candidate& candidate,
                  const std::vector<building::Candidate>& all)
{
    int steps = 0;
    for (const building::Candidate& other : all) {
        if (const double scale = scaleOf(other); other.style == candidate.style) {
            steps += visibleRatio * scaleOf(first) < scale && scale <= scaleOf(candidate) ? 1 : 0;
            steps -= scaleOf(candidate) <= scale && visibleRatio * scale < scaleOf(first) ? 1 : 0;
        }
    }
    return steps;
}

void appendAtFewPlaces(std::vector<Notice>& notices, const Notice& notice,
                       const std::vector<sketch::Rect>& places, const sketch::Trace& trace)
{
    std::vector<sketch::Rect> all;
    std::ranges::transform(trace.parts, std::back_inserter(all), &sketch::Part::bounds);
    for (const sketch::Rect& place : mergePlaces(places, hullOf(all))) {
        notices.push_back({notice.code, notice.message, place});
    }
}

} // namespace

QString BuildWording::of(sketch::TraceFailure failure)
{
    switch (failure) {
    case sketch::TraceFailure::Blank:
        return tr("The page is blank. Draw something, or use a picture with clearer lines.");
    case sketch::TraceFailure::NothingClosed:
        return tr("No line encloses a shape. Bring each outline back to where it starts, or "
                  "choose a style that builds open lines.");
    case sketch::TraceFailure::TooManyShapes:
        return tr("There are more than %1 shapes, which is the limit. Crop the picture to the "
                  "drawing, or draw fewer.")
            .arg(sketch::mostRectangles);
    case sketch::TraceFailure::NothingToBuild:
        return tr("There is nothing to build yet. Draw some lines or shapes.");
    case sketch::TraceFailure::TooFaint:
        return tr("The marks in the picture are too faint to tell from the paper. Use a darker "
                  "pen or more light.");
    case sketch::TraceFailure::OnlyRuling:
        return tr("Only the paper's ruling can be made out. Use a pen that is darker than the "
                  "ruling.");
    case sketch::TraceFailure::RubbedOut:
        return tr("All of the picture has been rubbed out. Undo that, or draw something.");
    case sketch::TraceFailure::NoSubject:
        return tr("Nothing stands out where the subject was marked. Drag round it again, or "
                  "brush over it.");
    case sketch::TraceFailure::OnlyWriting:
        return tr("There is only writing, which is left out. Draw something, or correct the "
                  "writing to build it.");
    case sketch::TraceFailure::Stopped:
        break;
    }
    return of(building::BuildFailure::Stopped);
}

QString BuildWording::of(building::BuildFailure failure)
{
    switch (failure) {
    case building::BuildFailure::NothingTraced:
        return tr("There is no shape to build.");
    case building::BuildFailure::NoBlocksAllowed:
        return tr("No rectangular block is allowed. Allow at least one.");
    case building::BuildFailure::NothingStands:
        return tr("Nothing that stands could be built. Allow props or more blocks, or choose "
                  "another scale.");
    case building::BuildFailure::Stopped:
        break;
    }
    return tr("Building was cancelled.");
}

QString BuildWording::of(building::ScaleRule rule)
{
    switch (rule) {
    case building::ScaleRule::Max:
        return tr("Match longest sides");
    case building::ScaleRule::Min:
        return tr("Match shortest sides");
    case building::ScaleRule::Mid:
        return tr("Match mid-range");
    case building::ScaleRule::Mean:
        return tr("Match mean sides");
    case building::ScaleRule::Median:
        return tr("Match median sides");
    case building::ScaleRule::Auto:
        break;
    }
    return tr("Best likeness");
}

QString BuildWording::of(building::Style style)
{
    switch (style) {
    case building::Style::Frame:
        return tr("Framed");
    case building::Style::Solid:
        return tr("Solid");
    case building::Style::Paper:
        return tr("Stacked");
    case building::Style::Auto:
        break;
    }
    return tr("Automatic");
}

QString BuildWording::titleOf(const building::Candidate& candidate,
                              const std::vector<building::Candidate>& all)
{
    const building::Candidate& first =
        *std::ranges::find(all, candidate.style, &building::Candidate::style);
    const QString style = of(candidate.style);
    if (const int steps = sizeStepsFrom(first, candidate, all); steps != 0) {
        const QStringList degrees =
            steps < 0 ? QStringList{tr("%1, smaller"), tr("%1, even smaller"), tr("%1, smallest")}
                      : QStringList{tr("%1, larger"), tr("%1, even larger"), tr("%1, largest")};
        return degrees.value(std::abs(steps) - 1, degrees.last()).arg(style);
    }
    const int blocks = candidate.level.count(physics::ObjectKind::Block);
    const int firstBlocks = first.level.count(physics::ObjectKind::Block);
    if (blocks * visibleRatio < firstBlocks) {
        return tr("%1, simpler").arg(style);
    }
    return blocks > visibleRatio * firstBlocks ? tr("%1, finer").arg(style) : style;
}

std::optional<Notice> BuildWording::noticeOf(sketch::PartNote note)
{
    switch (note) {
    case sketch::PartNote::OpenLine:
        return Notice{"open-line", tr("A line encloses nothing and was ignored.")};
    case sketch::PartNote::BuiltAsSteps:
        return Notice{"built-as-steps", tr("A slope or curve is built as steps.")};
    case sketch::PartNote::TooFine:
        return Notice{"too-fine", tr("A detail is too small for a block and was left out.")};
    case sketch::PartNote::Writing:
        return Notice{"writing", tr("This looks like writing and was left out.")};
    case sketch::PartNote::Floating:
        return Notice{"floating", tr("This floats far from everything else and was left out.")};
    case sketch::PartNote::Dismissed:
        return Notice{"dismissed", tr("This was marked as nothing and was left out.")};
    case sketch::PartNote::Speck:
    case sketch::PartNote::Ground:
        break;
    }
    return std::nullopt;
}

std::vector<Notice> BuildWording::noticesOf(const sketch::Trace& trace)
{
    std::map<sketch::PartNote, std::vector<sketch::Rect>> placesByNote;
    for (const sketch::Part& part : trace.parts) {
        if (part.note) {
            placesByNote[*part.note].push_back(part.bounds);
        }
    }
    std::vector<Notice> notices;
    for (const auto& [note, places] : placesByNote) {
        if (const std::optional<Notice> notice = noticeOf(note)) {
            appendAtFewPlaces(notices, *notice, places, trace);
        }
    }
    return notices;
}

std::vector<Notice> BuildWording::noticesOf(const building::Candidate& candidate,
                                            const sketch::Trace& trace)
{
    std::vector<sketch::Rect> missed;
    for (const sketch::Polyline& line : candidate.missedInk) {
        const sketch::Rect place = sketch::boundsOf(line);
        const auto namesItAlready = [&](const sketch::Part& part) {
            return part.kind == sketch::PartKind::Ignored && part.note && noticeOf(*part.note) &&
                   covers(part.bounds, place);
        };
        if (std::ranges::none_of(trace.parts, namesItAlready)) {
            missed.push_back(place);
        }
    }
    std::vector<Notice> notices;
    appendAtFewPlaces(notices,
                      {"ink-left-out", tr("Some ink was left out: nothing is built along it.")},
                      missed, trace);
    for (const auto& [note, where] : candidate.warnings) {
        switch (note) {
        case building::BuildNote::PieceLeftOut:
            notices.push_back(
                {"piece-left-out",
                 tr("Part of a shape was left out: no block fits it or stands there."), where});
            break;
        case building::BuildNote::ContactGivenUp:
            notices.push_back({"contact-given-up",
                               tr("Two shapes that were drawn touching stand apart."), where});
            break;
        case building::BuildNote::PinnedInTheWay:
            notices.push_back({"pinned-in-the-way",
                               tr("A pinned object is in the way of this shape. Move or unpin it."),
                               where});
            break;
        case building::BuildNote::NoRoomForStamp:
            notices.push_back(
                {"no-room-for-stamp", tr("There is no place to sit near this stamp."), where});
            break;
        case building::BuildNote::OutsideLayout:
            notices.push_back(
                {"outside-layout", tr("The structure is larger than the usual playing area.")});
            break;
        case building::BuildNote::MovedIntoWorld:
            notices.push_back(
                {"moved-into-world",
                 tr("This was drawn beyond the world, and is built smaller or nearer."), where});
            break;
        case building::BuildNote::NothingBuilt:
            notices.push_back({"nothing-built",
                               tr("Nothing could be built from this. Try drawing it larger."),
                               where});
            break;
        case building::BuildNote::ScaleLimited:
            notices.push_back(
                {"scale-limited",
                 tr("The chosen scale is too large for the world, and was reduced.")});
            break;
        }
    }
    return notices;
}

} // namespace topple::app
