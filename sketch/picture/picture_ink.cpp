#include "sketch/picture/picture_ink.h"

#include "sketch/picture/darkness.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Darkness, of 255, below which nothing is ink however clean the paper.
constexpr double faintestInk = 14;

/// The median darkness of each row, if its peaks are as many and as regular as ruled lines.
std::vector<double> rulingOfRows(const cv::Mat1b& darkness)
{
    constexpr std::size_t fewestRuledLines = 9;
    std::vector<double> profile;
    profile.reserve(darkness.rows);
    for (int y = 0; y < darkness.rows; ++y) {
        profile.push_back(grayQuantile(darkness.row(y), 0.5));
    }
    const double base = quantile(profile, 0.5);
    const double line = base + std::max(3.0, (quantile(profile, 0.98) - base) / 2);
    std::vector<double> spacings;
    int last = -1;
    for (int y = 1; y < darkness.rows; ++y) {
        if (profile[y] > line && profile[y - 1] <= line) {
            if (last >= 0) {
                spacings.push_back(y - last);
            }
            last = y;
        }
    }
    const double spacing = quantile(spacings, 0.5);
    const bool isRegular = spacings.size() >= fewestRuledLines &&
                           quantile(spacings, 0.75) - quantile(spacings, 0.25) < 0.15 * spacing + 1;
    // A drawing of evenly spaced planks has no lines out in its margins.
    const int margin = std::max(1, darkness.cols / 40);
    int reachingTheMargin = 0;
    int lines = 0;
    for (int y = 0; isRegular && y < darkness.rows; ++y) {
        if (profile[y] > line) {
            const cv::Range rows(std::max(0, y - 2), std::min(darkness.rows, y + 3));
            ++lines;
            reachingTheMargin +=
                grayQuantile(darkness(rows, cv::Range(0, margin)), 0.9) > line ? 1 : 0;
        }
    }
    if (!isRegular || reachingTheMargin * 3 < lines * 2) {
        return {};
    }
    // Where a drawn line runs along a ruled one, take away no more than the ruling.
    const double usualPeak = quantile(profile, 1 - 0.5 / spacing);
    for (double& level : profile) {
        level = std::max(0.0, std::min(level, 1.2 * usualPeak) - base);
    }
    return profile;
}

void subtractRuledRows(cv::Mat1b& darkness)
{
    const std::vector<double> ruling = rulingOfRows(darkness);
    for (int y = 0; y < std::ssize(ruling); ++y) {
        cv::subtract(darkness.row(y), ruling[y], darkness.row(y));
    }
}

void subtractRuling(cv::Mat1b& darkness)
{
    subtractRuledRows(darkness);
    cv::Mat1b turned = darkness.t();
    subtractRuledRows(turned);
    darkness = turned.t();
}

/// The usual darkness of the lines that run out of the picture, if there are many. No drawing
/// does that, but ruling does.
double darknessAtBorder(const cv::Mat1b& darkness)
{
    constexpr std::size_t fewestCrossings = 8;
    const int inset = std::min(darkness.cols, darkness.rows) / 30;
    const cv::Mat1b inner =
        darkness(cv::Rect(inset, inset, darkness.cols - 2 * inset, darkness.rows - 2 * inset));
    std::vector<double> peaks;
    for (const cv::Mat1b& side :
         {inner.row(0), inner.row(inner.rows - 1), inner.col(0), inner.col(inner.cols - 1)}) {
        double peak = 0;
        for (const double level : side) {
            if (level < faintestInk && peak >= faintestInk) {
                peaks.push_back(peak);
            }
            peak = level < faintestInk ? 0 : std::max(peak, level);
        }
    }
    return peaks.size() < fewestCrossings ? 0 : quantile(peaks, 0.85);
}

struct InkLevels {
    double texture = 0; ///< The darkest that bare paper gets, through grain or ruling.
    double ink = 0;     ///< The usual darkness of a line.
};

