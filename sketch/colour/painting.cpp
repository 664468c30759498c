#include "sketch/colour/painting.h"

#include "sketch/colour/facade.h"
#include "sketch/colour/footing.h"
#include "sketch/colour/scenery.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Whether the broad areas differ among themselves, or from the lines on and around them.
bool hasSeveralTones(const cv::Mat3b& pixels, const Mask& subject, const Mask& broad)
{
    // Another tone is this many levels of 255 from the usual one, and has this share of the
    // subject.
    constexpr int leastContrast = 24;
    constexpr double leastShare = 0.012;
    // Edges are blends with the backdrop, within a square of this many pixels.
    constexpr double blendSize = 5;

    const Rgb usual = medianOf(pixels, broad);
    cv::Mat3b difference;
    cv::absdiff(pixels, cv::Scalar(usual), difference);
    const Mask other =
        (brightestChannelOf(difference) > leastContrast) & eroded(subject, blendSize);
    // A blend with light paper is never darker than the paint, so what is darker is an outline.
    const Mask darker =
        brightestChannelOf(pixels) < std::max({usual[0], usual[1], usual[2]}) - 2 * leastContrast;
    const bool isOnLight = cv::mean(darkestChannelOf(pixels), ~subject)[0] > 128;
    return shareOf(isOnLight ? Mask(other | darker) : other, subject) > leastShare;
}

/// Letters, rays and the like, which touch nothing larger.
Mask smallMarksOf(const Mask& subject)
{
    constexpr double largestShare = 0.15;

    const double largest = largestShare * longerSide(cv::boundingRect(subject).size());
    const Components marks(subject, 8);
    std::vector<bool> isSmall(marks.count);
    for (int mark = 1; mark < marks.count; ++mark) {
        isSmall[mark] = longerSide(marks.bounds(mark).size()) < largest;
    }
    return marks.select(isSmall);
}

/// Whether much of the drawing is lines that border on no paint.
bool hasBareLines(const Mask& subject, const Mask& broad)
{
    // Both sides of such lines are longer than this share of the rim of the paint.
    constexpr double leastShare = 0.6;
    // The tips of a shape lie within a square of this many pixels around its broad part.
    constexpr double tipSize = 7;

    return cv::countNonZero(rimOf(subject & ~smallMarksOf(subject)) & ~dilated(broad, tipSize)) >
           leastShare * cv::countNonZero(rimOf(broad));
}

/// A white wall has the colour of the paper, but paper has no windows in it.
Mask withWhiteWalls(const Mask& subject)
{
    const Components things(subject, 8);
    const Components gaps(~subject, 4);
    std::vector<bool> isWall(gaps.count);
    for (int thing = 1; thing < things.count; ++thing) {
        if (const cv::Point top = things.firstPixel(thing); top.y > 0) {
            const int gap = gaps.labels(top.y - 1, top.x);
            isWall[gap] = gap > 0 && !gaps.touchesBorder(gap);
        }
    }
    return subject | gaps.select(isWall);
}

/// Parts a mask from the rest of the ink by a gap that keeps them two shapes.
void setApart(Mask& ink, const Mask& part)
{
    constexpr double gapSize = 5;

    ink &= ~dilated(part, gapSize) | part;
}

Mask filledInkOf(const Patchwork& patchwork, const Mask& subject, const Mask& scenery)
{
    // What is thinner than this share of the subject is too fine for a block, or for a gap.
    constexpr double finestShare = 0.012;

    const Facade facade = facadeOf(patchwork, subject & ~scenery);
    const double finest = std::max(neighbourhood, finestShare * patchwork.size());
    Mask ink = facade.isOfBlocks ? Mask(subject & ~(patchwork.seams() & ~facade.symbols))
                                 : Mask(closed(subject, finest) & ~facade.openings);
    if (!facade.isOfBlocks) {
        ink |= facade.panes;
        setApart(ink, facade.panes);
    }
    setApart(ink, facade.symbols);
    setApart(ink, scenery);
    // Letters keep their shapes, so that they can be told for what they are.
    const Mask marks = smallMarksOf(subject) & ~facade.symbols;
    return (opened(ink, facade.isOfBlocks ? neighbourhood : finest) &
            ~dilated(marks, neighbourhood)) |
           (marks & ~facade.openings);
}

