#include "generator/building/masonry/blueprint/settling.h"

#include "generator/common/common.h"

#include <limits>
#include <map>
#include <span>

namespace topple::masonry {
namespace {

constexpr int ground = physics::SupportGraph::ground;

// In units of the usual thickness of the drawn blocks.
constexpr double gapSpread = 0.55; ///< How much the gaps under one block may differ.
constexpr double widestGap = 1.6;  ///< Above this a block hovers.
/// Hand-drawn lines drift by about this much for their length.
constexpr double drift = 0.035;

/// That one piece may rest on another, or on the ground, across a gap.
struct Rest {
    int upper = 0;
    int lower = ground;
    double gap = 0;
};

Blueprint piecesOf(std::span<const sketch::Part> parts, const SettlingDef& def)
{
    Blueprint blueprint{.groundOnSheet = building::groundUnder(parts, def.groundOnSheet)};
    for (int shape = 0; shape < std::ssize(parts); ++shape) {
        const std::vector<sketch::Rect>& rectangles = parts[shape].rectangles;
        for (int index = 0; index < std::ssize(rectangles); ++index) {
            const Box drawn = blueprint.fromSheet(rectangles[index]);
            blueprint.pieces.push_back(
                {.drawn = drawn,
                 .x = drawn.x,
                 .source = {parts[shape].id, index},
                 .shape = shape,
                 .isWhole = rectangles.size() == 1,
                 .isTerrain = parts[shape].kind == sketch::PartKind::Terrain});
        }
    }
    for (const Anchor& anchor : def.anchors) {
        // Only what shows above the ground matters.
        Box drawn = blueprint.fromSheet(anchor.onSheet);
        drawn.y.low = std::max(drawn.y.low, 0.0);
        if (drawn.height() > 0) {
            const int shape = static_cast<int>(parts.size()) + blueprint.size();
            blueprint.pieces.push_back(
                {.drawn = drawn, .x = drawn.x, .shape = shape, .pinned = anchor.obstacle});
        }
    }
    return blueprint;
}

/// Under it, as opposed to beside it with the boxes overlapping a little.
bool liesUnder(const Box& lower, const Box& upper)
{
    const double across = lower.x.overlap(upper.x);
    const double deep = lower.y.overlap(upper.y);
    return across > 0 && lower.y.centre() < upper.y.centre() &&
           deep < 0.6 * std::min(lower.height(), upper.height()) && deep < 1.5 * across;
}

/// Everything that the piece would meet if it fell, nearest first, ending with the ground.
std::vector<Rest> thingsUnder(const std::vector<Piece>& pieces, int upper)
{
    const Piece& piece = pieces[upper];
    std::vector<Rest> under;
    for (int lower = 0; lower < std::ssize(pieces); ++lower) {
        const Box& box = pieces[lower].drawn;
        const double grazing = pieces[lower].shape == piece.shape
                                   ? 0
                                   : 0.12 * std::min(box.width(), piece.drawn.width());
        const bool carries = pieces[lower].pinned.value_or(Obstacle{}).carries;
        if (carries && liesUnder(box, piece.drawn) && box.x.overlap(piece.drawn.x) > grazing) {
            under.push_back({upper, lower, piece.drawn.y.low - box.y.high});
        }
    }
    std::ranges::stable_sort(under, {}, &Rest::gap);
    under.push_back({upper, ground, piece.drawn.y.low});
    return under;
}

/// Decides which of the gaps in a drawing are meant as contacts.
class RestFinder {
public:
    RestFinder(const Blueprint& blueprint, bool mayHover)
        : m_pieces(blueprint.pieces), m_thickness(blueprint.usualThickness()), m_mayHover(mayHover),
          m_lowestX(std::ranges::min(m_pieces, {}, [](const Piece& piece) {
                        return piece.drawn.y.low;
                    }).drawn.x.centre())
    {
        for (int piece = 0; piece < blueprint.size(); ++piece) {
            m_under.push_back(thingsUnder(m_pieces, piece));
            const auto nearest = std::ranges::find_if(
                m_under.back(), [&](const Rest& rest) { return !isWithinShape(rest); });
            double& gap =
                m_nearestGap.try_emplace(m_pieces[piece].shape, nearest->gap).first->second;
            gap = std::min(gap, nearest->gap);
        }
    }

    [[nodiscard]] std::vector<Rest> find() const
    {
        std::vector<Rest> rests;
        for (const std::vector<Rest>& under : m_under) {
            const std::size_t first = rests.size();
            for (const Rest& rest : under) {
                const auto hides = [&](const Rest& nearer) { return isHiddenBy(rest, nearer); };
                if (isContact(rest) &&
                    std::ranges::none_of(std::span(rests).subspan(first), hides)) {
                    rests.push_back(rest);
                }
            }
        }
        std::ranges::stable_sort(rests, {}, [](const Rest& rest) { return std::abs(rest.gap); });
        return rests;
    }

private:
    [[nodiscard]] bool isWithinShape(const Rest& rest) const
    {
        return rest.lower != ground && m_pieces[rest.lower].shape == m_pieces[rest.upper].shape;
    }