/// Compares the darkest pixels of tiles: the palest tiles are bare paper.
InkLevels measureLevels(const cv::Mat1b& darkness)
{
    constexpr int tilesAlong = 16;
    const int side = std::max(8, longerSide(darkness.size()) / tilesAlong);
    std::vector<double> peaks;
    for (int y = 0; y < darkness.rows; y += side) {
        for (int x = 0; x < darkness.cols; x += side) {
            const cv::Rect tile = cv::Rect(x, y, side, side) & cv::Rect({}, darkness.size());
            const int peak = grayQuantile(darkness(tile), 0.996);
            if (tile.area() * 2 > side * side || peaks.empty()) {
                peaks.push_back(peak);
            }
        }
    }
    // A dense drawing leaves few tiles bare, or none. Then the usual pixel has to tell.
    const double darkest = quantile(peaks, 0.97);
    double texture = quantile(peaks, 0.12);
    if (texture > 0.45 * darkest) {
        const double grain = 3.0 * grayQuantile(darkness, 0.5) + 0.1 * darkest;
        texture = darkest > 6 * faintestInk ? std::min(texture, grain) : texture;
    }
    if (const double ruling = darknessAtBorder(darkness); ruling < 0.45 * darkest) {
        texture = std::max(texture, ruling);
    }
    std::erase_if(peaks, [&](double peak) { return peak < 1.5 * texture + faintestInk; });
    // The darker half, as a margin line or a smudge can touch more tiles than a small drawing.
    return {texture, quantile(peaks, 0.7)};
}

/// The parts of `weak` that hold some of `strong`.
Mask hysteresis(const Mask& weak, const Mask& strong)
{
    const Components parts(weak, 8);
    std::vector<bool> chosen(parts.count);
    std::vector<cv::Point> seeds;
    cv::findNonZero(strong, seeds);
    for (const cv::Point seed : seeds) {
        chosen[parts.labels(seed)] = true;
    }
    chosen[0] = false;
    return parts.select(chosen);
}

/// Shapes filled with a pale colour, unless darker ink already outlines them.
Mask paleFills(const cv::Mat1b& darkness, const Mask& ink, double threshold)
{
    const double size = std::max(7.0, 0.012 * longerSide(darkness.size()));
    Mask pale = opened((darkness > threshold) & ~ink, size);
    if (cv::countNonZero(pale) == 0) {
        return pale;
    }
    const Components parts(pale, 8);
    const Mask nearInk = dilated(ink, 5);
    const Mask rim = pale & ~eroded(pale, 3);
    std::vector<bool> chosen(parts.count);
    for (int part = 1; part < parts.count; ++part) {
        const cv::Rect area = parts.bounds(part);
        const Mask ownRim = rim(area) & parts.mask(part);
        cv::Scalar level;
        cv::Scalar spread;
        cv::meanStdDev(darkness(area), level, spread, parts.mask(part));
        const bool isOneColour = spread[0] < 0.08 * level[0];
        chosen[part] = isOneColour && cv::mean(nearInk(area), ownRim)[0] < 0.75 * 255;
    }
    return parts.select(chosen);
}

} // namespace

Mask findPictureInk(const cv::Mat1b& image)
{
    constexpr int roughGrain = 4;
    cv::Mat1b darkness = darknessOf(image);
    if (grayQuantile(darkness, 0.25) >= roughGrain) {
        cv::GaussianBlur(darkness, darkness, {}, 0.8);
    }
    subtractRuling(darkness);
    const InkLevels levels = measureLevels(darkness);
    if (levels.ink == 0) {
        return Mask::zeros(image.size());
    }
    // Two thresholds: a line may fade in places, but must be clear somewhere.
    const double range = levels.ink - levels.texture;
    const double weak =
        std::max({0.25 * levels.ink, levels.texture + 0.12 * range, faintestInk / 2});
    const double strong = std::max(0.45 * levels.ink, levels.texture + 0.35 * range);
    const Mask ink = hysteresis(darkness > weak, darkness > strong);
    return ink | paleFills(darkness, ink, levels.texture + 1.5 * faintestInk);
}

} // namespace topple::sketch
