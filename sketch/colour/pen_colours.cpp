#include "sketch/colour/pen_colours.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// The strongest pixel of ink in each pixel of the canvas, in white light, or else the backdrop.
/// The edge of a line is a blend with the paper, and only its core shows the pen.
cv::Mat3b coresOf(const ColourImage& picture, const Mask& ink, const Foreground& foreground)
{
    const cv::Mat4b source = viewOf(picture);
    cv::Mat3b cores(foreground.pixels.size(), foreground.behind);
    std::vector<cv::Point> marks;
    cv::findNonZero(ink, marks);
    for (const cv::Point mark : marks) {
        const auto within = [&](cv::Size size) {
            return cv::Point(mark.x * size.width / ink.cols, mark.y * size.height / ink.rows);
        };
        const cv::Point cell = within(cores.size());
        Rgb rgb = onWhite(source(within(source.size())));
        for (int channel = 0; !foreground.light.empty() && channel < Rgb::channels; ++channel) {
            rgb[channel] = cv::saturate_cast<std::uint8_t>(255 * rgb[channel] /
                                                           foreground.light(cell)[channel]);
        }
        if (contrastOf(rgb, foreground.behind) > contrastOf(cores(cell), foreground.behind)) {
            cores(cell) = rgb;
        }
    }
    return cores;
}

/// How a pen shares out among the channels what it takes from the paper's light. That is the same
/// however hard it is pressed.
cv::Vec3d signatureOf(const cv::Scalar& mean, Rgb paper)
{
    const cv::Vec3d taken(paper[0] - mean[0], paper[1] - mean[1], paper[2] - mean[2]);
    return taken / std::max(1.0, cv::norm(taken, cv::NORM_L1));
}

bool hasSeveralPens(const cv::Mat1b& colours, const Foreground& foreground)
{
    // A pen has drawn this share of the ink.
    constexpr double leastShare = 0.02;
    // The signatures of two pens are this far apart.
    constexpr double leastDistance = 0.13;
    // JPEG keeps colour coarsely, so a pen is measured with a square of this many pixels around it.
    constexpr double smearSize = 3;

    Tally tally;
    tally.add(colours);
    std::vector<cv::Vec3d> pens;
    for (std::size_t index = 1; index < Tally::colourCount; ++index) {
        const auto colour = static_cast<Colour>(index);
        if (tally.count(colour) <= leastShare * tally.total()) {
            continue;
        }
        const cv::Vec3d pen =
            signatureOf(cv::mean(foreground.pixels, dilated(where(colours, colour), smearSize)),
                        foreground.behind);
        if (std::ranges::any_of(pens, [&](const cv::Vec3d& other) {
                return cv::norm(pen - other) > leastDistance;
            })) {
            return true;
        }
        pens.push_back(pen);
    }
    return false;
}

/// A camera makes thin black lines grey, so the darkest pen without a colour counts as black.
void darkenDarkestPen(cv::Mat1b& colours, const cv::Mat3b& cores)
{
    // The pen is read at this quantile, and fades by up to this many levels of 255.
    constexpr double penQuantile = 0.3;
    constexpr int mostFading = 60;

    const Mask neutral = where(colours, Colour::Black) | where(colours, Colour::Grey);
    const cv::Mat1b levels = darkestChannelOf(cores);
    colours.setTo(static_cast<int>(Colour::Black),
                  neutral & (levels < grayQuantile(levels, penQuantile, neutral) + mostFading));
}

} // namespace

cv::Mat1b penColoursOf(const ColourImage& picture, const Mask& ink, const Foreground& foreground)
{
    // A core has this share of the contrast of the strongest pixel beside it.
    constexpr double leastCoreShare = 0.8;

    const cv::Mat3b cores = coresOf(picture, ink, foreground);
    cv::Mat3b difference;
    cv::absdiff(cores, cv::Scalar(foreground.behind), difference);
    const cv::Mat1b contrast = brightestChannelOf(difference);
    Mask isCore = (contrast > 0) & (contrast >= leastCoreShare * dilated(contrast, neighbourhood));
    cv::Mat1b colours = Mask::zeros(cores.size());
    std::vector<cv::Point> marks;
    cv::findNonZero(isCore, marks);
    for (const cv::Point mark : marks) {
        colours(mark) = static_cast<std::uint8_t>(colourOf(cores(mark)));
    }
    if (foreground.backdrop == Backdrop::Paper) {
        darkenDarkestPen(colours, cores);
        // Light crayon is too pale to be ink, but it has a colour.
        coloursOf(foreground.pixels)
            .copyTo(colours, opened(foreground.mask, neighbourhood) & (contrast == 0));
    }
    return hasSeveralPens(colours, foreground) ? colours : cv::Mat1b();
}

