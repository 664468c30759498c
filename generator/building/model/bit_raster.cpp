#include "generator/building/model/bit_raster.h"

#include <bit>
#include <limits>
#include <utility>

namespace topple::building {
namespace {

constexpr std::uint64_t allBits = ~std::uint64_t{0};

int halfChord(int radius, int offset)
{
    return static_cast<int>(std::sqrt(static_cast<float>(radius * radius - offset * offset)));
}

} // namespace

void BitRaster::fillRow(int y, int first, int last)
{
    first = std::max(first, 0);
    last = std::min(last, width - 1);
    if (y < 0 || y >= std::ssize(m_rows) || first > last) {
        return;
    }
    for (int word = first / wordBits; word <= last / wordBits; ++word) {
        const int start = word * wordBits;
        m_rows[y][word] |= (allBits << std::max(first - start, 0)) &
                           (allBits >> std::max(start + wordBits - 1 - last, 0));
    }
}

void BitRaster::fillDisc(int x, int y, int radius)
{
    for (int offset = -radius; offset <= radius; ++offset) {
        const int reach = halfChord(radius, offset);
        fillRow(y + offset, x - reach, x + reach);
    }
}

void BitRaster::fill(const physics::Outline& convex)
{
    const auto nearest = [](double value) { return static_cast<int>(std::floor(value + 0.5)); };
    const physics::Box bounds = physics::boundsOf(convex);
    const auto isCorner = [&](physics::Vec2 point) {
        return (point.x - bounds.x.low < 0.01 || bounds.x.high - point.x < 0.01) &&
               (point.y - bounds.y.low < 0.01 || bounds.y.high - point.y < 0.01);
    };
    const bool isUprightBox = std::ranges::count_if(convex, isCorner) == 4;
    const int left = nearest(bounds.x.low);
    const int right = nearest(bounds.x.high);
    for (int y = nearest(bounds.y.low), top = nearest(bounds.y.high); y <= top; ++y) {
        if (isUprightBox) {
            fillRow(y, left, right);
            continue;
        }
        const double level = bounds.y.nearest(y);
        physics::Interval chord{bounds.x.high, bounds.x.low};
        physics::Vec2 from = convex.back();
        for (const physics::Vec2 to : convex) {
            if (from.y != to.y && (from.y - level) * (to.y - level) <= 0) {
                const double x = from.x + (to.x - from.x) * (level - from.y) / (to.y - from.y);
                chord = chord.hull({x, x});
            }
            from = to;
        }
        fillRow(y, nearest(chord.low), nearest(chord.high));
    }
}

void BitRaster::clearBelow(int y)
{
    std::fill_n(m_rows.begin(), std::min<std::size_t>(y, m_rows.size()), Row{});
}

void BitRaster::dilate()
{
    Row below{};
    for (std::size_t y = 0; y < m_rows.size(); ++y) {
        Row tall = std::exchange(below, m_rows[y]);
        const Row& above = m_rows[std::min(y + 1, m_rows.size() - 1)];
        for (std::size_t word = 0; word < tall.size(); ++word) {
            tall[word] |= below[word] | above[word];
        }
        for (std::size_t word = 0; word < tall.size(); ++word) {
            const std::uint64_t fromLeft = word > 0 ? tall[word - 1] >> (wordBits - 1) : 0;
            const std::uint64_t fromRight =
                word + 1 < tall.size() ? tall[word + 1] << (wordBits - 1) : 0;
            m_rows[y][word] = tall[word] | tall[word] << 1 | tall[word] >> 1 | fromLeft | fromRight;
        }
    }
}

void BitRaster::invert()
{
    for (Row& row : m_rows) {
        for (std::uint64_t& word : row) {
            word = ~word;
        }
    }
}

void BitRaster::close(int radius)
{
    // Growing what is unset shrinks what is set.
    for (int pass = 0; pass < 2; ++pass) {
        for (int step = 0; step < radius; ++step) {
            dilate();
        }
        invert();
    }
}

BitRaster BitRaster::boundary() const
{
    BitRaster edge = *this;
    edge.invert();
    edge.dilate();
    for (std::size_t y = 0; y < m_rows.size(); ++y) {
        for (std::size_t word = 0; word < m_rows[y].size(); ++word) {
            edge.m_rows[y][word] &= m_rows[y][word];
        }
    }
    return edge;
}

int BitRaster::count() const
{
    return countWithin(*this);
}

int BitRaster::countWithin(const BitRaster& mask) const
{
    int count = 0;
    for (std::size_t y = 0; y < m_rows.size(); ++y) {
        for (std::size_t word = 0; word < m_rows[y].size(); ++word) {
            if (const std::uint64_t shared = m_rows[y][word] & mask.m_rows[y][word]; shared != 0) {
                count += std::popcount(shared);
            }
        }
    }
    return count;
}

bool BitRaster::isSet(int x, int y) const
{
    return (m_rows[y][x / wordBits] >> x % wordBits & 1) != 0;
}

bool BitRaster::hasAnyInDisc(int x, int y, int radius) const
{
    const auto hasAnyInRow = [&](int row, int reach) {
        if (row < 0 || row >= std::ssize(m_rows)) {
            return false;
        }
        const int word = (x - reach) / wordBits;
        const int shift = (x - reach) % wordBits;
        std::uint64_t bits = m_rows[row][word] >> shift;
        if (shift + 2 * reach >= wordBits) {
            bits |= m_rows[row][word + 1] << (wordBits - shift);
        }
        return (bits & allBits >> (wordBits - 1 - 2 * reach)) != 0;
    };
    for (int offset = 0; offset <= radius; ++offset) {
        const int reach = halfChord(radius, offset);
        if (hasAnyInRow(y + offset, reach) || hasAnyInRow(y - offset, reach)) {
            return true;
        }
    }
    return false;
}

} // namespace topple::building
