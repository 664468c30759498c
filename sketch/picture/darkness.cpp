#include "sketch/picture/darkness.h"

#include "sketch/picture/page_finder.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Light changes slowly, so it is worked out at this size.
constexpr int lightingSide = 400;
/// Wider than a thick marker at that size.
constexpr double widestLine = 11;

/// The paper's level if it is the same all over, as in a scan or a paint program; else -1.
int flatPaperLevel(const cv::Mat1b& small)
{
    constexpr int flatness = 5;
    const Mask border = borderOf(small.size());
    const int level = grayQuantile(small, 0.5, border);
    cv::Mat1b distance;
    cv::absdiff(small, level, distance);
    if (grayQuantile(distance, 0.5, border) > flatness / 2) {
        return -1;
    }
    // Shading shows as broad, smooth areas that are neither paper nor of one flat colour.
    const Mask broad = eroded(distance > 2 * flatness, widestLine + 6);
    const Mask sloping = (dilated(small, widestLine) - eroded(small, widestLine)) > 2;
    const double shaded = cv::countNonZero(broad & sloping);
    return shaded < 0.004 * static_cast<double>(small.total()) ? level : -1;
}

/// Under uneven light only thin marks tell ink from paper: are more of them light than dark?
bool hasLightLines(const cv::Mat1b& small)
{
    cv::Mat1b local;
    cv::medianBlur(small, local, 15);
    const bool couldBeDarkPaper = grayQuantile(small, 0.5) < 128;
    return couldBeDarkPaper &&
           grayQuantile(small - local, 0.995) > 1.3 * grayQuantile(local - small, 0.995);
}

/// Filled shapes are dark like shadows, but have sharp edges all round.
void paintOverFilledShapes(cv::Mat1b& paper)
{
    constexpr double edgeStep = 0.1;
    const cv::Mat1b brightest = dilated(paper, 3);
    const Components parts((brightest - eroded(paper, 3)) < edgeStep * brightest, 4);
    const cv::Mat1b original = paper.clone();
    const cv::Mat1b nearby = dilated(paper, 9);
    for (int part = 1; part < parts.count; ++part) {
        if (parts.touchesBorder(part)) {
            continue;
        }
        constexpr int rim = 3;
        const cv::Rect area =
            (parts.bounds(part) + cv::Size(2 * rim, 2 * rim) - cv::Point(rim, rim)) &
            cv::Rect({}, paper.size());
        const Mask inside = parts.labels(area) == part;
        const Mask withRim = dilated(inside, 2 * rim + 1);
        const double around = cv::mean(nearby(area), withRim & ~inside)[0];
        if (cv::mean(original(area), inside)[0] < 0.7 * around) {
            cv::Mat1b(paper(area)).setTo(around, withRim);
        }
    }
}

cv::Mat1b estimateBackground(const cv::Mat1b& image)
{
    // Closing at twice the lighting size keeps the edge of a hard shadow where it is.
    cv::Mat1b smooth;
    cv::blur(shrunkTo(image, 2 * lightingSide), smooth, {3, 3});
    const double scale = std::min(1.0, longerSide(smooth.size()) / (2.0 * lightingSide));
    cv::Mat1b paper = closed(smooth, std::max(widestLine, 2 * widestLine * scale));
    paintOverFilledShapes(paper);
    cv::resize(paper, paper, image.size(), 0, 0, cv::INTER_LINEAR);
    return paper;
}

void clearOutside(const std::vector<cv::Point2f>& page, cv::Mat1b& darkness)
{
    Mask inside = Mask::zeros(darkness.size());
    cv::fillConvexPoly(inside, Contour(page.begin(), page.end()), 255);
    darkness &= eroded(inside, 0.02 * longerSide(darkness.size()));
}

} // namespace

cv::Mat1b darknessOf(const cv::Mat1b& image)
{
    const cv::Mat1b small = shrunkTo(image, lightingSide);
    const std::vector<cv::Point2f> page = findPage(small);
    const int flatLevel = page.empty() ? flatPaperLevel(small) : -1;
    cv::Mat1b darkness;
    if (flatLevel >= 0) {
        cv::absdiff(image, flatLevel, darkness);
        return darkness;
    }
    const bool isNegative = page.empty() && hasLightLines(small);
    const cv::Mat1b positive = isNegative ? cv::Mat1b(~image) : image;
    const cv::Mat1b paper = estimateBackground(positive);
    // Ink takes away a share of the light, so the ratio is the same in sun and shade.
    cv::divide(paper - positive, cv::max(paper, 24), darkness, 255);
    if (!page.empty()) {
        std::vector<cv::Point2f> outline = page;
        for (cv::Point2f& corner : outline) {
            corner *= static_cast<float>(image.cols) / static_cast<float>(small.cols);
        }
        clearOutside(outline, darkness);
    }
    return darkness;
}

} // namespace topple::sketch
