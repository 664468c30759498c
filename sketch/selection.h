#pragma once

#include "sketch/drawing.h"

#include <cstdint>

namespace topple::sketch {

/// Some of what is on a sheet, as ascending indices into a drawing's lists.
struct Selection {
    std::vector<int> pictures;
    std::vector<int> strokes;
    std::vector<int> flips;
    std::vector<int> stamps;
    std::vector<int> corrections;

    void add(const Selection& other);
};

[[nodiscard]] Drawing copyOf(const Drawing& drawing, const Selection& selection);
void transform(Drawing& drawing, const Selection& selection, const Transform& by);
void remove(Drawing& drawing, const Selection& selection);
/// Returns where the additions are.
Selection append(Drawing& drawing, const Drawing& additions);

/// The same for equal drawings on every machine, and almost surely another for any other. Never 0.
[[nodiscard]] std::uint64_t fingerprintOf(const Drawing& drawing);

} // namespace topple::sketch
