#include "sketch/picture/darkness.h"

#include "sketch/picture/page_finder.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Light changes slowly, so it is worked out at this many pixels along the longer side.
constexpr int lightingSide = 400;
/// At that size, this many pixels are wider than the line of a thick marker.
constexpr double widestLine = 11;

/// Where to look for paper. That is the border, unless a drawing on white was cropped so closely
/// that it covers most of it.
Mask bareBorderOf(const cv::Mat1b& small)
{
    // Such paper is this light, of 255, and shows along this share of the top and the sides. A
    // light drawing on dark stands on the lower edge, so that does not count.
    constexpr int darkestWhite = 253;
    constexpr double leastWhiteShare = 0.15;
    // An outline along the border is thinner than this many pixels.
    constexpr int outlineWidth = 6;

    const Mask white = small >= darkestWhite;
    for (const int inset : {0, outlineWidth}) {
        Mask ring = Mask::zeros(small.size());
        cv::rectangle(ring, cv::Rect(inset, inset, small.cols - 2 * inset, small.rows), 255);
        ring.row(small.rows - 1) = 0;
        const double share = inset == 0 ? leastWhiteShare : 1 - leastWhiteShare;
        // The edges of a drawing are sharp, whereas a photo's white fades into its shadows.
        const Mask rest = ring & ~dilated(white, neighbourhood);
        if (cv::countNonZero(ring & white) > share * cv::countNonZero(ring) &&
            grayQuantile(small, 0.9, rest) < darkestWhite / 2) {
            return ring & white;
        }
    }
    return borderOf(small.size());
}

/// The paper's level if it is the same all over, as in a scan or a paint program; else -1.
int flatPaperLevel(const cv::Mat1b& small)
{
    // On flat paper, half of the border is within this many grey levels of the border's median.
    constexpr int mostBorderNoise = 2;
    // A pixel more than this many grey levels from the paper is something other than noise.
    constexpr int mostPaperNoise = 10;
    // One that is this far from it is ink, and no shadow.
    constexpr int deepestShade = 215;
    // An area is broad if it is this many pixels wider than any line. That also keeps its own edges
    // out of the window in which its slope is measured.
    constexpr double broadMargin = 6;
    // An area of one flat colour varies by at most this many grey levels within that window.
    constexpr int mostFlatRange = 2;
    // The light is uneven once shading covers this share of the picture.
    constexpr double leastShadedShare = 0.004;

    const Mask border = bareBorderOf(small);
    const int level = grayQuantile(small, 0.5, border);
    cv::Mat1b distance;
    cv::absdiff(small, level, distance);
    if (grayQuantile(distance, 0.5, border) > mostBorderNoise) {
        return -1;
    }
    // Shading shows as broad, smooth areas that are neither paper nor of one flat colour.
    const Mask broad =
        eroded((distance > mostPaperNoise) & (distance < deepestShade), widestLine + broadMargin);
    const Mask sloping = (dilated(small, widestLine) - eroded(small, widestLine)) > mostFlatRange;
    const double shaded = cv::countNonZero(broad & sloping);
    return shaded < leastShadedShare * static_cast<double>(small.total()) ? level : -1;
}

/// Filled shapes are dark like shadows, but have sharp edges all round.
void paintOverFilledShapes(cv::Mat1b& paper)
{
    // An edge is sharp if the light changes by this share among neighbouring pixels.
    constexpr double edgeStep = 0.1;
    // The edge itself belongs to no part, so a rim of this many pixels is painted with the shape.
    constexpr int rim = 3;
    // The paper around a shape is the brightest in a square of this many pixels, which reaches from
    // the rim to beyond the edge.
    constexpr double paperSearchSize = 9;
    // A part under this share of that paper's brightness is a filled shape.
    constexpr double mostFillBrightness = 0.7;

    const cv::Mat1b brightest = dilated(paper, neighbourhood);
    const Components parts((brightest - eroded(paper, neighbourhood)) < edgeStep * brightest, 4);
    const cv::Mat1b original = paper.clone();
    const cv::Mat1b nearby = dilated(paper, paperSearchSize);
    for (int part = 1; part < parts.count; ++part) {
        if (parts.touchesBorder(part)) {
            continue;
        }
        const cv::Rect area =
            (parts.bounds(part) + cv::Size(2 * rim, 2 * rim) - cv::Point(rim, rim)) &
            cv::Rect({}, paper.size());
        const Mask inside = parts.labels(area) == part;
        const Mask withRim = dilated(inside, 2 * rim + 1);
        const double around = cv::mean(nearby(area), withRim & ~inside)[0];
        if (cv::mean(original(area), inside)[0] < mostFillBrightness * around) {
            cv::Mat1b(paper(area)).setTo(around, withRim);
        }
    }
}

