#pragma once

#include "physics/world/outline.h"

#include <array>
#include <cstdint>
#include <vector>

namespace topple::building {

/// A black and white picture with a bit for each pixel. A search compares hundreds of levels with
/// one drawing, which a byte for each pixel is too slow for.
class BitRaster {
public:
    static constexpr int width = 448;

    explicit BitRaster(int height) : m_rows(height) {}

    /// Sets the pixels from `first` to `last`, both included, as far as they are in the picture.
    void fillRow(int y, int first, int last);
    void fillDisc(int x, int y, int radius);
    /// Sets the pixels that a convex outline touches in the middle of their row.
    void fill(const physics::Outline& convex);
    void clearBelow(int y);

    /// Fills the gaps that a square does not fit into, whose side is twice the radius plus one.
    void close(int radius);
    /// The set pixels that have an unset one among their eight neighbours.
    [[nodiscard]] BitRaster boundary() const;

    [[nodiscard]] int count() const;
    [[nodiscard]] int countWithin(const BitRaster& mask) const;
    [[nodiscard]] bool isSet(int x, int y) const;
    /// The radius must be under 32, and the disc must lie between the picture's sides.
    [[nodiscard]] bool hasAnyInDisc(int x, int y, int radius) const;

private:
    static constexpr int wordBits = 64;
    using Row = std::array<std::uint64_t, width / wordBits>;

    /// Grows what is set by one pixel in all eight directions.
    void dilate();
    void invert();

    std::vector<Row> m_rows;
};

} // namespace topple::building
