#include "sketch/picture/picture_ink.h"

#include "sketch/picture/bent_ruling.h"
#include "sketch/picture/darkness.h"
#include "sketch/picture/page_edges.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// A mark must stand out by about this darkness, of 255, to be ink however clean the paper is.
constexpr double faintestInk = 14;

/// The median darkness of each row, if its peaks are as many and as regular as ruled lines.
std::vector<double> rulingOfRows(const cv::Mat1b& darkness)
{
    // A ruled row is darker than the median row by half as much as the row at this quantile is, and
    // by at least this darkness of 255, which noise does not reach.
    constexpr double peakQuantile = 0.98;
    constexpr double faintestRuling = 3;
    // Ruling repeats at least this many times, which a drawing's own long lines seldom do.
    constexpr std::size_t fewestSpacings = 9;
    // Its spacings have an interquartile range under this share of their median, plus a pixel.
    constexpr double mostSpacingSpread = 0.15;
    // A drawing of evenly spaced planks has no lines out in its margins. The left margin, which is
    // the picture's width over this, is searched for each line.
    constexpr int marginDivisor = 40;
    // The search covers this many rows either way, since ruling is never quite horizontal. A line
    // fills few of them, so their darkness is read at this quantile.
    constexpr int rowSlack = 2;
    constexpr double marginQuantile = 0.9;
    // Where a drawn line runs along a ruled one, no more than this many times the usual ruled
    // line's darkness is taken away, so the drawn line stays.
    constexpr double mostPeakRatio = 1.2;

    std::vector<double> profile;
    profile.reserve(darkness.rows);
    for (int y = 0; y < darkness.rows; ++y) {
        profile.push_back(grayQuantile(darkness.row(y), 0.5));
    }
    const double base = quantile(profile, 0.5);
    const double line =
        base + std::max(faintestRuling, (quantile(profile, peakQuantile) - base) / 2);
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
    const bool isRegular =
        spacings.size() >= fewestSpacings &&
        quantile(spacings, 0.75) - quantile(spacings, 0.25) < mostSpacingSpread * spacing + 1;
    const int margin = std::max(1, darkness.cols / marginDivisor);
    int reachingTheMargin = 0;
    int lines = 0;
    for (int y = 0; isRegular && y < darkness.rows; ++y) {
        if (profile[y] > line) {
            const cv::Range rows(std::max(0, y - rowSlack),
                                 std::min(darkness.rows, y + rowSlack + 1));
            ++lines;
            reachingTheMargin +=
                grayQuantile(darkness(rows, cv::Range(0, margin)), marginQuantile) > line ? 1 : 0;
        }
    }
    // This many thirds of the lines must reach the margin, since some are faint there.
    constexpr int leastThirds = 2;
    if (!isRegular || reachingTheMargin * 3 < lines * leastThirds) {
        return {};
    }
    // One row in `spacing` is the middle of a ruled line, so this is the median of those rows.
    const double usualPeak = quantile(profile, 1 - 0.5 / spacing);
    for (double& level : profile) {
        level = std::max(0.0, std::min(level, mostPeakRatio * usualPeak) - base);
    }
    return profile;
}

/// Returns whether there were any.
bool subtractRuledRows(cv::Mat1b& darkness)
{
    const std::vector<double> ruling = rulingOfRows(darkness);
    for (int y = 0; y < std::ssize(ruling); ++y) {
        cv::subtract(darkness.row(y), ruling[y], darkness.row(y));
    }
    return !ruling.empty();
}

/// Returns whether there was any.
bool subtractRuling(cv::Mat1b& darkness)
{
    const bool hasRows = subtractRuledRows(darkness);
    if (cv::Mat1b turned = darkness.t(); subtractRuledRows(turned)) {
        darkness = turned.t();
        return true;
    }
    return hasRows;
}

/// The usual darkness of the lines that run out of the picture, if there are many. No drawing
/// does that, but ruling does.
double darknessAtBorder(const cv::Mat1b& darkness)
{
    // Fewer lines than this may be the drawing's own, such as the two ends of the ground.
    constexpr std::size_t fewestCrossings = 8;
    // Lines are counted the shorter side over this from the border, clear of a blanked page edge.
    constexpr int insetDivisor = 30;
    // This quantile of the lines is darker than most ruling, yet leaves out a drawn line or two.
    constexpr double rulingQuantile = 0.85;

    const int inset = std::min(darkness.cols, darkness.rows) / insetDivisor;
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
    return peaks.size() < fewestCrossings ? 0 : quantile(peaks, rulingQuantile);
}