void addBrightLines(Mask& ink, const Foreground& foreground)
{
    // Such a line has this chroma, of 255.
    constexpr int leastChroma = 45;
    // It is between these shares of the picture long. Printed ruling is longer.
    constexpr double shortestShare = 0.04;
    constexpr double longestShare = 0.9;
    // Within a square of this many pixels around ink, colour is its fringe.
    constexpr double fringeSize = 3;
    // Colour that falls into more pieces than this is faint print, or grain.
    constexpr int mostCrumbs = 120;

    if (foreground.backdrop == Backdrop::Scene) {
        return;
    }
    const Mask bright =
        foreground.mask &
        (brightestChannelOf(foreground.pixels) - darkestChannelOf(foreground.pixels) > leastChroma);
    if (cv::countNonZero(bright) == 0) {
        return;
    }
    Mask known;
    cv::resize(ink, known, bright.size(), 0, 0, cv::INTER_AREA);
    const Mask thin = bright & ~dilated(broadPartsOf(foreground.mask), fringeSize);
    const Components lines(thin & ~dilated(known > 0, fringeSize), 8);
    std::vector<bool> isDrawn(lines.count);
    for (int line = 1; line < lines.count; ++line) {
        const cv::Rect bounds = lines.bounds(line);
        isDrawn[line] = longerSide(bounds.size()) > shortestShare * longerSide(bright.size()) &&
                        bounds.width < longestShare * bright.cols &&
                        bounds.height < longestShare * bright.rows;
    }
    if (std::ranges::count(isDrawn, true) > 0 && lines.count < mostCrumbs) {
        Mask added;
        cv::resize(dilated(lines.select(isDrawn), 2 * fringeSize) & thin, added, ink.size());
        ink.setTo(255, added > 127);
    }
}

Foreground withCrayonEvened(Foreground foreground, const Mask& ink)
{
    // The gaps in crayon are narrower than this many pixels of the canvas, and its colour is the
    // commonest in a square of this many.
    constexpr double widestGap = 7;
    constexpr int voteSize = 11;
    // Somewhere it covers this much of the paper, of 255, which writing does not.
    constexpr int leastDensity = 140;
    // A pixel of the canvas is ink above this level of 255, a third covered.
    constexpr int leastCoverage = 85;

    Mask lines;
    cv::resize(ink, lines, foreground.mask.size(), 0, 0, cv::INTER_AREA);
    const Mask marks = foreground.mask | (lines > leastCoverage);
    cv::Mat1b colours = coloursOf(foreground.pixels);
    cv::Mat1b density;
    cv::blur(marks, density, {2 * voteSize, 2 * voteSize});
    const Mask paint = broadPartsOf(closed(marks, widestGap)) &
                       dilated(opened(density > leastDensity, widestGap), 4 * voteSize);
    const Mask outlines = where(colours, Colour::Black) & marks;
    cv::Mat3b evened = foreground.pixels.clone();
    cv::Mat1b most = Mask::zeros(marks.size());
    cv::Mat1b votes;
    // Brown crayon is yellow or orange where it is thin, and red crayon is pink.
    const std::vector<std::vector<Colour>> crayons{
        {Colour::Grey},  {Colour::Brown, Colour::Yellow},   {Colour::Red, Colour::Pink},
        {Colour::Green}, {Colour::LightBlue, Colour::Blue},
    };
    for (const std::vector<Colour>& crayon : crayons) {
        const Mask own = (where(colours, crayon.front()) | where(colours, crayon.back())) & marks;
        cv::blur(own, votes, {voteSize, voteSize});
        const Components areas((votes > most) & paint, 8);
        for (int area = 1; area < areas.count; ++area) {
            const cv::Rect bounds = areas.bounds(area);
            const Mask inArea = areas.mask(area);
            evened(bounds).setTo(medianOf(foreground.pixels(bounds), inArea & own(bounds)), inArea);
        }
        most = cv::max(most, votes);
    }
    evened.setTo(cv::Scalar::all(0), outlines);
    foreground.pixels = evened;
    foreground.mask = paint | (lines > leastCoverage);
    return foreground;
}

} // namespace topple::sketch
