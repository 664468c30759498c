#include "sketch/picture/picture_reading.h"

#include "sketch/colour/grab_cut.h"
#include "sketch/colour/painting.h"
#include "sketch/colour/pen_colours.h"
#include "sketch/picture/picture_ink.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// What stands out from the paper in the picture's grey, at a size that suits tracing.
PictureReading readGray(const GrayImage& picture, std::optional<int> paper)
{
    // Pictures whose longer side is under this many pixels are pixel art or thumbnails. They are
    // enlarged to at least twice this.
    constexpr int smallestPicture = 256;

    cv::Mat1b pixels = shrunkTo(viewOf(picture), largestRaster);
    if (const int side = longerSide(pixels.size()); side < smallestPicture) {
        const int factor = (2 * smallestPicture + side - 1) / side;
        cv::Mat1b enlarged;
        cv::resize(pixels, enlarged, {}, factor, factor, cv::INTER_NEAREST);
        pixels = enlarged;
    }
    FoundInk found = findPictureInk(pixels, paper);
    return {.ink = std::move(found.mask), .whyEmpty = found.whyEmpty, .isRuled = found.isRuled};
}

/// The grey that transparency was given, if the picture was drawn on it.
std::optional<int> clearLevelOf(const Photo& photo, const Canvas& canvas)
{
    const Mask clear = clearPaperOf(canvas);
    if (clear.empty()) {
        return std::nullopt;
    }
    cv::Mat1b gray;
    cv::resize(viewOf(photo.gray), gray, clear.size(), 0, 0, cv::INTER_NEAREST);
    return grayQuantile(gray, 0.5, clear);
}

PictureReading readingOf(Painting painting)
{
    return {.ink = std::move(painting.ink),
            .isFilled = painting.isFilled,
            .colours = std::move(painting.colours),
            .hasMaterials = true,
            .innerEdges = std::move(painting.innerEdges)};
}

PictureReading readUnaided(const Photo& photo, const Canvas& canvas, const Foreground& foreground)
{
    const bool isOnPaper = foreground.backdrop == Backdrop::Paper;
    if (std::optional<Painting> painting =
            isOnPaper ? std::nullopt : paintingOf(foreground, false)) {
        return readingOf(std::move(*painting));
    }
    PictureReading reading = readGray(photo.gray, clearLevelOf(photo, canvas));
    if (photo.colour.rgba.empty() || foreground.backdrop == Backdrop::Board) {
        return reading;
    }
    // Ruling is often printed in a bright colour.
    if (!reading.isRuled) {
        addBrightLines(reading.ink, foreground);
    }
    reading.colours = penColoursOf(photo.colour, reading.ink, foreground);
    reading.hasMaterials = !reading.colours.empty();
    // Dense writing in one pen would pass for crayon, so it takes several.
    if (isOnPaper && reading.hasMaterials) {
        if (std::optional<Painting> painting =
                paintingOf(withCrayonEvened(foreground, reading.ink), false)) {
            return readingOf(std::move(*painting));
        }
    }
    return reading;
}

/// Whether the area shows lines on plain paper, which no cut by colour would find.
bool showsLines(const Foreground& foreground, const Mask& area)
{
    // Paper has this share of the area, and in even light keeps within this many levels of 255.
    constexpr double leastPaperShare = 0.72;
    constexpr int paperTolerance = 28;

    cv::Mat3b difference;
    cv::absdiff(foreground.pixels, cv::Scalar(foreground.behind), difference);
    const Mask marks = brightestChannelOf(difference) > paperTolerance;
    return foreground.backdrop != Backdrop::Scene && shareOf(~marks, area) > leastPaperShare &&
           shareOf(broadPartsOf(marks & area), marks & area) < 0.5;
}

PictureReading readAsHinted(const Photo& photo, const SubjectHints& hints)
{
    // A median over this many pixels calms the grain of brick and leaves.
    constexpr int grainSize = 5;

    const Canvas canvas(photo);
    Foreground foreground = foregroundOf(canvas);
    Mask allowed = allowedBy(hints, canvas);
    PictureReading reading;
    if (showsLines(foreground, allowed)) {
        reading = readUnaided(photo, canvas, foreground);
        cv::resize(allowed, allowed, reading.ink.size(), 0, 0, cv::INTER_NEAREST);
        reading.ink &= allowed;
    } else {
        const bool isSure =
            foreground.backdrop == Backdrop::Clear || foreground.backdrop == Backdrop::Flat;
        Foreground chosen{.mask = grabCut(canvas, hints, isSure ? foreground.mask : allowed)};
        cv::medianBlur(canvas.pixels, chosen.pixels, grainSize);
        reading = readingOf(paintingOf(chosen, true).value_or(Painting{}));
    }
    reading.whyEmpty = TraceFailure::NoSubject;
    return reading;
}

} // namespace

PictureReading readPicture(const Picture& picture)
{
    const Photo& photo = *picture.upright;
    PictureReading reading;
    if (picture.subject != SubjectHints{}) {
        reading = readAsHinted(photo, picture.subject);
    } else if (photo.colour.rgba.empty()) {
        reading = readGray(photo.gray, std::nullopt);
    } else {
        const Canvas canvas(photo);
        reading = readUnaided(photo, canvas, foregroundOf(canvas));
    }
    reading.hasMaterials = reading.hasMaterials && picture.readsColours;
    if (!reading.hasMaterials && !reading.colours.empty()) {
        reading.colours &= where(reading.colours, Colour::Cloud);
    }
    return reading;
}

} // namespace topple::sketch
