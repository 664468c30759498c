#include "sketch/colour/scenery.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// A core ends this many pixels short of its edge, counted as the side of a square.
constexpr double coreInset = 5;

Mask hullOf(const Mask& mask)
{
    std::vector<cv::Point> points;
    cv::findNonZero(rimOf(mask), points);
    Contour hull;
    cv::convexHull(points, hull);
    Mask filled = Mask::zeros(mask.size());
    cv::fillConvexPoly(filled, hull, 255);
    return filled;
}

/// The share of an edge that lies in long straight stretches, as those of walls and roofs do.
double straightShareOf(const Mask& edge)
{
    // A stretch strays by this many pixels, and is this share of the edge's extent long.
    constexpr double tolerance = 3;
    constexpr double shortestShare = 0.25;

    std::vector<Contour> contours;
    cv::findContours(edge, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    const double shortest = shortestShare * longerSide(cv::boundingRect(edge).size());
    double straight = 0;
    double total = 1;
    for (const Contour& contour : contours) {
        Contour corners;
        cv::approxPolyDP(contour, corners, tolerance, true);
        for (std::size_t index = 0; index < corners.size(); ++index) {
            const double length = cv::norm(corners[index] - corners[(index + 1) % corners.size()]);
            total += length;
            straight += length > shortest ? length : 0;
        }
    }
    return straight / total;
}

/// The largest thing that a patch has in front of it.
struct Embraced {
    Embraced(const Mask& patch, const Mask& subject)
    {
        const Components things(opened(hullOf(patch) & subject & ~patch, coreInset), 8);
        for (int thing = 1; thing < things.count; ++thing) {
            if (things.area(thing) > area) {
                area = things.area(thing);
                bounds = things.bounds(thing);
            }
        }
    }

    cv::Rect bounds;
    int area = 0;
};

/// Whether a darker outline runs along a patch's edge, as it does round a thing and not round sky.
bool isEdgedDark(const Patch& patch, const Mask& edge, const cv::Mat3b& pixels, const Mask& subject)
{
    // It is this many levels of 255 darker, along this share of the edge.
    constexpr int leastContrast = 50;
    constexpr double leastShare = 0.4;

    const int own = std::min({patch.rgb[0], patch.rgb[1], patch.rgb[2]});
    const Mask dark = (darkestChannelOf(pixels) < own - leastContrast) & subject;
    return shareOf(dilated(dark, coreInset), edge) > leastShare;
}

bool isSky(const Patch& patch, const Patchwork& patchwork, const cv::Mat3b& pixels,
           const Mask& subject)
{
    // It has this share of the subject's area and of its width, and begins within this share of its
    // height from the top.
    constexpr double leastAreaShare = 0.12;
    constexpr double leastWidthShare = 0.8;
    constexpr double lowestTop = 0.05;
    // This share of it has no grain or detail.
    constexpr double leastSmoothShare = 0.7;
    // What stands before it has this share of its area and of its height, which a door has not.
    constexpr double leastThingArea = 0.2;
    constexpr double leastThingHeight = 0.33;
    // A daub of sky is straight along less than this share of its edge.
    constexpr double mostStraightShare = 0.5;
    // A badge has this share of the subject's rim and of its hull, and is about as high as wide.
    // Its emblem covers less than this share of its bounds, unlike a window.
    constexpr double leastBadgeRim = 0.97;
    constexpr double mostEmblemCover = 0.75;
    constexpr double longestBadge = 1.05;

    const cv::Rect& whole = patchwork.bounds();
    if (patch.area < leastAreaShare * cv::countNonZero(subject) ||
        patch.bounds.width < leastWidthShare * whole.width ||
        patch.bounds.y > whole.y + lowestTop * whole.height) {
        return false;
    }
    const Mask mask = patchwork.maskOf(patch);
    const bool isBlue = patch.colour == Colour::LightBlue || patch.colour == Colour::Blue;
    const bool fillsTop = mask(0, 0) != 0 && mask(0, mask.cols - 1) != 0;
    const bool isSmooth = shareOf(patchwork.coreOf(patch), mask) > leastSmoothShare;
    if (fillsTop && isSmooth && (isBlue || coverOf(subject) == 1)) {
        return true;
    }
    const Embraced thing(mask, subject);
    const Mask rim = rimOf(withoutHoles(subject));
    if (thing.area < leastThingArea * patch.area ||
        thing.bounds.height < leastThingHeight * patch.bounds.height ||
        isEdgedDark(patch, rim & mask, pixels, subject)) {
        return false;
    }
    const bool isBadge = shareOf(mask, rim) > leastBadgeRim &&
                         shareOf(withoutHoles(subject), hullOf(mask)) > leastBadgeRim &&
                         patch.colour != Colour::Black &&
                         thing.area < mostEmblemCover * thing.bounds.area() &&
                         patchwork.size() < longestBadge * std::min(whole.width, whole.height);
    return isBadge ||
           (patch.colour == Colour::LightBlue && straightShareOf(rim & mask) < mostStraightShare);
}

/// Whether a patch has the sky's colour at its height, as a gap between two things has.
bool showsSky(const Patch& patch, const cv::Mat3b& pixels, const Mask& sky)
{
    constexpr int mostContrast = 10;

    const cv::Range rows(patch.bounds.y, patch.bounds.br().y);
    const cv::Scalar mean = cv::mean(pixels.rowRange(rows), sky.rowRange(rows));
    return cv::countNonZero(sky.rowRange(rows)) > 0 &&
           contrastOf(patch.rgb, cv::Vec3d(mean[0], mean[1], mean[2])) <= mostContrast;
}

/// Whether the mask is a wide stretch at the bottom with something on it. `leastOverhang` is how
/// many times wider than that it must be.
bool liesUnderThings(const Mask& land, const Mask& subject, double leastOverhang)
{
    // It is in this share of the subject's columns, and ends within this share of its bottom.
    constexpr double leastSpan = 0.6;
    constexpr double highestFoot = 0.06;
    // What is on it rises by this share of the subject's height.
    constexpr double leastRise = 0.15;
    // Land that is higher than this share of its width could be a wall, unless it is this many
    // times wider than what is on it.
    constexpr double flattestWall = 0.25;
    constexpr double hillOverhang = 1.25;

    const cv::Rect whole = cv::boundingRect(subject);
    const cv::Rect bounds = cv::boundingRect(land);
    if (bounds.empty() || bounds.y < whole.y + leastRise * whole.height ||
        bounds.br().y < whole.br().y - highestFoot * whole.height) {
        return false;
    }
    cv::Mat1b columns;
    cv::reduce(land, columns, 0, cv::REDUCE_MAX);
    // What stands on it is measured just above it, since clouds and eaves may be wider.
    const int above = std::max(1, cvRound(leastRise * whole.height));
    const cv::Rect things =
        cv::boundingRect(subject.rowRange(std::max(0, bounds.y - above), bounds.y));
    const double overhang = bounds.height > flattestWall * bounds.width
                                ? std::max(leastOverhang, hillOverhang)
                                : leastOverhang;
    return cv::countNonZero(columns) > leastSpan * whole.width &&
           bounds.width >= overhang * things.width;
}

/// All of the subject that is in the mask or below some of it.
Mask withAllBelow(Mask mask, const Mask& subject)
{
    for (int y = 1; y < mask.rows; ++y) {
        mask.row(y) |= mask.row(y - 1) & subject.row(y);
    }
    return mask;
}

} // namespace

