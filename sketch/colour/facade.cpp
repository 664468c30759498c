#include "sketch/colour/facade.h"

#include <opencv2/imgproc.hpp>

#include <numbers>
#include <set>

namespace topple::sketch {
namespace {

/// A hand's upright box covers this share of its bounds.
constexpr double leastPatchCover = 0.84;

double aspectOf(const cv::Rect& bounds)
{
    return static_cast<double>(longerSide(bounds.size())) / std::min(bounds.width, bounds.height);
}

class FacadeReader {
public:
    FacadeReader(const Patchwork& patchwork, const Mask& building)
        : m_patchwork(patchwork), m_building(building), m_area(cv::countNonZero(building)),
          m_bounds(cv::boundingRect(building)), m_size(longerSide(m_bounds.size()))
    {
    }

    [[nodiscard]] bool isIn(const Patch& patch, const Mask& mask) const
    {
        return shareOf(mask(patch.bounds), m_patchwork.labels()(patch.bounds) == patch.label) > 0.5;
    }

    [[nodiscard]] bool isSymbol(const Patch& patch) const
    {
        // It is between these shares of the building long, and about as high as wide.
        constexpr double shortest = 0.04;
        constexpr double longest = 0.33;
        constexpr double mostAspect = 1.4;
        // A round covers this share of the circle around it, which a square does not.
        constexpr double leastRoundCover = 0.7;
        // More red than this share of the building is the colour of its walls or its roof.
        constexpr double mostRedShare = 0.25;

        const double length = longerSide(patch.bounds.size());
        if (length < shortest * m_size || length > longest * m_size ||
            aspectOf(patch.bounds) > mostAspect || !isIn(patch, m_building)) {
            return false;
        }
        const Contour outline = m_patchwork.outlineOf(patch);
        if (patch.colour == Colour::Red) {
            return cv::contourArea(outline) > leastPatchCover * patch.bounds.area() &&
                   areaOfColour(Colour::Red) < mostRedShare * m_area;
        }
        cv::Point2f centre;
        float radius = 0;
        cv::minEnclosingCircle(outline, centre, radius);
        return (patch.colour == Colour::Green || patch.colour == Colour::Pink) &&
               cv::contourArea(outline) > leastRoundCover * std::numbers::pi * radius * radius;
    }

    [[nodiscard]] bool couldBeOpening(const Patch& patch) const
    {
        // It is this share of the building thick, has at most these shares of its width and
        // of its area, and is compact.
        constexpr double thinnest = 0.035;
        constexpr double widest = 0.45;
        constexpr double mostAreaShare = 0.18;
        constexpr double leastCover = 0.66;
        constexpr double mostAspect = 6;
        // It differs from its wall along this share of its edge.
        constexpr double leastFramedShare = 0.55;

        if (std::min(patch.bounds.width, patch.bounds.height) < thinnest * m_size ||
            patch.area > mostAreaShare * m_area || patch.area < leastCover * patch.bounds.area() ||
            patch.bounds.width > widest * m_bounds.width || aspectOf(patch.bounds) > mostAspect ||
            !isIn(patch, m_building) || !isWalledIn(patch)) {
            return false;
        }
        int framed = 0;
        int edge = 0;
        for (const auto& [label, length] : patch.neighbours) {
            // The panes of one window are alike, and say nothing about each other.
            if (label > 0 && !isTwin(patch, m_patchwork[label])) {
                edge += length;
                framed += standsOut(patch, m_patchwork[label]) ? length : 0;
            }
        }
        return framed > leastFramedShare * edge;
    }

    /// Where those that could be openings lie side by side, as columns and their gaps do, the
    /// darker ones are.
    [[nodiscard]] Mask openings() const
    {
        std::vector<Patch> candidates = m_patchwork.patches();
        std::erase_if(candidates, [&](const Patch& patch) { return !couldBeOpening(patch); });
        std::ranges::stable_sort(candidates, {},
                                 [](const Patch& patch) { return cv::sum(patch.rgb)[0]; });
        std::set<int> chosen;
        for (const Patch& patch : candidates) {
            const auto isRival = [&](const auto& neighbour) {
                return chosen.contains(neighbour.first) &&
                       !isTwin(patch, m_patchwork[neighbour.first]);
            };
            if (std::ranges::none_of(patch.neighbours, isRival)) {
                chosen.insert(patch.label);
            }
        }
        return withoutHoles(
            m_patchwork.select([&](const Patch& patch) { return chosen.contains(patch.label); }));
    }

private:
    [[nodiscard]] int areaOfColour(Colour colour) const
    {
        int area = 0;
        for (const Patch& patch : m_patchwork.patches()) {
            area += patch.colour == colour ? patch.area : 0;
        }
        return area;
    }

    /// Whether the building goes on above it and on both sides. A door has nothing below.
    [[nodiscard]] bool isWalledIn(const Patch& patch) const
    {
        constexpr double thinnestWall = 0.035;
        constexpr double leastWallCover = 0.9;

        const int wall = cvCeil(thinnestWall * m_size);
        const cv::Rect around(patch.bounds.x - wall, patch.bounds.y - wall,
                              patch.bounds.width + 2 * wall, patch.bounds.height + wall);
        const cv::Rect inView = around & cv::Rect({}, m_building.size());
        const int missing = around.area() - cv::countNonZero(m_building(inView));
        return missing < (1 - leastWallCover) * (around.area() - patch.bounds.area());
    }

    static bool isTwin(const Patch& patch, const Patch& other)
    {
        constexpr int mostContrast = 16;

        return contrastOf(patch.rgb, other.rgb) < mostContrast && other.area < 2 * patch.area;
    }

    /// A lighter patch of its wall's own colour is a stone or a highlight.
    static bool standsOut(const Patch& patch, const Patch& wall)
    {
        // Less contrast will do in a wall that is this many times larger.
        constexpr int leastContrast = 48;
        constexpr int leastContrastInWall = 16;
        constexpr int wallRatio = 8;

        const bool isDarker = cv::sum(patch.rgb)[0] < cv::sum(wall.rgb)[0];
        return contrastOf(patch.rgb, wall.rgb) >=
                   (wall.area > wallRatio * patch.area ? leastContrastInWall : leastContrast) &&
               (isDarker || patch.colour != wall.colour);
    }

    const Patchwork& m_patchwork;
    const Mask& m_building;
    double m_area;
    cv::Rect m_bounds;
    double m_size;
};

} // namespace

Facade facadeOf(const Patchwork& patchwork, const Mask& building)
{
    // Boxes have this share of the area in a painting of blocks.
    constexpr double leastBlockShare = 0.85;

    const FacadeReader reader(patchwork, building);
    Facade facade{.symbols = withoutHoles(patchwork.select(
                      [&](const Patch& patch) { return reader.isSymbol(patch); }))};
    const Mask rest = building & ~facade.symbols;
    int boxes = 0;
    const Mask blocks = patchwork.select([&](const Patch& patch) {
        const bool isBox =
            patch.area > leastPatchCover * patch.bounds.area() && reader.isIn(patch, rest);
        boxes += isBox ? 1 : 0;
        return isBox;
    });
    facade.isOfBlocks = boxes > 1 && shareOf(blocks, rest) > leastBlockShare;
    facade.openings = reader.openings() & ~facade.symbols;
    facade.panes = facade.openings & patchwork.select([](const Patch& patch) {
        return patch.colour == Colour::LightBlue;
    });
    return facade;
}

} // namespace topple::sketch
