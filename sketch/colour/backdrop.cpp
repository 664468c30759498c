#include "sketch/colour/backdrop.h"

#include "sketch/picture/darkness.h"
#include "sketch/picture/page_finder.h"

#include <opencv2/imgproc.hpp>

#include <optional>

namespace topple::sketch {
namespace {

/// Compression leaves a flat colour within this many levels of 255.
constexpr int flatTolerance = 14;

cv::Mat1b contrastTo(const cv::Mat3b& pixels, const Rgb& colour)
{
    cv::Mat3b difference;
    cv::absdiff(pixels, cv::Scalar(colour), difference);
    return brightestChannelOf(difference);
}

/// Things stand on the lower edge, so it says little about what is behind them.
Mask topAndSidesOf(cv::Size size)
{
    Mask border = borderOf(size);
    border.rowRange(std::max(1, size.height - 1), size.height) = 0;
    return border;
}

/// An outline shows the whole shape on white too, and there a white fill is paper.
bool isOutlined(const Canvas& canvas, const Mask& opaque)
{
    // This share of the rim has a pixel this dark, of 255, within a square of this many pixels.
    constexpr double leastShare = 0.85;
    constexpr int palestOutline = 130;
    constexpr double reach = 5;

    const Mask dark = eroded(darkestChannelOf(canvas.pixels), reach) < palestOutline;
    // A fill of a strong colour is dark too, but stays so further in.
    const Mask inner = rimOf(eroded(opaque, 4 * reach));
    const Mask darkWithin = darkestChannelOf(canvas.pixels) < palestOutline;
    return shareOf(dark, rimOf(opaque)) > leastShare && shareOf(darkWithin, inner) < 0.5;
}

std::optional<Foreground> cutOutOf(const Canvas& canvas)
{
    if (clearPaperOf(canvas).empty()) {
        return std::nullopt;
    }
    const Mask opaque = canvas.alpha > grayQuantile(canvas.alpha, 1) / 2.0;
    const bool showsOnWhite = isOutlined(canvas, opaque);
    const Rgb white(255, 255, 255);
    return Foreground{.backdrop = Backdrop::Clear,
                      .mask = showsOnWhite ? Mask(contrastTo(canvas.pixels, white) > flatTolerance)
                                           : opaque,
                      .opaque = opaque,
                      .pixels = canvas.pixels};
}

std::optional<Foreground> onFlatColour(const Canvas& canvas)
{
    // The backdrop keeps within this many levels of 255 along this share of the border. White needs
    // less, as a drawing on it is often cropped so that it touches.
    constexpr int borderTolerance = 2;
    constexpr double leastShare = 0.5;
    constexpr double leastWhiteShare = 0.1;
    // Within a square of this many pixels, a painted edge has this contrast and a shadow has less.
    constexpr int edgeSize = 5;
    constexpr int faintestEdge = 9;
    constexpr double mostSoftShare = 0.25;

    const Mask border = topAndSidesOf(canvas.pixels.size());
    const auto shareAlongBorder = [&](const Rgb& colour) {
        return shareOf(contrastTo(canvas.pixels, colour) <= borderTolerance, border);
    };
    Rgb behind = medianOf(canvas.pixels, border);
    if (shareAlongBorder(behind) < leastShare) {
        behind = {255, 255, 255};
        if (shareAlongBorder(behind) < leastWhiteShare) {
            return std::nullopt;
        }
    }
    const Mask marks = contrastTo(canvas.pixels, behind) > flatTolerance;
    const Mask soft = localContrastOf(canvas.pixels, edgeSize) < faintestEdge;
    if (shareOf(soft, rimOf(broadPartsOf(marks))) > mostSoftShare) {
        return std::nullopt;
    }
    return Foreground{
        .backdrop = Backdrop::Flat, .mask = marks, .pixels = canvas.pixels, .behind = behind};
}

/// How far from grey each pixel is, as a share of its brightness, of 255.
cv::Mat1b saturationOf(const cv::Mat3b& pixels)
{
    // Noise would pass for colour in a pixel that is darker than this, of 255.
    constexpr double darkest = 110;

    const cv::Mat1b brightest = brightestChannelOf(pixels);
    cv::Mat1b saturation;
    cv::divide(brightest - darkestChannelOf(pixels), cv::max(brightest, darkest), saturation, 255);
    return saturation;
}

/// The colour of the bare paper, carried on under what is drawn.
cv::Mat3b lightOn(const cv::Mat3b& pixels, const Mask& bare, Rgb usual)
{
    // Light is worked out on a grid of this many cells each way, and blurred over one of them.
    constexpr int cells = 24;
    // The usual colour has this weight, so it tells only where no paper is near.
    constexpr double usualWeight = 0.002;

    cv::Mat4b weighted(pixels.size(), {0, 0, 0, 0});
    cv::Mat4b opaque;
    cv::cvtColor(pixels, opaque, cv::COLOR_RGB2RGBA);
    opaque.copyTo(weighted, bare);
    cv::resize(weighted, weighted, {cells, cells}, 0, 0, cv::INTER_AREA);
    cv::Mat4f sums = weighted;
    cv::GaussianBlur(sums, sums, {}, 1);
    sums += usualWeight * cv::Scalar(usual[0], usual[1], usual[2], 255);
    cv::Mat3b light(sums.size());
    auto pixel = light.begin();
    for (const cv::Vec4f& sum : sums) {
        *pixel++ = Rgb(cv::Vec3f(sum[0], sum[1], sum[2]) * (255 / sum[3]));
    }
    cv::resize(light, light, pixels.size());
    return cv::max(light, 1);
}

/// The sheet of paper, if one lies on something darker. Else the mask is empty.
Mask sheetOn(const Canvas& canvas)
{
    // It covers this share of the picture. Its outline is simplified by this share of its length.
    constexpr double leastCover = 0.15;
    constexpr double simplifyShare = 0.015;
    // The edge of the picture may cut a corner off.
    constexpr std::size_t mostCorners = 5;

    const std::vector<cv::Point2f> page = findPage(darkestChannelOf(canvas.pixels));
    if (page.empty()) {
        return {};
    }
    std::vector<cv::Point2f> corners;
    cv::approxPolyDP(page, corners, simplifyShare * cv::arcLength(page, true), true);
    Mask sheet = Mask::zeros(canvas.pixels.size());
    cv::fillConvexPoly(sheet, Contour(page.begin(), page.end()), 255);
    // Under a blue sky it is a white wall.
    const Colour above = colourOf(medianOf(canvas.pixels.row(0), {}));
    const bool isSheet =
        coverOf(sheet) > leastCover && corners.size() <= mostCorners && above != Colour::LightBlue;
    return isSheet ? sheet : Mask();
}

/// Whether most of a sheet is one colour, as in a screenshot of a page and unlike a pale building.
bool isPlain(const Mask& sheet, const Canvas& canvas)
{
    constexpr double leastShare = 0.7;

    return !sheet.empty() &&
           shareOf(contrastTo(canvas.pixels, medianOf(canvas.pixels, sheet)) <= flatTolerance,
                   sheet) > leastShare;
}

/// A desk shows at the border, or outside the page. So may a painted sky or lawn.
void clearDesk(Foreground& foreground, const Mask& sheet)
{
    // The edge of the page is cleared too, by a square of this many pixels.
    constexpr double edgeSize = 11;

    if (!sheet.empty()) {
        foreground.mask &= eroded(sheet, edgeSize);
    }
    const Components parts(foreground.mask, 8);
    const cv::Mat1b colours = coloursOf(foreground.pixels);
    const Mask scenery = where(colours, Colour::Green) | where(colours, Colour::LightBlue);
    std::vector<bool> isDesk(parts.count);
    for (int part = 1; part < parts.count; ++part) {
        isDesk[part] = parts.touchesBorder(part) &&
                       shareOf(scenery(parts.bounds(part)), parts.mask(part)) < 0.25;
    }
    foreground.mask &= ~parts.select(isDesk);
}

std::optional<Foreground> onPaper(const Canvas& canvas, const Mask& sheet)
{
    // The paper's tint is that of the pixels above this quantile of whiteness.
    constexpr double whitestQuantile = 0.7;
    // Under that tint, paper has at most this saturation, of 255. Under its own light, paint has
    // more than this.
    constexpr int mostPaperSaturation = 34;
    constexpr int leastPaintSaturation = 44;
    // Paper covers this share of the picture, or else less but also this share of its border.
    constexpr double leastCover = 0.5;
    constexpr double leastCoverAtBorder = 0.3;
    // A pixel that is this many levels darker than those in a square around it is part of a line.
    constexpr int faintestLine = 20;
    constexpr double lineSize = 9;
    constexpr int lightRounds = 2;

    const cv::Mat1b whiteness = darkestChannelOf(canvas.pixels);
    const Rgb tint =
        medianOf(canvas.pixels, whiteness >= grayQuantile(whiteness, whitestQuantile, sheet));
    cv::Mat3b balanced;
    cv::divide(canvas.pixels, cv::max(cv::Mat3b(whiteness.size(), tint), 1), balanced, 220);
    const Mask neutral = saturationOf(balanced) <= mostPaperSaturation;
    const double cover = coverOf(neutral);
    if (sheet.empty() && cover < leastCover &&
        std::min(cover, shareOf(neutral, borderOf(neutral.size()))) < leastCoverAtBorder) {
        return std::nullopt;
    }
    if (sheet.empty() && hasLightLines(whiteness)) {
        return Foreground{.backdrop = Backdrop::Board,
                          .mask = Mask::zeros(whiteness.size()),
                          .pixels = canvas.pixels,
                          .behind = medianOf(canvas.pixels, {})};
    }
    const Mask unmarked = closed(whiteness, lineSize) - whiteness < faintestLine;
    Foreground foreground{.backdrop = Backdrop::Paper, .pixels = balanced};
    // Each round finds more paper where the light changes its colour gradually.
    for (int round = 0; round < lightRounds; ++round) {
        const Mask bare = unmarked & (saturationOf(foreground.pixels) <= mostPaperSaturation);
        foreground.light = lightOn(canvas.pixels, bare, tint);
        cv::divide(canvas.pixels, foreground.light, foreground.pixels, 255);
    }
    foreground.mask = saturationOf(foreground.pixels) >= leastPaintSaturation;
    clearDesk(foreground, sheet);
    return foreground;
}

} // namespace

Mask clearPaperOf(const Canvas& canvas)
{
    // Fewer clear pixels than this share are a flaw, or the rounded corners of a screenshot.
    constexpr double leastClearShare = 0.02;
    // What is not clear is itself a sheet of paper if it covers this share of the picture, is a
    // rectangle, and is as light as this level of 255 but for this share.
    constexpr double smallestSheet = 0.5;
    constexpr double leastRectangularity = 0.95;
    constexpr int darkestSheet = 170;
    constexpr double mostDrawnShare = 0.2;

    const Mask clear = canvas.alpha == 0;
    if (coverOf(clear) < leastClearShare) {
        return {};
    }
    const Mask rest = ~clear;
    const bool isSheet =
        coverOf(rest) > smallestSheet && rectangularity(outerContour(rest)) > leastRectangularity &&
        shareOf(darkestChannelOf(canvas.pixels) < darkestSheet, rest) < mostDrawnShare;
    return isSheet ? Mask() : clear;
}

Foreground foregroundOf(const Canvas& canvas)
{
    std::optional<Foreground> found = cutOutOf(canvas);
    const Mask sheet = found ? Mask() : sheetOn(canvas);
    if (!found && !isPlain(sheet, canvas)) {
        found = onFlatColour(canvas);
    }
    if (!found) {
        found = onPaper(canvas, sheet);
    }
    return found.value_or(
        Foreground{.mask = Mask(canvas.pixels.size(), 255), .pixels = canvas.pixels});
}

} // namespace topple::sketch
