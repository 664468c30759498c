#include "generator/layout/sheet_reading.h"

#include "sketch/land_outline.h"

#include <algorithm>
#include <utility>

namespace topple::layout {
namespace {

/// Ink that is smaller than the first, and higher above its floor than the second, is a sun, a
/// cloud or a bird. In world units.
constexpr double largestSkyMark = 2.5;
constexpr double lowestSkyMark = 3;
/// Ink that is smaller than this every way is a slip of the pen.
constexpr double largestSlip = 0.15;

void addLand(sketch::Trace& trace, const sketch::Ring& ring)
{
    sketch::Polyline edge = ring;
    edge.push_back(ring.front());
    trace.add(sketch::Part{.kind = sketch::PartKind::Terrain,
                           .bounds = sketch::boundsOf(ring),
                           .pen = sketch::terrainPen,
                           .points = ring,
                           .ink = {std::move(edge)}});
    trace.failure.reset();
}

void leaveOut(sketch::Trace& trace, sketch::PartNote note)
{
    for (sketch::Part& part : trace.parts) {
        part = {.id = part.id,
                .kind = sketch::PartKind::Ignored,
                .bounds = part.bounds,
                .note = note,
                .points = std::move(part.points),
                .ink = std::move(part.ink)};
    }
    for (sketch::Figure& figure : trace.figures) {
        if (figure.meaning != sketch::Meaning::Nothing) {
            std::erase(figure.alternatives, sketch::Meaning::Nothing);
            figure.alternatives.insert(figure.alternatives.begin(),
                                       std::exchange(figure.meaning, sketch::Meaning::Nothing));
        }
    }
    trace.rooms.clear();
    trace.failure = sketch::TraceFailure::NothingToBuild;
}

/// Why a group is no structure, whatever it shows.
std::optional<sketch::PartNote> reasonToLeaveOut(const InkGroup& group, const Landscape& landscape,
                                                 const building::SheetFrame& frame,
                                                 bool isKnownStructure)
{
    const sketch::Selection& marks = group.marks;
    if (group.isLand || !marks.corrections.empty() || !marks.stamps.empty() ||
        !marks.pictures.empty()) {
        return std::nullopt;
    }
    const Box box = frame.aboveGround(group.bounds);
    const double size = std::max(box.width(), box.height());
    if (size < largestSlip) {
        return sketch::PartNote::Speck;
    }
    const bool isInTheSky = !isKnownStructure && size < largestSkyMark &&
                            box.y.low > landscape.floorUnder(box).height + lowestSkyMark;
    return isInTheSky ? std::optional(sketch::PartNote::Floating) : std::nullopt;
}

sketch::Trace traceGroup(const sketch::Drawing& drawing, const InkGroup& group,
                         sketch::Reading reading, const std::stop_token& stop)
{
    sketch::Drawing own = sketch::copyOf(drawing, group.marks);
    std::erase_if(own.strokes, sketch::isLandStroke);
    sketch::Trace trace{.failure = sketch::TraceFailure::NothingToBuild};
    if (own.strokes.empty() && own.pictures.empty()) {
        for (const sketch::Stamp& stamp : own.stamps) {
            trace.add(stamp);
        }
    } else {
        trace = sketch::trace(own, reading, stop);
    }
    for (const sketch::Ring& ring : group.land) {
        addLand(trace, ring);
    }
    return trace;
}

void appendTrace(sketch::Trace& whole, const sketch::Trace& trace)
{
    const int first = static_cast<int>(whole.parts.size());
    for (const sketch::Part& part : trace.parts) {
        whole.add(part);
    }
    for (sketch::Figure figure : trace.figures) {
        for (int& part : figure.parts) {
            part += first;
        }
        whole.figures.push_back(std::move(figure));
    }
    whole.rooms.insert(whole.rooms.end(), trace.rooms.begin(), trace.rooms.end());
    whole.hasColours = whole.hasColours || trace.hasColours;
    if (whole.failure) {
        whole.failure = trace.failure;
    }
}

std::shared_ptr<const sketch::Trace> earlierTrace(const SheetReading* earlier, const InkGroup& ink,
                                                  sketch::Reading reading)
{
    for (std::size_t index = 0; earlier != nullptr && index < earlier->ink.size(); ++index) {
        const SheetReading::Group& group = earlier->groups[index];
        // A failure is quick to find again, and may have been a stop, or a matter of its place.
        if (earlier->ink[index].fingerprint == ink.fingerprint &&
            earlier->ink[index].land == ink.land && group.reading == reading &&
            !group.trace->failure) {
            return group.trace;
        }
    }
    return nullptr;
}

} // namespace

building::BuildSettings withStyle(building::BuildSettings settings,
                                  std::optional<building::Style> style)
{
    settings.style =
        style.value_or(settings.reading() == sketch::Reading::ClosedShapes ? building::Style::Paper
                                                                           : settings.style);
    // The sheet says how large things are.
    settings.scale = building::ScaleRule::Auto;
    return settings;
}

SheetReading readSheet(const Sheet& sheet, const physics::RuleSet& rules,
                       const building::BuildSettings& settings, const SheetReading* earlier,
                       const std::stop_token& stop)
{
    SheetReading read{.ink = groupInk(sheet.drawing, sheet.frame),
                      .whole = {.failure = sketch::TraceFailure::Blank}};
    read.groups.resize(read.ink.size());
    const std::vector<std::optional<int>> homes =
        groupsOfStructures(sheet.memory, read.ink, sheet.frame);
    for (int index = 0; index < std::ssize(homes); ++index) {
        if (const std::optional<int> home = homes[index]) {
            SheetReading::Group& group = read.groups[*home];
            group.former.push_back(index);
            group.style = group.style ? group.style : sheet.memory.structures[index].style;
        }
    }
    const Owners owners(sheet.level, sheet.memory, rules);
    const Landscape landscape = landscapeOf(read.ink, sheet, owners, rules);
    const auto isBuilt = [&](int former) {
        return std::ranges::count(owners.ofRecords, sheet.memory.structures[former].id) > 0;
    };
    common::forEachInParallel(static_cast<int>(read.ink.size()), [&](int index) {
        const InkGroup& ink = read.ink[index];
        SheetReading::Group& group = read.groups[index];
        // The paper's reading knows no land to bridge.
        group.reading = ink.land.empty() ? withStyle(settings, group.style).reading()
                                         : sketch::Reading::AnyDrawing;
        const std::optional<sketch::PartNote> reason =
            reasonToLeaveOut(ink, landscape, sheet.frame,
                             read.ink.size() == 1 || std::ranges::any_of(group.former, isBuilt));
        group.trace = reason ? nullptr : earlierTrace(earlier, ink, group.reading);
        if (!group.trace) {
            sketch::Trace trace = traceGroup(sheet.drawing, ink, group.reading, stop);
            if (reason) {
                leaveOut(trace, *reason);
            }
            group.trace = std::make_shared<const sketch::Trace>(std::move(trace));
        }
    });
    for (const SheetReading::Group& group : read.groups) {
        appendTrace(read.whole, *group.trace);
    }
    return read;
}

} // namespace topple::layout
