#pragma once

#include "sketch/geometry.h"

#include <QJsonArray>

#include <cmath>

namespace topple::app::cli {

/// Digits beyond these are noise, and would only make outputs differ.
[[nodiscard]] inline double rounded(double value, int decimals = 4)
{
    const double unit = std::pow(10.0, decimals);
    return std::round(value * unit) / unit + 0.0;
}

[[nodiscard]] inline QJsonArray toJson(const sketch::Rect& rect)
{
    // Edges are rounded rather than sizes, so that pieces which touch still do.
    const double x = rounded(rect.x, 2);
    const double y = rounded(rect.y, 2);
    return {x, y, rounded(rounded(rect.right(), 2) - x, 2),
            rounded(rounded(rect.bottom(), 2) - y, 2)};
}

[[nodiscard]] inline QJsonArray toJson(const std::vector<int>& numbers)
{
    QJsonArray array;
    for (const int number : numbers) {
        array << number;
    }
    return array;
}

} // namespace topple::app::cli