Mask skyOf(const Patchwork& patchwork, const cv::Mat3b& pixels, const Mask& subject)
{
    Mask sky = Mask::zeros(subject.size());
    const auto first = std::ranges::find_if(patchwork.patches(), [&](const Patch& patch) {
        return isSky(patch, patchwork, pixels, subject);
    });
    if (first == patchwork.patches().end()) {
        return sky;
    }
    const Mask core = patchwork.coreOf(*first);
    for (const Patch& patch : patchwork.patches()) {
        if (patch.label == first->label || showsSky(patch, pixels, core)) {
            sky |= patchwork.coreOf(patch);
        }
    }
    return dilated(sky, coreInset) & subject;
}

Mask cloudsOf(const Patchwork& patchwork, const Mask& subject)
{
    // No channel of a cloud is darker than this, of 255.
    constexpr int darkestCloud = 175;
    // It ends above this share of the subject's height, and other things touch at most this share
    // of its rim.
    constexpr double lowestFoot = 0.55;
    constexpr double mostContact = 0.1;

    const Mask pale = patchwork.select([](const Patch& patch) {
        return (patch.colour == Colour::White || patch.colour == Colour::Grey) &&
               std::min({patch.rgb[0], patch.rgb[1], patch.rgb[2]}) >= darkestCloud;
    });
    const Mask nearRest = dilated(subject & ~pale, neighbourhood);
    const Mask rim = rimOf(pale);
    const Components parts(pale, 8);
    const cv::Rect& whole = patchwork.bounds();
    std::vector<bool> isCloud(parts.count);
    for (int part = 1; part < parts.count; ++part) {
        const cv::Rect area = parts.bounds(part);
        isCloud[part] = area.br().y < whole.y + lowestFoot * whole.height &&
                        shareOf(nearRest(area), rim(area) & parts.mask(part)) < mostContact;
    }
    return parts.select(isCloud);
}

Mask landOf(const Patchwork& patchwork, const Mask& subject)
{
    // Land reaches into this lowest share of the subject, and is this many times wider than high.
    constexpr double lowShare = 0.25;
    constexpr double leastAspect = 1.5;
    // Brown is also the colour of wood. So earth is this many times wider than what is on it, and
    // is no box, which would cover this share of its bounds, unless it runs out of the picture.
    constexpr double earthOverhang = 1.2;
    constexpr double leastBoxCover = 0.88;
    constexpr double grassOverhang = 0.9;
    constexpr double mostDaubStraightness = 0.4;

    const cv::Rect& whole = patchwork.bounds();
    const auto isLow = [&](const Patch& patch) {
        return patch.bounds.br().y > whole.br().y - lowShare * whole.height;
    };
    const Mask grass = patchwork.select([&](const Patch& patch) {
        // A pig that sits on the grass is as high as wide.
        return patch.colour == Colour::Green && isLow(patch) &&
               patch.bounds.width > leastAspect * patch.bounds.height;
    });
    const Mask earth = patchwork.select([&](const Patch& patch) {
        if (!isLow(patch) || patch.bounds.width < 2 * leastAspect * patch.bounds.height) {
            return false;
        }
        if (patch.colour == Colour::Brown) {
            return patch.area < leastBoxCover * patch.bounds.area() ||
                   patch.bounds.width == subject.cols;
        }
        // A ragged daub of grey is a shadow, or bare ground.
        return patch.colour == Colour::Grey && patch.bounds.br().y >= whole.br().y - coreInset &&
               straightShareOf(rimOf(subject) & patchwork.maskOf(patch)) < mostDaubStraightness;
    });
    for (const auto& [land, overhang] : {std::pair(withAllBelow(grass, subject), grassOverhang),
                                         {withAllBelow(earth, subject), earthOverhang}}) {
        if (liesUnderThings(land, subject, overhang)) {
            return land;
        }
    }
    return Mask::zeros(subject.size());
}

} // namespace topple::sketch
