#include "app/wording/build_wording.h"

namespace topple::app {

QString BuildWording::of(sketch::TraceFailure failure)
{
    switch (failure) {
    case sketch::TraceFailure::Blank:
        return tr("The page is blank. Draw some boxes, or use a picture with clearer lines.");
    case sketch::TraceFailure::NothingClosed:
        return tr("No line encloses a shape. Bring each outline back to where it starts.");
    case sketch::TraceFailure::TooManyShapes:
        return tr("There are more than %1 shapes, which is the limit. Crop the picture to the "
                  "drawing, or draw fewer.")
            .arg(sketch::mostRectangles);
    case sketch::TraceFailure::NothingToBuild:
        return tr("There is nothing to build yet. Draw some lines or shapes.");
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

std::vector<Notice> BuildWording::noticesOf(const sketch::Trace& trace)
{
    std::vector<Notice> notices;
    for (const sketch::Part& part : trace.parts) {
        if (!part.note) {
            continue;
        }
        const sketch::Rect& where = part.bounds;
        switch (*part.note) {
        case sketch::PartNote::OpenLine:
            notices.push_back({"open-line", tr("A line encloses nothing and was ignored."), where});
            break;
        case sketch::PartNote::BuiltAsSteps:
            notices.push_back({"built-as-steps", tr("A slope or curve is built as steps."), where});
            break;
        case sketch::PartNote::TooFine:
            notices.push_back(
                {"too-fine", tr("A detail is too small for a block and was left out."), where});
            break;
        case sketch::PartNote::Writing:
            notices.push_back({"writing", tr("This looks like writing and was left out."), where});
            break;
        case sketch::PartNote::Floating:
            notices.push_back(
                {"floating", tr("This floats far from everything else and was left out."), where});
            break;
        case sketch::PartNote::Speck:
        case sketch::PartNote::Ground:
        case sketch::PartNote::Dismissed:
            break;
        }
    }
    return notices;
}

std::vector<Notice> BuildWording::noticesOf(const building::Candidate& candidate)
{
    std::vector<Notice> notices;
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
