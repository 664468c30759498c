#include "sketch/picture/page_finder.h"

#include <opencv2/imgproc.hpp>

#include <array>
#include <utility>

namespace topple::sketch {
namespace {

/// A page is large, so it is searched for at this many pixels along the longer side.
constexpr int searchSide = 400;
/// A closing of this many pixels wipes out the ink, being wider than a line at the search size.
constexpr double inkClosingSize = 9;
/// A bright area under this share of the picture is too small to be the page.
constexpr double smallestPageShare = 0.12;
/// Across a page's edge, within this many pixels either way, the light drops by this share.
constexpr double edgeReach = 3;
constexpr double edgeDrop = 0.12;
/// A page's edge shows that drop along this share of its length. A soft shadow's edge does not.
constexpr double leastEdgeSupport = 0.85;

/// The lightest paper is read at this quantile of the picture, which leaves out glints.
constexpr double paperQuantile = 0.95;

/// How much of a line is in view, and how much of that runs along a sharp drop in light.
struct EdgeSupport {
    int inView = 0;
    int sharp = 0;

    [[nodiscard]] bool reaches(double share) const { return inView > 0 && sharp >= share * inView; }
};

/// The page is on the right of the line, as it is for a hull that goes clockwise on screen.
EdgeSupport supportOf(const cv::Mat1b& background, cv::Point2d from, cv::Point2d to)
{
    const cv::Rect2d view(0, 0, background.cols - 1, background.rows - 1);
    const double length = cv::norm(to - from);
    const cv::Point2d outward = cv::Point2d(to.y - from.y, from.x - to.x) * (edgeReach / length);
    EdgeSupport support;
    for (int step = 0; step < length; ++step) {
        const cv::Point2d point = from + (to - from) * (step / length);
        if (view.contains(point + outward) && view.contains(point - outward)) {
            ++support.inView;
            const double inside = background(cv::Point(point - outward));
            support.sharp +=
                background(cv::Point(point + outward)) < (1 - edgeDrop) * inside ? 1 : 0;
        }
    }
    return support;
}

EdgeSupport supportOf(const cv::Mat1b& background, const Contour& outline)
{
    EdgeSupport total;
    cv::Point from = outline.back();
    for (const cv::Point to : outline) {
        const EdgeSupport side = supportOf(background, std::exchange(from, to), to);
        total = {total.inView + side.inView, total.sharp + side.sharp};
    }
    return total;
}

/// A shadow or a thumb can hide a corner. The four sides still meet where it is.
Contour withCornersRestored(const cv::Mat1b& background, const Contour& hull)
{
    // The hull is simplified by this many pixels, so that each side of the page is one segment.
    constexpr double simplifyTolerance = 2;
    // A side must be sharp for the picture's longer side over this, or its direction is unsure.
    constexpr int shortestSideDivisor = 10;
    // Sides that meet this many picture lengths from the origin are nearly parallel, and no corner.
    constexpr int farthestCorner = 2;

    Contour corners;
    cv::approxPolyDP(hull, corners, simplifyTolerance, true);
    std::array<cv::Vec3d, 4> sides{}; // Top, right, bottom and left, as homogeneous lines.
    std::array<int, 4> lengths{};
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const cv::Point2d from = corners[index];
        const cv::Point2d to = corners[(index + 1) % corners.size()];
        const EdgeSupport support = supportOf(background, from, to);
        const int side = cvRound(cv::fastAtan2(static_cast<float>(to.y - from.y),
                                               static_cast<float>(to.x - from.x)) /
                                 90) %
                         4;
        if (support.reaches(leastEdgeSupport) && support.sharp > lengths[side]) {
            lengths[side] = support.sharp;
            sides[side] = cv::Vec3d(from.x, from.y, 1).cross({to.x, to.y, 1});
        }
    }
    Contour quad;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        const cv::Vec3d meeting = sides[side].cross(sides[(side + 1) % sides.size()]);
        if (lengths[side] < longerSide(background.size()) / shortestSideDivisor ||
            std::hypot(meeting[0], meeting[1]) >=
                farthestCorner * longerSide(background.size()) * std::abs(meeting[2])) {
            return {};
        }
        quad.emplace_back(cvRound(meeting[0] / meeting[2]), cvRound(meeting[1] / meeting[2]));
    }
    return quad;
}