struct InkLevels {
    double texture = 0; ///< The darkest that bare paper gets, through grain or ruling.
    double ink = 0;     ///< The usual darkness of a line.
};

/// Compares the darkest pixels of tiles: the palest tiles are bare paper.
InkLevels measureLevels(const cv::Mat1b& darkness)
{
    // The longer side is cut into this many tiles, so that some miss the drawing. A tile is at
    // least this many pixels wide, so that it can hold both a line and paper.
    constexpr int tilesAlong = 16;
    constexpr int smallestTile = 8;
    // A tile's peak is this quantile of its pixels, which sees a thin line but not a lone pixel.
    constexpr double peakQuantile = 0.996;
    // These quantiles of the peaks stand for the darkest ink and for bare paper.
    constexpr double darkestQuantile = 0.97;
    constexpr double bareQuantile = 0.12;
    // What is darker than this share of the darkest ink is likelier drawn than grain or ruling.
    constexpr double mostTextureShare = 0.45;
    // Without bare tiles, grain is put at this many times the median pixel plus this share of the
    // darkest ink.
    constexpr double grainPerMedian = 3;
    constexpr double grainInkShare = 0.1;
    // That needs ink this many times darker than the faintest, or the page may be all grain.
    constexpr double leastClearInk = 6;
    // A tile holds ink if its peak exceeds this many times the texture by the faintest ink.
    constexpr double textureMargin = 1.5;
    // Ink is read at this quantile of such tiles. It lies in the darker half, as a margin line or a
    // smudge can touch more tiles than a small drawing.
    constexpr double inkQuantile = 0.7;

    const int side = std::max(smallestTile, longerSide(darkness.size()) / tilesAlong);
    std::vector<double> peaks;
    for (int y = 0; y < darkness.rows; y += side) {
        for (int x = 0; x < darkness.cols; x += side) {
            const cv::Rect tile = cv::Rect(x, y, side, side) & cv::Rect({}, darkness.size());
            const int peak = grayQuantile(darkness(tile), peakQuantile);
            if (tile.area() * 2 > side * side || peaks.empty()) {
                peaks.push_back(peak);
            }
        }
    }
    // A dense drawing leaves few tiles bare, or none. Then the usual pixel has to tell.
    const double darkest = quantile(peaks, darkestQuantile);
    double texture = quantile(peaks, bareQuantile);
    if (texture > mostTextureShare * darkest) {
        // A filled shape that is cropped closely has most of the pixels.
        const int usual = grayQuantile(darkness, 0.5, darkness < mostTextureShare * darkest);
        const double grain = grainPerMedian * usual + grainInkShare * darkest;
        texture = darkest > leastClearInk * faintestInk ? std::min(texture, grain) : texture;
    }
    if (const double ruling = darknessAtBorder(darkness); ruling < mostTextureShare * darkest) {
        texture = std::max(texture, ruling);
    }
    std::erase_if(peaks, [&](double peak) { return peak < textureMargin * texture + faintestInk; });
    return {texture, quantile(peaks, inkQuantile)};
}

/// Thresholds with hysteresis: it keeps the parts of `weak` that hold some of `strong`.
Mask hysteresis(const Mask& weak, const Mask& strong)
{
    const Components parts(weak, 8);
    std::vector<bool> chosen = parts.touching(strong);
    chosen[0] = false;
    return parts.select(chosen);
}

/// Finds shapes filled with a pale colour, unless darker ink already outlines them.
Mask paleFills(const cv::Mat1b& darkness, const Mask& ink, double threshold)
{
    // A fill is at least this many pixels, and this share of the picture, thick. Anything thinner
    // is a faint line or the fringe of a dark one.
    constexpr double thinnestInPixels = 7;
    constexpr double thinnestShare = 0.012;
    // Ink is dilated by a square of this many pixels, to reach across its own blurred fringe.
    constexpr double inkDilation = 5;
    // A fill's standard deviation is under this share of its mean darkness; a smudge varies more.
    constexpr double mostVariation = 0.08;
    // A fill with ink along this share of its rim is outlined, and the outline stands for it.
    constexpr double outlinedShare = 0.75;

    const double size = std::max(thinnestInPixels, thinnestShare * longerSide(darkness.size()));
    Mask pale = opened((darkness > threshold) & ~ink, size);
    if (cv::countNonZero(pale) == 0) {
        return pale;
    }
    const Components parts(pale, 8);
    const Mask nearInk = dilated(ink, inkDilation);
    const Mask rim = pale & ~eroded(pale, neighbourhood);
    std::vector<bool> chosen(parts.count);
    for (int part = 1; part < parts.count; ++part) {
        const cv::Rect area = parts.bounds(part);
        const Mask ownRim = rim(area) & parts.mask(part);
        cv::Scalar level;
        cv::Scalar spread;
        cv::meanStdDev(darkness(area), level, spread, parts.mask(part));
        const bool isOneColour = spread[0] < mostVariation * level[0];
        chosen[part] = isOneColour && cv::mean(nearInk(area), ownRim)[0] < outlinedShare * 255;
    }
    return parts.select(chosen);
}

