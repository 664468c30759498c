#pragma once

#include "generator/common/common.h"

#include <bitset>

namespace topple::building {

/// An area stretched to its own bounding box on a square grid.
class Silhouette {
public:
    explicit Silhouette(const std::vector<Box>& boxes);

    /// Intersection over union of the two grids, times the square root of the ratio of the
    /// smaller aspect ratio to the larger. 1 is a perfect copy at any size; 0 if either is empty.
    [[nodiscard]] double likeness(const Silhouette& other) const;

private:
    static constexpr int side = 512;

    std::vector<std::bitset<side>> m_rows;
    double m_aspect = 0;
};

} // namespace topple::building
