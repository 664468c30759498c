#include "sketch/picture/bent_ruling.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Whether lines cross the page from side to side, as many and as far out as ruling does.
/// If it `isTurned`, rows and columns change places.
bool hasRuledRows(const Mask& ink, bool isTurned)
{
    // So many columns are sampled. The usual one meets this many lines.
    constexpr int samples = 24;
    constexpr double fewestLines = 14;
    // It meets them over this share of the page's height.
    constexpr double leastSpan = 0.75;
    // The usual one of the columns in the outer sixths does so too.
    constexpr int outerSamples = 4;

    const cv::Size size = isTurned ? cv::Size(ink.rows, ink.cols) : ink.size();
    std::vector<double> counts;
    std::vector<double> outerCounts;
    std::vector<double> spans;
    for (int sample = 0; sample < samples; ++sample) {
        const int x = (2 * sample + 1) * size.width / (2 * samples);
        const Mask column = isTurned ? ink.row(x) : ink.col(x);
        std::vector<int> starts;
        for (int y = 1; y < size.height; ++y) {
            if (column(y) > column(y - 1)) {
                starts.push_back(y);
            }
        }
        counts.push_back(static_cast<double>(starts.size()));
        spans.push_back(starts.empty() ? 0 : starts.back() - starts.front());
        if (sample < outerSamples || sample >= samples - outerSamples) {
            outerCounts.push_back(counts.back());
        }
    }
    return std::min(quantile(counts, 0.5), quantile(outerCounts, 0.5)) >= fewestLines &&
           quantile(spans, 0.5) > leastSpan * size.height;
}

/// The darkness of what runs on along the rows for a good stretch.
cv::Mat1b longRowsOf(const cv::Mat1b& darkness)
{
    // A stretch is this share of the page, which is longer than a letter and too short to bend.
    constexpr double stretchShare = 0.022;
    // Print and light break a line for up to this many pixels.
    constexpr int longestBreak = 3;

    const int stretch = 2 * cvCeil(stretchShare * longerSide(darkness.size()) / 2) + 1;
    cv::Mat1b rows;
    cv::dilate(darkness, rows, cv::Mat1b::ones(3, longestBreak));
    cv::morphologyEx(rows, rows, cv::MORPH_OPEN, cv::Mat1b::ones(1, stretch));
    return rows;
}

/// How dark the usual one of the long rows is around each pixel.
cv::Mat1b rulingLevelsOf(const cv::Mat1b& lines)
{
    // The page is cut into this many tiles each way.
    constexpr int tiles = 14;
    // The middle of a line is the darkest within this share of the page, across it.
    constexpr double spacingShare = 0.025;
    // A median over this many tiles leaves out those that are full of drawing.
    constexpr int medianSize = 5;

    cv::Mat1b darkest;
    cv::dilate(lines, darkest, cv::Mat1b::ones(cvCeil(spacingShare * longerSide(lines.size())), 1));
    const Mask middles = lines == darkest;
    cv::Mat1b levels(tiles, tiles);
    for (int row = 0; row < tiles; ++row) {
        for (int column = 0; column < tiles; ++column) {
            const cv::Range ys(row * lines.rows / tiles, (row + 1) * lines.rows / tiles);
            const cv::Range xs(column * lines.cols / tiles, (column + 1) * lines.cols / tiles);
            levels(row, column) =
                static_cast<std::uint8_t>(grayQuantile(lines(ys, xs), 0.5, middles(ys, xs)));
        }
    }
    cv::medianBlur(levels, levels, medianSize);
    // Where glare or a sticker hides the ruling, its edge must not pass for ink.
    levels = cv::max(levels, grayQuantile(levels, 0.5));
    cv::resize(levels, levels, lines.size());
    return levels;
}

