#pragma once

#include "app/formats/io/json_file.h"
#include "sketch/geometry.h"

namespace topple::app::cli {

using app::toJson;

[[nodiscard]] inline QJsonArray toJson(sketch::Point point)
{
    return {rounded(point.x, 2), rounded(point.y, 2)};
}

[[nodiscard]] inline QJsonArray toJson(const sketch::Rect& rect)
{
    // Edges are rounded rather than sizes, so that pieces which touch still do.
    const double x = rounded(rect.x, 2);
    const double y = rounded(rect.y, 2);
    return {x, y, rounded(rounded(rect.right(), 2) - x, 2),
            rounded(rounded(rect.bottom(), 2) - y, 2)};
}

} // namespace topple::app::cli
