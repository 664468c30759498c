#include "sketch/land_outline.h"

#include "sketch/ink/ink.h"
#include "sketch/lines/plane.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

// In world units.
constexpr double landPixel = 0.025;
constexpr double landSmoothing = 0.045;
/// Ends that are this near each other were meant to meet.
constexpr double widestLandGap = 0.6;
/// Thinner land is only a line.
constexpr double thinnestLand = 0.15;
/// A line that comes this near to the ground is a hill, and a shape that does so rests on it.
constexpr double hillReach = 1;
constexpr double restingReach = 0.35;
constexpr double ledgeThickness = 0.45;
/// A shorter line beside a shape is where the pen overshot.
constexpr double longestOvershoot = 0.8;

/// Makes the edges that are all but level or upright exactly so. A box then takes one platform.
void square(Ring& ring, double slack)
{
    constexpr double leastAspect = 4;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        Point& from = ring[index];
        Point& to = ring[(index + 1) % ring.size()];
        const double across = std::abs(to.x - from.x);
        const double down = std::abs(to.y - from.y);
        if (down < slack && across > leastAspect * down) {
            to.y = from.y = std::max(from.y, to.y);
        } else if (across < slack && down > leastAspect * across) {
            to.x = from.x = (from.x + to.x) / 2;
        }
    }
}

class LandRaster {
public:
    LandRaster(std::span<const Stroke> strokes, const LandDef& def) : m_def(def)
    {
        constexpr double mostPixels = 1600;
        std::vector<Point> points;
        for (const Stroke& stroke : strokes) {
            points.insert(points.end(), stroke.points.begin(), stroke.points.end());
        }
        const Rect drawn = boundsOf(points);
        const double margin = hillReach * def.unit;
        const Rect area{drawn.x - margin, drawn.y - margin, drawn.width + 2 * margin,
                        drawn.height + 3 * margin};
        m_map.scale = std::min(1 / (landPixel * def.unit), mostPixels / longerSide(area));
        // The ground runs between two rows of pixels.
        const double rowsAbove = std::ceil((def.ground - area.y) * m_map.scale);
        m_map.origin = {area.x, def.ground - rowsAbove / m_map.scale};
        m_lines =
            Mask::zeros(cvCeil(area.height * m_map.scale) + 1, cvCeil(area.width * m_map.scale));
        m_groundRow = static_cast<int>(std::clamp(rowsAbove, 0.0, 2 * mostPixels));
        drawLines(strokes);
    }

    [[nodiscard]] std::vector<Ring> outlines() const
    {
        std::vector<Contour> contours;
        cv::findContours(m_lines, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_NONE);
        Mask land = Mask::zeros(m_lines.size());
        cv::drawContours(land, contours, -1, 255, cv::FILLED);
        land = opened(land, pixelsIn(thinnestLand));
        const bool hasShapes = cv::countNonZero(land) > 0;

        const Components lines(m_lines & ~dilated(land, pixelsIn(2 * thinnestLand)), 8);
        const Components shapes(land, 8);
        for (int label = 1; label < shapes.count; ++label) {
            if (isWithin(restingReach, shapes.bounds(label))) {
                fillUnder(shapes, label, pixelsIn(restingReach) + 1, land);
            }
        }
        for (int label = 1; label < lines.count; ++label) {
            const cv::Rect bounds = lines.bounds(label);
            if (!hasShapes || longerSide(bounds.size()) > pixelsIn(longestOvershoot)) {
                fillUnder(lines, label,
                          isWithin(hillReach, bounds) ? land.rows : pixelsIn(ledgeThickness), land);
            }
        }
        land.rowRange(std::min(m_groundRow, land.rows), land.rows).setTo(0);
        return ringsOf(opened(land, pixelsIn(thinnestLand / 2)));
    }

private:
    [[nodiscard]] int pixelsIn(double units) const
    {
        return std::max(1, cvRound(units * m_def.unit * m_map.scale));
    }
    [[nodiscard]] bool isWithin(double reach, const cv::Rect& bounds) const
    {
        return bounds.br().y + pixelsIn(reach) >= m_groundRow;
    }

    void drawLines(std::span<const Stroke> strokes)
    {
        // A loop may be left open by this share of its length.
        constexpr double openShare = 0.13;
        const auto join = [this](Point from, Point to) {
            cv::line(m_lines, m_map.toPixel(from), m_map.toPixel(to), 255);
        };
        std::vector<Point> ends;
        for (const Stroke& stroke : strokes) {
            for (std::size_t index = 1; index < stroke.points.size(); ++index) {
                join(stroke.points[index - 1], stroke.points[index]);
            }
            if (distance(stroke.points.front(), stroke.points.back()) <
                openShare * lengthOf(stroke.points)) {
                join(stroke.points.front(), stroke.points.back());
                continue;
            }
            for (const Point end : {stroke.points.front(), stroke.points.back()}) {
                for (const Point other : ends) {
                    if (distance(end, other) < widestLandGap * m_def.unit) {
                        join(end, other);
                    }
                }
            }
            ends.insert(ends.end(), {stroke.points.front(), stroke.points.back()});
        }
    }

    static void fillUnder(const Components& parts, int label, int depth, Mask& land)
    {
        const cv::Rect bounds = parts.bounds(label);
        for (int x = bounds.x; x < bounds.br().x; ++x) {
            int left = 0;
            for (int y = bounds.y; y < land.rows; ++y) {
                left = parts.labels(y, x) == label ? depth : left - 1;
                if (left > 0) {
                    land(y, x) = 255;
                }
            }
        }
    }

    [[nodiscard]] std::vector<Ring> ringsOf(const Mask& land) const
    {
        std::vector<Contour> contours;
        cv::findContours(land, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_NONE);
        std::vector<Ring> rings;
        for (const Contour& contour : contours) {
            Contour corners;
            cv::approxPolyDP(contour, corners,
                             std::max(1.0, landSmoothing * m_def.unit * m_map.scale), true);
            Ring ring = m_map.centresOf(corners);
            for (Point& corner : ring) {
                corner.y =
                    corner.y > m_def.ground - thinnestLand * m_def.unit ? m_def.ground : corner.y;
            }
            square(ring, 2 * landSmoothing * m_def.unit);
            if (areaOf(ring) > std::pow(thinnestLand * m_def.unit, 2)) {
                rings.push_back(std::move(ring));
            }
        }
        return rings;
    }

    LandDef m_def;
    RasterMap m_map;
    Mask m_lines;
    int m_groundRow = 0; ///< The first that is under the ground.
};

} // namespace

bool isLandStroke(const Stroke& stroke)
{
    constexpr double largestDot = 6; // Stroke widths.
    return stroke.pen == terrainPen &&
           longerSide(boundsOf(stroke.points)) > largestDot * stroke.width;
}

std::vector<Ring> landOutlines(std::span<const Stroke> strokes, const LandDef& def)
{
    return strokes.empty() ? std::vector<Ring>{} : LandRaster(strokes, def).outlines();
}

} // namespace topple::sketch