/// Estimates what the paper would look like under the same light with nothing drawn on it.
cv::Mat1b estimateBackground(const cv::Mat1b& image)
{
    // A blur over this many pixels keeps the closing from taking the brightest grain for the paper.
    constexpr int blurSize = 3;

    // Closing at twice the lighting size keeps the edge of a hard shadow where it is.
    cv::Mat1b smooth;
    cv::blur(shrunkTo(image, 2 * lightingSide), smooth, {blurSize, blurSize});
    const double scale = std::min(1.0, longerSide(smooth.size()) / (2.0 * lightingSide));
    cv::Mat1b paper = closed(smooth, std::max(widestLine, 2 * widestLine * scale));
    paintOverFilledShapes(paper);
    cv::resize(paper, paper, image.size(), 0, 0, cv::INTER_LINEAR);
    return paper;
}

void clearOutside(const std::vector<cv::Point2f>& page, cv::Mat1b& darkness)
{
    // The page is eroded by a square of this share of the picture, or its edge would read as a
    // line.
    constexpr double erosionShare = 0.02;

    Mask inside = Mask::zeros(darkness.size());
    cv::fillConvexPoly(inside, Contour(page.begin(), page.end()), 255);
    darkness &= eroded(inside, erosionShare * longerSide(darkness.size()));
}

} // namespace

bool hasLightLines(const cv::Mat1b& small)
{
    // A median over this many pixels, wider than a line, shows the paper without the marks.
    constexpr int medianSize = 15;
    // Dark paper leaves most of the picture under this level of 255.
    constexpr int midLevel = 128;
    // Marks cover little of a picture, so their contrast is read at this high quantile.
    constexpr double markQuantile = 0.995;
    // Light marks must have this many times the contrast of dark ones, as dark ink is the usual
    // case.
    constexpr double leastContrastRatio = 1.3;

    if (grayQuantile(small, 0.5) >= midLevel) {
        return false;
    }
    cv::Mat1b local;
    cv::medianBlur(small, local, medianSize);
    return grayQuantile(small - local, markQuantile) >
           leastContrastRatio * grayQuantile(local - small, markQuantile);
}

Darkness darknessOf(const cv::Mat1b& image)
{
    // Paper counts as at least this level of 255, since dividing by less would magnify noise to
    // ink.
    constexpr double darkestPaper = 24;

    const cv::Mat1b small = shrunkTo(image, lightingSide);
    const std::vector<cv::Point2f> page = findPage(small);
    const int flatLevel = page.empty() ? flatPaperLevel(small) : -1;
    cv::Mat1b darkness;
    if (flatLevel >= 0) {
        cv::absdiff(image, flatLevel, darkness);
        return {darkness, true};
    }
    const bool isNegative = page.empty() && hasLightLines(small);
    const cv::Mat1b positive = isNegative ? cv::Mat1b(~image) : image;
    const cv::Mat1b paper = estimateBackground(positive);
    // Ink takes away a share of the light, so the ratio is the same in sun and shade.
    cv::divide(paper - positive, cv::max(paper, darkestPaper), darkness, 255);
    if (!page.empty()) {
        std::vector<cv::Point2f> outline = page;
        for (cv::Point2f& corner : outline) {
            corner *= static_cast<float>(image.cols) / static_cast<float>(small.cols);
        }
        clearOutside(outline, darkness);
    }
    return {darkness, false};
}

} // namespace topple::sketch
