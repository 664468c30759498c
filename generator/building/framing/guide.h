#pragma once

#include "generator/building/framing/plan.h"
#include "generator/building/framing/stock.h"

namespace topple::framing {

/// Prices are lengths of an edge that has no ink near it, in world units.
namespace price {
/// What it gains to build one unit of a drawn line.
inline constexpr double line = 7;
/// A post's edges count by this share. Whether a line is worth its props is decided later, by
/// comparing whole drafts.
inline constexpr double postShare = 0.4;
/// Of one block, at a detail of 1.
inline constexpr double block = 0.3;
inline constexpr double impossible = 1e9;
} // namespace price

/// A plan laid over a structure's own frame at one scale. It says what things cost there.
class Guide {
public:
    /// Of the placement it takes the scale and the ground.
    Guide(const Plan& plan, const Stock& stock, const building::Placement& placement,
          const building::BuildSettings& settings);

    [[nodiscard]] Vec2 toWorld(Vec2 pixel) const
    {
        return m_origin + Vec2{pixel.x * m_unitsPerPixel.x, pixel.y * m_unitsPerPixel.y};
    }
    [[nodiscard]] physics::Outline toWorld(physics::Outline pixels) const;
    [[nodiscard]] Vec2 toPixel(Vec2 point) const
    {
        return {(point.x - m_origin.x) * m_pixelsPerUnit.x,
                (point.y - m_origin.y) * m_pixelsPerUnit.y};
    }
    /// Of the ink.
    [[nodiscard]] Box bounds() const;
    /// How far an edge may lie from its line.
    [[nodiscard]] double tolerance() const
    {
        return building::InkFrame::tolerance * m_unitsPerPixel.y;
    }
    [[nodiscard]] double blockPrice() const { return m_blockPrice; }

    /// See InkField.
    [[nodiscard]] double strayAt(Vec2 point) const { return m_field.at(toPixel(point)); }
    /// The price of an upright edge.
    [[nodiscard]] double edgePrice(double x, Interval y) const
    {
        const Vec2 low = toPixel({x, y.low});
        return m_field.along(low.x, {low.y, toPixel({x, y.high}).y}) * m_unitsPerPixel.y;
    }
    /// The price of a post of so many blocks, whose lanes start at `left`.
    [[nodiscard]] double postPrice(double left, Interval y, int blocks) const;
    /// Whether such a post would follow no line, and so be a prop.
    [[nodiscard]] bool isProp(double left, Interval y) const;

private:
    const InkField& m_field;
    Vec2 m_size;
    Vec2 m_unitsPerPixel;
    Vec2 m_pixelsPerUnit;
    Vec2 m_origin;
    double m_postWidth;
    double m_blockPrice;
    bool m_allowsProps;
};

} // namespace topple::framing