Mask inkIn(const cv::Mat1b& darkness)
{
    // A line may fade to the weak threshold, but must pass the strong one somewhere. Each threshold
    // is at least a share of the ink's darkness, and a share of the way from the texture to the
    // ink.
    constexpr double weakInkShare = 0.25;
    constexpr double weakRangeShare = 0.12;
    constexpr double strongInkShare = 0.45;
    constexpr double strongRangeShare = 0.35;
    // Even on clean paper, the weak threshold stays at this darkness, of 255, to keep noise out.
    constexpr double leastWeak = faintestInk / 2;
    // A pale fill is this much darker than the texture, of 255. No darker core vouches for it, so
    // it needs more than the faintest ink.
    constexpr double faintestFill = 1.5 * faintestInk;

    const InkLevels levels = measureLevels(darkness);
    if (levels.ink == 0) {
        return Mask::zeros(darkness.size());
    }
    const double range = levels.ink - levels.texture;
    const double weak =
        std::max({weakInkShare * levels.ink, levels.texture + weakRangeShare * range, leastWeak});
    const double strong =
        std::max(strongInkShare * levels.ink, levels.texture + strongRangeShare * range);
    const Mask ink = hysteresis(darkness > weak, darkness > strong);
    return ink | paleFills(darkness, ink, levels.texture + faintestFill);
}

/// Whether anything on a page without ink stands out from the grain along some length.
bool hasFaintMarks(const cv::Mat1b& darkness)
{
    // A blur over this many pixels calms the grain. A mark is this much darker, of 255, than twice
    // what is left of it, and this share of the page long.
    constexpr int blurSize = 3;
    constexpr int faintestMark = 3;
    constexpr double shortestShare = 0.1;

    cv::Mat1b smooth;
    cv::blur(darkness, smooth, {blurSize, blurSize});
    const Components marks(smooth > 2 * grayQuantile(smooth, 0.5) + faintestMark, 8);
    for (int mark = 1; mark < marks.count; ++mark) {
        if (longerSide(marks.bounds(mark).size()) > shortestShare * longerSide(smooth.size()) &&
            !marks.touchesBorder(mark)) {
            return true;
        }
    }
    return false;
}

} // namespace

FoundInk findPictureInk(const cv::Mat1b& image, std::optional<int> paper)
{
    // Paper is rough if even this quantile of its pixels has this darkness, of 255. It is then
    // blurred with this standard deviation in pixels, which calms grain and spares lines.
    constexpr double grainQuantile = 0.25;
    constexpr int roughGrain = 4;
    constexpr double grainSigma = 0.8;

    auto [darkness, isOnFlatPaper] =
        paper ? Darkness{cv::Mat1b(cv::abs(image - *paper)), true} : darknessOf(image);
    const cv::Mat1b withRuling = isOnFlatPaper ? cv::Mat1b() : darkness.clone();
    if (grayQuantile(darkness, grainQuantile) >= roughGrain) {
        cv::GaussianBlur(darkness, darkness, {}, grainSigma);
    }
    bool isRuled = subtractRuling(darkness);
    Mask ink = inkIn(darkness);
    if (const bool isInkRuled = looksRuled(ink);
        isInkRuled || (!isRuled && !isOnFlatPaper && looksRuled(darkness > faintestInk))) {
        if (const std::optional<Mask> drawn =
                inkOverRuling(isOnFlatPaper ? darkness : withRuling)) {
            // Ruling that is too faint to be ink by itself still clings to what was drawn.
            ink = isInkRuled ? *drawn : Mask(ink & dilated(*drawn, neighbourhood));
            isRuled = true;
        }
    }
    if (!isOnFlatPaper) {
        clearPageEdges(ink);
    }
    if (cv::countNonZero(ink) > 0) {
        return {ink, isRuled};
    }
    if (isRuled) {
        return {ink, true, TraceFailure::OnlyRuling};
    }
    return {ink, false, hasFaintMarks(darkness) ? TraceFailure::TooFaint : TraceFailure::Blank};
}

} // namespace topple::sketch
