#include "sketch/colour/grab_cut.h"

#include "sketch/ink/stroke_ink.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

Mask maskOfStrokes(const std::vector<Stroke>& strokes, const Canvas& canvas)
{
    Mask mask = Mask::zeros(canvas.pixels.size());
    for (const Stroke& stroke : strokes) {
        drawStroke(mask, stroke, {.scale = canvas.scale}, cvRound(stroke.width * canvas.scale),
                   255);
    }
    return mask;
}

Mask maskOfBox(const SubjectHints& hints, const Canvas& canvas)
{
    Mask mask(canvas.pixels.size(), hints.around ? 0 : 255);
    if (const std::optional<Rect>& box = hints.around) {
        const RasterMap map{.scale = canvas.scale};
        cv::rectangle(mask, map.toPixel({box->x, box->y}),
                      map.toPixel({box->right(), box->bottom()}), 255, cv::FILLED);
    }
    return mask;
}

/// Runs the cut on a smaller copy, as its time grows faster than the number of pixels.
Mask cut(const cv::Mat3b& pixels, const cv::Mat1b& marks)
{
    constexpr double cutSide = 280;
    constexpr int rounds = 3;
    // Each side is modelled by five Gaussians, which take some pixels to fit.
    constexpr int fewestPixels = 25;

    const double scale = std::min(1.0, cutSide / longerSide(pixels.size()));
    const cv::Size size(cvCeil(pixels.cols * scale), cvCeil(pixels.rows * scale));
    cv::Mat3b small;
    cv::Mat1b labels;
    cv::resize(pixels, small, size, 0, 0, cv::INTER_AREA);
    cv::resize(marks, labels, size, 0, 0, cv::INTER_NEAREST);
    // Both kinds of foreground are odd.
    const int inFront = cv::countNonZero(labels & 1);
    if (std::min(inFront, size.area() - inFront) >= fewestPixels) {
        // OpenCV clusters the colours with this thread's generator, and results must repeat.
        cv::theRNG() = cv::RNG();
        cv::Mat behind;
        cv::Mat ahead;
        cv::grabCut(small, labels, {}, behind, ahead, rounds, cv::GC_INIT_WITH_MASK);
    }
    Mask subject;
    cv::resize(Mask((labels & 1) > 0), subject, pixels.size());
    return subject > 127;
}

/// Without the crumbs of background that happen to have the subject's colours.
Mask withoutCrumbs(const Mask& subject)
{
    // A crumb or a pinhole has under this share of the subject's area.
    constexpr double largestCrumb = 0.01;

    const auto crumbsOf = [&](const Mask& mask) {
        const Components parts(mask, 8);
        const double largest = largestCrumb * cv::countNonZero(subject);
        std::vector<bool> isCrumb(parts.count);
        for (int part = 1; part < parts.count; ++part) {
            isCrumb[part] = parts.area(part) < largest;
        }
        return parts.select(isCrumb);
    };
    const Mask whole = subject & ~crumbsOf(subject);
    return whole | crumbsOf(~whole);
}

} // namespace

Mask allowedBy(const SubjectHints& hints, const Canvas& canvas)
{
    return (maskOfBox(hints, canvas) | maskOfStrokes(hints.kept, canvas)) &
           ~maskOfStrokes(hints.dropped, canvas);
}

Mask grabCut(const Canvas& canvas, const SubjectHints& hints, const Mask& likely)
{
    // Background is learnt from this share of the box's size around it. What is further off would
    // only blur its colours, and cost resolution.
    constexpr double surroundShare = 0.2;

    const Mask kept = maskOfStrokes(hints.kept, canvas);
    const Mask allowed = allowedBy(hints, canvas) & (canvas.alpha > 0);
    const cv::Rect used = cv::boundingRect(allowed);
    Mask subject = Mask::zeros(allowed.size());
    if (used.empty()) {
        return subject;
    }
    cv::Mat1b marks(allowed.size(), cv::GC_PR_BGD);
    marks.setTo(cv::GC_PR_FGD, likely);
    // A box round all of the picture leaves only its edge to learn from.
    Mask edge = dilated(borderOf(marks.size()), 2 * neighbourhood);
    edge.rowRange(marks.rows / 2, marks.rows) = 0;
    marks.setTo(cv::GC_PR_BGD, edge);
    marks.setTo(cv::GC_FGD, kept);
    marks.setTo(cv::GC_BGD, ~allowed);

    const int surround = cvCeil(surroundShare * longerSide(used.size()));
    const cv::Rect area =
        (used + cv::Size(2 * surround, 2 * surround) - cv::Point(surround, surround)) &
        cv::Rect({}, marks.size());
    cut(canvas.pixels(area), marks(area)).copyTo(subject(area));
    return (withoutCrumbs(subject) | kept) & allowed;
}

} // namespace topple::sketch
