#include "sketch/lines/point_grid.h"

#include <numeric>

namespace topple::sketch {

PointGrid::PointGrid(const std::vector<Site>& sites) : m_sites(sites.size())
{
    // Sites lie along lines and leave most cells empty, so there are more cells than sites.
    constexpr double cellsPerSite = 2;

    if (!sites.empty()) {
        Rect bounds{sites.front().at.x, sites.front().at.y, 0, 0};
        for (const Site& site : sites) {
            bounds = united(bounds, {site.at.x, site.at.y, 0, 0});
        }
        const double across = std::sqrt(cellsPerSite * static_cast<double>(sites.size()));
        m_origin = {bounds.x, bounds.y};
        m_cell = longerSide(bounds) > 0 ? longerSide(bounds) / across : 1;
        m_columns = static_cast<int>(bounds.width / m_cell) + 1;
        m_rows = static_cast<int>(bounds.height / m_cell) + 1;
    }
    const auto cellOf = [&](const Site& site) {
        return rowOf(site.at.y) * m_columns + columnOf(site.at.x);
    };
    m_starts.resize(m_columns * m_rows + 1);
    for (const Site& site : sites) {
        ++m_starts[cellOf(site)];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    for (const Site& site : sites) {
        m_sites[--m_starts[cellOf(site)]] = site;
    }
}

const Site* PointGrid::nearest(Point point, double reach) const
{
    const Site* found = nullptr;
    double leastSquare = std::numeric_limits<double>::infinity();
    double radius = m_cell / 4;
    while (!m_sites.empty()) {
        radius = std::min(2 * radius, reach);
        visitNear(point, radius, [&](const Site& site) {
            if (const double square = dot(site.at - point, site.at - point); square < leastSquare) {
                found = &site;
                leastSquare = square;
            }
        });
        if (leastSquare <= radius * radius) {
            return found;
        }
        if (radius >= reach) {
            break;
        }
    }
    return nullptr;
}

} // namespace topple::sketch