Mask outlinesOf(const Patchwork& patchwork, const Mask& subject, const Mask& broad,
                const Mask& land)
{
    // Outlines are drawn as an erosion by a square of this many pixels leaves them.
    constexpr double outlineSize = 7;

    const Mask inside = eroded(padded(broad, 1), outlineSize)(cv::Rect({1, 1}, broad.size()));
    const Mask seams = dilated(patchwork.seams(), neighbourhood) & ~eroded(land, outlineSize);
    return subject & (~inside | seams);
}

Mask innerEdgesOf(const Patchwork& patchwork, const Mask& ink)
{
    // An edge within a square of this many pixels of the shape's rim is that rim.
    constexpr double rimSize = 11;

    const cv::Mat1i& labels = patchwork.labels();
    const cv::Rect most(0, 0, labels.cols - 1, labels.rows - 1);
    Mask edges = Mask::zeros(labels.size());
    if (!most.empty()) {
        edges(most).setTo(255, (labels(most) != labels(most + cv::Point(1, 0))) |
                                   (labels(most) != labels(most + cv::Point(0, 1))));
    }
    return edges & eroded(ink, rimSize);
}

cv::Mat1b paintedColoursOf(const cv::Mat3b& pixels, const Mask& subject)
{
    cv::Mat1b colours = coloursOf(pixels);
    colours.setTo(static_cast<int>(Colour::None), ~subject);
    // The fringe of a thin line is a blend with the paper, and only its core shows the pen.
    constexpr int mostFading = 24;
    const cv::Mat1b levels = darkestChannelOf(pixels);
    colours.setTo(static_cast<int>(Colour::None),
                  (levels - eroded(levels, neighbourhood) > mostFading) & ~broadPartsOf(subject));
    // Black is the colour of outlines, but a black area among colours is the darkest of greys.
    const Mask black = where(colours, Colour::Black);
    const double size = longerSide(cv::boundingRect(subject).size());
    constexpr double thickestOutline = 0.04;
    colours.setTo(static_cast<int>(Colour::Grey), opened(black, thickestOutline * size));
    return colours;
}

} // namespace

std::optional<Painting> paintingOf(const Foreground& foreground, bool isChosen)
{
    // Less paint than this share of the foreground is a blot, or where thick lines meet.
    constexpr double leastPaintShare = 0.15;

    const cv::Mat3b& pixels = foreground.pixels;
    Mask subject = foreground.mask.clone();
    Mask broad = broadPartsOf(subject);
    if (!isChosen &&
        (shareOf(broad, subject) < leastPaintShare || !hasSeveralTones(pixels, subject, broad))) {
        return std::nullopt;
    }
    Patchwork patchwork(pixels, subject);
    const Mask sky = isChosen ? Mask::zeros(subject.size()) : skyOf(patchwork, pixels, subject);
    const bool hasSky = cv::countNonZero(sky) > 0;
    if (hasSky) {
        subject = opened(subject & ~sky, neighbourhood);
        broad = broadPartsOf(subject);
    } else if (foreground.backdrop == Backdrop::Scene && !isChosen) {
        return std::nullopt;
    }
    Painting painting{.isFilled = isChosen || !hasBareLines(subject, broad)};
    if (painting.isFilled) {
        subject = foreground.opaque.empty() || hasSky ? withWhiteWalls(subject)
                                                      : Mask(subject | foreground.opaque);
    }
    if (hasSky || !painting.isFilled || cv::countNonZero(subject != foreground.mask) > 0) {
        patchwork = Patchwork(pixels, painting.isFilled ? subject : broad);
    }
    const bool isOutdoors = hasSky || colourOf(foreground.behind) == Colour::LightBlue;
    const Mask clouds = isOutdoors ? cloudsOf(patchwork, subject) : Mask::zeros(subject.size());
    Mask land = landOf(patchwork, subject & ~clouds);
    painting.colours = paintedColoursOf(pixels, subject);
    if (painting.isFilled) {
        subject = cv::countNonZero(land) > 0 ? subject : withLevelFoot(subject);
        levelLand(land, subject);
    }
    painting.ink = painting.isFilled ? filledInkOf(patchwork, subject, clouds | land)
                                     : outlinesOf(patchwork, subject, broad, land);
    if (painting.isFilled) {
        painting.innerEdges = innerEdgesOf(patchwork, painting.ink & ~land & ~clouds);
    }
    painting.colours.setTo(static_cast<int>(Colour::Land), land);
    painting.colours.setTo(static_cast<int>(Colour::Cloud), clouds);
    return painting;
}

} // namespace topple::sketch