    [[nodiscard]] bool isHiddenBy(const Rest& rest, const Rest& nearer) const
    {
        return rest.lower == ground ||
               liesUnder(m_pieces[rest.lower].drawn, m_pieces[nearer.lower].drawn);
    }

    [[nodiscard]] bool isContact(const Rest& rest) const
    {
        const Piece& upper = m_pieces[rest.upper];
        if (upper.isFixed()) {
            return rest.lower == ground && !upper.pinned && rest.gap < gapSpread * m_thickness;
        }
        if (isWithinShape(rest)) {
            return std::abs(rest.gap) < 1e-6;
        }
        const double nearest = std::max(0.0, m_nearestGap.at(upper.shape));
        const double sag =
            rest.lower == ground ? drift * std::abs(upper.drawn.x.centre() - m_lowestX) : 0;
        const bool hovers = nearest > widestGap * m_thickness + sag;
        double spread = gapSpread * m_thickness + drift * upper.drawn.width();
        if (!upper.isWhole) {
            // A step in a polygon's underside was drawn on purpose.
            spread = std::min(spread, 0.45 * upper.drawn.height());
            spread = std::min(spread, 0.4 * m_thickness);
        }
        return !(hovers && m_mayHover) && rest.gap <= nearest + spread;
    }

    const std::vector<Piece>& m_pieces;
    double m_thickness;
    bool m_mayHover;
    double m_lowestX;
    std::vector<std::vector<Rest>> m_under;
    std::map<int, double> m_nearestGap; ///< From each shape down to anything else.
};

/// Joins faces into contact lines. Face 0 is the ground, then each piece has a bottom and a top.
class LineJoiner {
public:
    explicit LineJoiner(const std::vector<Piece>& pieces) : m_sets(2 * pieces.size() + 1)
    {
        m_lines.push_back({.room = {-unlimited, unlimited}, .faces = 1});
        for (const Piece& piece : pieces) {
            const Interval y = piece.drawn.y;
            const double least = y.length() / 20;
            m_lines.push_back({{-unlimited, y.centre() - least}, y.low, 1});
            m_lines.push_back({{y.centre() + least, unlimited}, y.high, 1});
        }
    }

    [[nodiscard]] static int bottomOf(int piece) { return 2 * piece + 1; }
    [[nodiscard]] static int topOf(int piece) { return 2 * piece + 2; }

    /// Refuses a contact that would turn some piece upside down.
    void join(const Rest& rest)
    {
        const int first = m_sets.find(bottomOf(rest.upper));
        const int second = m_sets.find(rest.lower == ground ? 0 : topOf(rest.lower));
        const Line joined{m_lines[first].room.intersection(m_lines[second].room),
                          m_lines[first].sum + m_lines[second].sum,
                          m_lines[first].faces + m_lines[second].faces};
        const bool isGround = first == 0 || second == 0;
        if (first != second && joined.room.length() >= 0 &&
            (!isGround || joined.room.contains(0))) {
            m_lines[m_sets.join(first, second)] = joined;
        }
    }

    void applyTo(Blueprint& blueprint)
    {
        std::map<int, int> numbers{{0, Blueprint::groundLine}};
        const auto numberOf = [&](int face) {
            const int set = m_sets.find(face);
            const auto [entry, isNew] = numbers.try_emplace(set, static_cast<int>(numbers.size()));
            if (isNew) {
                const Line& line = m_lines[set];
                blueprint.lines.push_back(line.room.nearest(line.sum / line.faces));
            }
            return entry->second;
        };
        for (int piece = 0; piece < blueprint.size(); ++piece) {
            blueprint.pieces[piece].bottom = numberOf(bottomOf(piece));
            blueprint.pieces[piece].top = numberOf(topOf(piece));
        }
    }

private:
    static constexpr double unlimited = std::numeric_limits<double>::max() / 4;

    struct Line {
        Interval room; ///< Between the middles of the pieces below and above it.
        double sum = 0;
        int faces = 0;
    };

    common::DisjointSets m_sets;
    std::vector<Line> m_lines;
};

/// Pieces that overlap sideways give way to each other equally.
void separateSideways(Blueprint& blueprint)
{
    for (Piece& left : blueprint.pieces) {
        for (Piece& right : blueprint.pieces) {
            const double depth = left.x.high - right.x.low;
            if (!left.pinned && !right.pinned && left.drawn.x.centre() < right.drawn.x.centre() &&
                depth > 0 && depth < 0.7 * std::min(left.x.length(), right.x.length()) &&
                blueprint.box(left).y.overlap(blueprint.box(right).y) > 0.3 * depth) {
                left.x.high = right.x.low = right.x.low + depth / 2;
            }
        }
    }
}

} // namespace

Blueprint settle(std::span<const sketch::Part> parts, const SettlingDef& def)
{
    if (std::ranges::none_of(parts, &sketch::Part::isArea)) {
        return {};
    }
    Blueprint blueprint = piecesOf(parts, def);
    LineJoiner joiner(blueprint.pieces);
    for (const Rest& rest : RestFinder(blueprint, def.mayHover).find()) {
        joiner.join(rest);
    }
    joiner.applyTo(blueprint);
    separateSideways(blueprint);
    return blueprint;
}

} // namespace topple::masonry
