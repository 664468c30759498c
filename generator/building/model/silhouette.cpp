#include "generator/building/model/silhouette.h"

namespace topple::building {

Silhouette::Silhouette(const std::vector<Box>& boxes) : m_rows(side)
{
    const Box bounds = physics::hullOf(boxes);
    if (bounds.area() <= 0) {
        return;
    }
    m_aspect = bounds.width() / bounds.height();
    // A cell is covered if its centre is.
    const auto cell = [](double value, Interval range) {
        return static_cast<std::size_t>(std::lround((value - range.low) / range.length() * side));
    };
    for (const Box& box : boxes) {
        const std::size_t left = cell(box.x.low, bounds.x);
        const std::bitset<side> run =
            ~std::bitset<side>() >> (side - (cell(box.x.high, bounds.x) - left)) << left;
        const std::size_t top = cell(box.y.high, bounds.y);
        for (std::size_t row = cell(box.y.low, bounds.y); row < top; ++row) {
            m_rows[row] |= run;
        }
    }
}

double Silhouette::likeness(const Silhouette& other) const
{
    std::size_t both = 0;
    std::size_t either = 0;
    // Most rows are like the one before, and counting bits is the dear part.
    for (std::size_t row = 0, end = 0; row < side; row = end) {
        while (end < side && m_rows[end] == m_rows[row] && other.m_rows[end] == other.m_rows[row]) {
            ++end;
        }
        both += (end - row) * (m_rows[row] & other.m_rows[row]).count();
        either += (end - row) * (m_rows[row] | other.m_rows[row]).count();
    }
    if (both == 0) {
        return 0;
    }
    const auto [smaller, larger] = std::minmax(m_aspect, other.m_aspect);
    return static_cast<double>(both) / static_cast<double>(either) * std::sqrt(smaller / larger);
}

} // namespace topple::building
