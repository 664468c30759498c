#pragma once

#include "sketch/regions/regions.h"

#include <map>

namespace topple::sketch {

/// Records which pen drew where.
class PenMap {
public:
    PenMap(const std::vector<Stroke>& strokes, const Ink& ink);

    /// The pen that drew most of the region's outline, or else one that marked its inside.
    [[nodiscard]] std::string penOf(const Region& region) const;

private:
    double m_strokeWidth;
    std::map<std::string, Mask> m_inkByPen; ///< Empty if only the plain pen was used.
};

} // namespace topple::sketch
