#pragma once

#include "generator/building/model/model.h"

namespace topple::framing {

/// Says for each place in a drawing's frame how far an edge there would stray from the ink: from 0
/// on a line to 1 beyond the tolerance. Sums along the axes take constant time.
class InkField {
public:
    InkField(std::span<const sketch::Polyline> ink, const building::InkFrame& frame);

    [[nodiscard]] double at(Vec2 pixel) const { return m_stray[indexOf(pixel)]; }
    /// Along an upright edge, in pixels.
    [[nodiscard]] double along(double x, Interval y) const
    {
        return m_sumsBelow[indexOf({x, y.high})] - m_sumsBelow[indexOf({x, y.low})];
    }

private:
    static constexpr double pixelsPerSample = 2;
    static constexpr int margin = 16; ///< Samples around the frame.

    [[nodiscard]] int indexOf(Vec2 pixel) const
    {
        const auto sample = [](double value, int count) {
            // What lies before the first sample is clamped, so cutting off rounds as well as any.
            const double fromEdge = value / pixelsPerSample + margin + 0.5;
            return std::clamp(static_cast<int>(fromEdge), 0, count - 1);
        };
        return sample(pixel.y, m_rows) * m_columns + sample(pixel.x, m_columns);
    }

    int m_columns;
    int m_rows;
    std::vector<float> m_stray;
    std::vector<float> m_sumsBelow;
};

} // namespace topple::framing