/// A white shape on black also looks like a page, but nothing thin is drawn inside it.
bool hasThinInk(const cv::Mat1b& small, const cv::Mat1b& background, const Contour& outline)
{
    // Ink is more than this many grey levels darker than the paper, which grain seldom is.
    constexpr int faintestInk = 6;
    // Fewer dark pixels than this, at the search size, are dust and not a drawing.
    constexpr int fewestInkPixels = 40;

    Mask inside = Mask::zeros(small.size());
    cv::fillConvexPoly(inside, outline, 255);
    inside = eroded(inside, 2 * inkClosingSize);
    return cv::countNonZero(((background - small) > faintestInk) & inside) >= fewestInkPixels;
}

/// A border as light as the lightest paper is paper. One that is flat black is the background of
/// light ink, which no desk is.
bool couldShowDesk(const cv::Mat1b& small)
{
    // The border is flat black if this share of it is no lighter than this level of 255.
    constexpr double blackShare = 0.7;
    constexpr int blackLevel = 2;
    // A desk may show along only part of the border, so this darkest share of the border decides.
    constexpr double deskShare = 0.1;

    const Mask border = borderOf(small.size());
    return grayQuantile(small, blackShare, border) > blackLevel &&
           grayQuantile(small, deskShare, border) <
               (1 - edgeDrop) * grayQuantile(small, paperQuantile);
}

Contour brightOutline(const cv::Mat1b& background, double threshold)
{
    const Contour contour = outerContour(opened(background > threshold, inkClosingSize));
    if (contour.empty() ||
        cv::contourArea(contour) < smallestPageShare * static_cast<double>(background.total())) {
        return {};
    }
    Contour hull;
    cv::convexHull(contour, hull);
    return hull;
}

} // namespace

std::vector<cv::Point2f> findPage(const cv::Mat1b& image)
{
    // A picture narrower than this many pixels, at the search size, is too small to show a desk.
    constexpr int narrowestPicture = searchSide / 4;
    // An outline needs more than this many pixels of sharp edge, so a chance stretch is not enough.
    constexpr int leastSharpLength = searchSide / 4;
    // The darkest of the desk is read at this quantile, which leaves out stray pixels.
    constexpr double deskQuantile = 0.01;
    // A shadow can be darker than any one guess at the desk, so several thresholds are tried. Each
    // is a share of the way from the darkest level to the lightest.
    constexpr std::array thresholds{0.12, 0.2, 0.3, 0.4, 0.5, 0.6, 0.72, 0.84};
    // Part of a restored outline is hidden, so a smaller share of it has to be sharp.
    constexpr double leastRestoredSupport = 0.7;

    const cv::Mat1b small = shrunkTo(image, searchSide);
    if (std::min(small.cols, small.rows) < narrowestPicture || !couldShowDesk(small)) {
        return {};
    }
    const cv::Mat1b background = closed(small, inkClosingSize);
    const int darkest = grayQuantile(background, deskQuantile);
    const int lightest = grayQuantile(background, paperQuantile);

    Contour best;
    int bestSupport = leastSharpLength;
    for (const double level : thresholds) {
        const Contour outline = brightOutline(background, darkest + level * (lightest - darkest));
        const Contour restored =
            outline.empty() ? outline : withCornersRestored(background, outline);
        for (const auto& [page, share] :
             {std::pair(outline, leastEdgeSupport), {restored, leastRestoredSupport}}) {
            const EdgeSupport support = page.empty() ? EdgeSupport{} : supportOf(background, page);
            if (support.reaches(share) && support.sharp > bestSupport) {
                best = page;
                bestSupport = support.sharp;
            }
        }
    }
    if (best.empty() || !hasThinInk(small, background, best)) {
        return {};
    }
    std::vector<cv::Point2f> page;
    const float scale = static_cast<float>(image.cols) / static_cast<float>(small.cols);
    for (const cv::Point2f corner : best) {
        page.push_back((corner + cv::Point2f(0.5F, 0.5F)) * scale);
    }
    return page;
}

} // namespace topple::sketch
