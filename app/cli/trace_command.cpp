#include "app/cli/trace_command.h"

#include "app/cli/json.h"
#include "app/formats/picture/photo_file.h"
#include "generator/common/common.h"
#include "sketch/figures.h"
#include "sketch/picture/photo_processing.h"

#include <limits>

namespace topple::app::cli {
namespace {

/// How far from ink a correction may point, as a share of the picture's longer side.
constexpr double reachShare = 0.015;

sketch::Point pixelOf(const QString& text)
{
    constexpr double furthest = 1e6;
    return {Syntax::numberOf(text.section(',', 0, 0), -furthest, furthest),
            Syntax::numberOf(text.section(',', 1), -furthest, furthest)};
}

sketch::Rect boxOf(const QString& text)
{
    if (text.count(',') == 3) {
        const sketch::Point corner = pixelOf(text.section(',', 0, 1));
        if (const sketch::Point size = pixelOf(text.section(',', 2)); size.x > 0 && size.y > 0) {
            return {corner.x, corner.y, size.x, size.y};
        }
    }
    throw UsageError(text.toStdString() + " is not X,Y,WIDTH,HEIGHT, such as 40,20,300,400");
}

sketch::Correction correctionOf(const QString& text)
{
    if (text.count(',') != 2) {
        throw UsageError(text.toStdString() + " is not X,Y,MEANING, such as 120,80,solid");
    }
    const QStringList meanings(sketch::meaningNames.begin(), sketch::meaningNames.end());
    return {pixelOf(text.section(',', 0, 1)), static_cast<sketch::Meaning>(Syntax::placeOf(
                                                  text.section(',', 2).trimmed(), meanings))};
}

const char* reasonOf(sketch::PartNote note)
{
    switch (note) {
    case sketch::PartNote::OpenLine:
        return "open-line";
    case sketch::PartNote::Speck:
        return "speck";
    case sketch::PartNote::Ground:
        return "ground";
    case sketch::PartNote::Dismissed:
        return "dismissed";
    case sketch::PartNote::TooFine:
        return "too-fine";
    case sketch::PartNote::Writing:
        return "writing";
    case sketch::PartNote::Floating:
        return "floating";
    case sketch::PartNote::BuiltAsSteps:
        break;
    }
    return "built-as-steps";
}

/// A part that has no points of its own is given by its outline, or else by its bounds.
std::vector<sketch::Point> pointsOf(const sketch::Part& part)
{
    if (!part.points.empty()) {
        return part.points;
    }
    return part.outline.rings.empty() ? sketch::cornersOf(part.bounds) : part.outline.rings.front();
}

QJsonObject jsonOf(const sketch::Part& part, const TracedFile& traced)
{
    QJsonArray points;
    for (const sketch::Point point : pointsOf(part)) {
        points << toJson(traced.inFile(point));
    }
    QJsonObject json{{"kind", sketch::partKindNames.at(static_cast<std::size_t>(part.kind))},
                     {"points", points}};
    if (part.kind == sketch::PartKind::Ignored && part.note) {
        json["reason"] = reasonOf(*part.note);
    }
    if (!part.pen.empty()) {
        json["material"] = QString::fromStdString(part.pen);
    }
    return json;
}

const char* nameOf(sketch::Meaning meaning)
{
    return sketch::meaningNames.at(static_cast<std::size_t>(meaning));
}

QJsonObject jsonOf(const sketch::Figure& figure, const TracedFile& traced)
{
    QJsonArray alternatives;
    for (const sketch::Meaning meaning : figure.alternatives) {
        alternatives << nameOf(meaning);
    }
    return {{"meaning", nameOf(figure.meaning)},
            {"alternatives", alternatives},
            {"at", toJson(traced.inFile(figure.anchor))},
            {"parts", app::toJson(figure.parts)}};
}

QString lineOf(const QJsonArray& numbers)
{
    QStringList words;
    for (const QJsonValueConstRef number : numbers) {
        words << QString::number(number.toDouble());
    }
    return words.join(' ');
}

} // namespace

sketch::Rect TracedFile::inFile(const sketch::Rect& rect) const
{
    return sketch::scaled(sketch::boundsInPhoto(rect, framing), filePixelsPerPixel);
}

sketch::Point TracedFile::inFile(sketch::Point point) const
{
    const sketch::Rect spot = inFile(sketch::Rect{point.x, point.y, 0, 0});
    return {spot.x, spot.y};
}

void TracedFile::report(std::vector<Notice> notices, Report& to) const
{
    for (Notice& notice : notices) {
        if (notice.where) {
            notice.where = inFile(*notice.where);
        }
        to.warnings.push_back(std::move(notice));
    }
}

void TracedFile::reportNotes(Report& to) const
{
    to.warn("further-pages", notes.pages);
    to.warn("not-drawn", notes.omissions);
}

TracedFile traceFile(const TraceOptions& options, sketch::Reading reading)
{
    if (reading == sketch::Reading::ClosedShapes && !options.corrections.empty()) {
        throw UsageError("--correct does not go with --style paper or a fixed --scale; use --flip");
    }
    Photo loaded = PhotoFile::load(options.sketch, {.page = options.page});
    const double scale = loaded.filePixelsPerPixel;
    const auto photo = std::make_shared<const sketch::Photo>(std::move(loaded.pixels));
    const auto drawingIn = [&](const sketch::Framing& framing) {
        sketch::Drawing drawing{.pictures = {sketch::Picture::of(photo, framing)}};
        drawing.pictures.front().readsColours = options.readsColours;
        if (options.subject) {
            drawing.pictures.front().subject.around = sketch::boundsOf(
                sketch::reframed(sketch::cornersOf(sketch::scaled(*options.subject, 1 / scale)),
                                 sketch::wholeImage(photo->gray), framing));
        }
        for (const sketch::Point pixel : options.flips) {
            drawing.flips.push_back(sketch::fromPhoto({pixel.x / scale, pixel.y / scale}, framing));
        }
        return drawing;
    };
    const sketch::Framing whole = sketch::wholeImage(photo->gray);
    sketch::Drawing drawing = drawingIn(whole);
    TracedFile traced{{}, whole, scale, loaded.notes};
    // Most pictures need no framing, so they are traced as they are while that is found out.
    const std::stop_source needsFraming;
    common::inParallel(
        [&] { traced.trace = sketch::trace(drawing, reading, needsFraming.get_token()); },
        [&] {
            traced.framing = options.asIs ? whole : sketch::guessFraming(*photo);
            if (traced.framing != whole) {
                needsFraming.request_stop();
            }
        });
    if (needsFraming.stop_requested()) {
        drawing = drawingIn(traced.framing);
        traced.trace = sketch::trace(drawing, reading);
    }
    const auto onSheet = [&](sketch::Point pixel) {
        return sketch::fromPhoto({pixel.x / scale, pixel.y / scale}, traced.framing);
    };
    const sketch::Rect page = drawing.pictures.front().boundsOnSheet();
    const double reach = reachShare * std::max(page.width, page.height);
    // As in the editor, each correction is made on the reading that the one before left.
    for (const auto& [at, meaning] : options.corrections) {
        const sketch::Figure* figure = sketch::figureAt(traced.trace, onSheet(at), reach);
        if (figure == nullptr) {
            throw FileError(options.sketch,
                            QCoreApplication::translate("cli", "Nothing is drawn at %1, %2.")
                                .arg(QString::number(at.x), QString::number(at.y)));
        }
        sketch::correct(drawing, traced.trace, *figure, meaning);
        traced.trace = sketch::trace(drawing, reading);
    }
    if (traced.trace.failure) {
        const QStringList causes = traced.notes.all() << BuildWording::of(*traced.trace.failure);
        throw FileError(options.sketch, causes.join(' '));
    }
    return traced;
}

void TraceOptions::declare(Syntax& syntax)
{
    syntax.text({"SKETCH", "A picture of the drawing", "FILE", true}, sketch);
    declarePage(syntax, page);
    syntax.flag("--as-is", asIs, "Do not look for the page or correct a tilt");
    syntax.flag("--no-colours", readsColours,
                "Do not take colours for materials, pigs, TNT or terrain", false);
    syntax.option({"--subject", "Build only what stands out within this box of pixels", "X,Y,W,H"},
                  [this](const QString& text) { subject = boxOf(text); });
    syntax.choice("--style", style, styleNames,
                  "Planks along the lines, blocks within them, or the paper's method, which reads "
                  "only closed shapes (default auto)");
    syntax.repeated(
        {"--flip", "Turn the region around this pixel from block to room, or back", "X,Y"},
        [this](const QString& text) { flips.push_back(pixelOf(text)); });
    syntax.repeated({"--correct",
                     "Take the figure at this pixel for frame, solid, terrain, pig, tnt or nothing",
                     "X,Y,MEANING"},
                    [this](const QString& text) { corrections.push_back(correctionOf(text)); });
}

void declarePage(Syntax& syntax, std::optional<int>& page)
{
    syntax.whole("--page", page, 1, std::numeric_limits<int>::max(),
                 "The page of a PDF or a TIFF to read (default 1)");
}

Report TraceOptions::run(const Context& /*context*/) const
{
    const TracedFile traced = traceFile(*this, building::BuildSettings{.style = style}.reading());
    QJsonArray rectangles;
    QStringList lines;
    for (const sketch::Rect& rect : traced.trace.rectangles()) {
        rectangles << toJson(traced.inFile(rect));
        lines << lineOf(rectangles.last().toArray());
    }
    QJsonArray parts;
    for (const sketch::Part& part : traced.trace.parts) {
        const QJsonObject json = jsonOf(part, traced);
        parts << json;
        if (!part.isArea() && part.kind != sketch::PartKind::Ignored) {
            lines << json["kind"].toString() + ' ' + lineOf(toJson(traced.inFile(part.bounds)));
        }
    }
    QJsonArray rooms;
    for (const sketch::Ring& room : traced.trace.rooms) {
        rooms << toJson(traced.inFile(sketch::boundsOf(room)));
    }
    QJsonArray figures;
    for (const sketch::Figure& figure : traced.trace.figures) {
        figures << jsonOf(figure, traced);
    }
    Report report{.json = {{"rectangles", rectangles},
                           {"rooms", rooms},
                           {"parts", parts},
                           {"figures", figures}},
                  .text = lines.join('\n')};
    traced.reportNotes(report);
    traced.report(BuildWording::noticesOf(traced.trace), report);
    return report;
}

Command traceCommand()
{
    return commandOf<TraceOptions>(
        "trace", "List the rectangles, beams and other parts of a sketch, in pixels");
}

} // namespace topple::app::cli
