#pragma once

#include "sketch/lines/plane.h"

#include <limits>

namespace topple::sketch {

/// A point that stands for something, such as a line or a part.
struct Site {
    Point at;
    int label = 0;
    int index = 0; ///< Its place along a line, for those who need it.
};

/// Sites in a uniform grid, for finding those near a point.
class PointGrid {
public:
    explicit PointGrid(const std::vector<Site>& sites);

    /// Null if there is none within `reach`.
    [[nodiscard]] const Site* nearest(Point point,
                                      double reach = std::numeric_limits<double>::max()) const;

    /// Calls `visit` with each site within `reach`, and with some that are a little further.
    template <typename Visit>
    void visitNear(Point point, double reach, Visit visit) const
    {
        const int left = columnOf(point.x - reach);
        const int right = columnOf(point.x + reach);
        const int lastRow = rowOf(point.y + reach);
        for (int row = rowOf(point.y - reach); row <= lastRow; ++row) {
            const int end = m_starts[row * m_columns + right + 1];
            for (int site = m_starts[row * m_columns + left]; site < end; ++site) {
                visit(m_sites[site]);
            }
        }
    }

private:
    [[nodiscard]] int columnOf(double x) const
    {
        return static_cast<int>(std::clamp((x - m_origin.x) / m_cell, 0.0, m_columns - 1.0));
    }
    [[nodiscard]] int rowOf(double y) const
    {
        return static_cast<int>(std::clamp((y - m_origin.y) / m_cell, 0.0, m_rows - 1.0));
    }

    Point m_origin;
    double m_cell = 1;
    int m_columns = 1;
    int m_rows = 1;
    std::vector<Site> m_sites; ///< Cell by cell, in reading order.
    std::vector<int> m_starts; ///< Where each cell's sites begin, and then where the last ones end.
};

} // namespace topple::sketch