/// The darkness of each row that runs across all of the page, as a printed margin does.
cv::Mat1b marginsOf(const cv::Mat1b& lines)
{
    // It strays by up to this share of the page, and may be hidden along this share of its length.
    constexpr double strayShare = 0.03;
    constexpr double hiddenShare = 0.2;
    // Elsewhere it is up to this many times darker than where it is faint.
    constexpr double mostVariation = 1.4;

    cv::Mat1b margins;
    cv::dilate(lines, margins, cv::Mat1b::ones(cvCeil(strayShare * lines.cols), 1));
    for (int y = 0; y < margins.rows; ++y) {
        margins.row(y).setTo(mostVariation * grayQuantile(margins.row(y), hiddenShare));
    }
    return margins;
}

/// The ruling that runs along the rows.
struct RuledRows {
    explicit RuledRows(const cv::Mat1b& darkness)
        : lines(longRowsOf(darkness)), levels(rulingLevelsOf(lines))
    {
        // A drawn line keeps what it has beyond this many times the darkness of the ruling.
        constexpr double mostTaken = 1.1;
        // A margin is this many times darker than the other lines.
        constexpr double leastMargin = 1.9;

        cv::Mat1b most = marginsOf(lines);
        cv::Mat1b(mostTaken * levels).copyTo(most, most < leastMargin * levels);
        lines = cv::min(lines, most);
    }

    cv::Mat1b lines;
    cv::Mat1b levels;
};

/// Whether a mark out in the margins is a dot or a straight stretch, as what is left of print is.
bool isMarginPrint(const cv::Rect& mark, cv::Size page)
{
    // The margins are this share of the page wide. Such a mark is thinner than this share of it.
    constexpr double marginShare = 0.16;
    constexpr double thickestShare = 0.008;
    // A bent one is this many times longer than thick.
    constexpr int leastAspect = 20;

    const cv::Point margin(cvRound(marginShare * page.width), cvRound(marginShare * page.height));
    const auto [thickness, length] = std::minmax(mark.width, mark.height);
    return (mark & cv::Rect(margin, cv::Point(page) - margin)).empty() &&
           (thickness < thickestShare * longerSide(page) || length > leastAspect * thickness);
}

/// The parts of `weak` that hold a fair amount of `strong`. A crossing of the ruling holds a dot.
Mask strokesAmong(const Mask& weak, const Mask& strong)
{
    constexpr int fewestStrongPixels = 24;

    const Components parts(weak, 8);
    std::vector<bool> isStroke(parts.count);
    for (int part = 1; part < parts.count; ++part) {
        isStroke[part] =
            parts.area(part) >= fewestStrongPixels &&
            !isMarginPrint(parts.bounds(part), weak.size()) &&
            cv::countNonZero(strong(parts.bounds(part)) & parts.mask(part)) >= fewestStrongPixels;
    }
    return parts.select(isStroke);
}

} // namespace

bool looksRuled(const Mask& marks)
{
    return hasRuledRows(marks, false) || hasRuledRows(marks, true);
}

std::optional<Mask> inkOverRuling(const cv::Mat1b& darkness)
{
    // A blur of this standard deviation in pixels takes more from thin print than from a pen.
    constexpr double blurSigma = 1;
    // Lines that are darker than this, of 255, were drawn, however many they are.
    constexpr int darkestRuling = 125;
    // Grain alone makes lines of up to this darkness.
    constexpr int faintestRuling = 12;
    // What is left without the ruling is ink from the weak share of its darkness on, if it reaches
    // the strong one.
    constexpr double weakShare = 0.35;
    constexpr double strongShare = 0.7;

    cv::Mat1b smooth;
    cv::GaussianBlur(darkness, smooth, {}, blurSigma);
    const RuledRows rows(smooth);
    const RuledRows columns(smooth.t());
    const cv::Mat1b levels = cv::max(rows.levels, cv::Mat1b(columns.levels.t()));
    if (const int level = grayQuantile(levels, 0.5);
        level < faintestRuling || level > darkestRuling) {
        return std::nullopt;
    }
    const cv::Mat1b rest = smooth - cv::max(rows.lines, cv::Mat1b(columns.lines.t()));
    return strokesAmong(rest > weakShare * levels, rest > strongShare * levels);
}

} // namespace topple::sketch
