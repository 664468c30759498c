#include "app/cli/trace_command.h"

#include "app/cli/json.h"
#include "app/formats/picture/photo_file.h"

namespace topple::app::cli {

sketch::Rect TracedFile::inFile(const sketch::Rect& rect) const
{
    return sketch::scaled(sketch::boundsInPhoto(rect, framing), filePixelsPerPixel);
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

TracedFile traceFile(const TraceOptions& options)
{
    const Photo photo = PhotoFile::load(options.sketch);
    const double scale = photo.filePixelsPerPixel;
    const sketch::Framing framing =
        options.asIs ? sketch::wholeImage(photo.gray) : sketch::guessFraming(photo.gray);
    sketch::Drawing drawing{
        .picture = std::make_shared<sketch::GrayImage>(sketch::straighten(photo.gray, framing))};
    for (const auto& [x, y] : options.flips) {
        drawing.flips.push_back(sketch::fromPhoto({x / scale, y / scale}, framing));
    }
    TracedFile traced{sketch::trace(drawing), framing, scale};
    if (traced.trace.failure) {
        throw FileError(options.sketch, BuildWording::of(*traced.trace.failure));
    }
    return traced;
}

void TraceOptions::declare(Syntax& syntax)
{
    syntax.text({"SKETCH", "A picture of the drawing", "FILE", true}, sketch);
    syntax.flag("--as-is", asIs, "Do not look for the page or correct a tilt");
    syntax.repeated(
        {"--flip", "Turn the region around this pixel from block to room, or back", "X,Y"},
        [this](const QString& point) {
            constexpr double furthest = 1e6;
            flips.emplace_back(Syntax::numberOf(point.section(',', 0, 0), -furthest, furthest),
                               Syntax::numberOf(point.section(',', 1), -furthest, furthest));
        });
}

bool TraceOptions::draws() const
{
    return PhotoFile::mayNeedFonts(sketch);
}

Report TraceOptions::run(const Context& /*context*/) const
{
    const TracedFile traced = traceFile(*this);
    QJsonArray rectangles;
    QStringList lines;
    for (const sketch::Rect& rect : traced.trace.rectangles()) {
        const QJsonArray numbers = toJson(traced.inFile(rect));
        rectangles << numbers;
        QStringList words;
        for (const QJsonValueConstRef number : numbers) {
            words << QString::number(number.toDouble());
        }
        lines << words.join(' ');
    }
    QJsonArray rooms;
    for (const sketch::Ring& room : traced.trace.rooms) {
        rooms << toJson(traced.inFile(sketch::boundsOf(room)));
    }
    Report report{.json = {{"rectangles", rectangles}, {"rooms", rooms}}, .text = lines.join('\n')};
    traced.report(BuildWording::noticesOf(traced.trace), report);
    return report;
}

Command traceCommand()
{
    return commandOf<TraceOptions>(
        "trace", "List the rectangles in a sketch, as x, y, width and height in pixels");
}

} // namespace topple::app::cli
