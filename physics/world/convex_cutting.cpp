// A greedy triangulation, which needs no bridges to holes, and then Hertel and Mehlhorn's merging.

#include "physics/world/convex_cutting.h"

#include <box2d/b2_settings.h>

#include <optional>
#include <random>

namespace topple::physics {
namespace {

/// A cut that passes this near to a corner runs through it, in world units.
constexpr double throughDistance = 1e-7;
/// Box2D's hull, in single precision, can fail on a corner that stands out less than this.
constexpr double leastBulge = 2e-4;

/// From one corner to another, by their indices.
using Cut = std::pair<int, int>;
/// The indices of a piece's corners, counter-clockwise.
using Face = std::vector<int>;

/// Leaves out the corners that are next to straight. A sliver has fewer than three left.
Outline withoutStraightCorners(Outline piece)
{
    for (std::size_t corner = 0; corner < piece.size() && piece.size() >= 3;) {
        const Vec2 before = piece[(corner + piece.size() - 1) % piece.size()];
        const Vec2 after = piece[(corner + 1) % piece.size()];
        if (distanceToSegment(piece[corner], before, after) < leastBulge) {
            piece.erase(piece.begin() + static_cast<std::ptrdiff_t>(corner));
            corner = 0;
        } else {
            ++corner;
        }
    }
    return piece;
}

class Cutter {
public:
    Cutter(const Outline& outline, const std::vector<Outline>& holes)
    {
        addRing(outline);
        for (const Outline& hole : holes) {
            addRing({hole.rbegin(), hole.rend()});
        }
        for (int to = 0; to < std::ssize(m_corners); ++to) {
            for (int from = 0; from < to; ++from) {
                const Vec2 middle = (m_corners[from] + m_corners[to]) * 0.5;
                const auto isAround = [&](const Outline& ring) { return encloses(ring, middle); };
                if (isClear({from, to}) && isAround(outline) &&
                    std::ranges::none_of(holes, isAround)) {
                    m_possibleCuts.emplace_back(from, to);
                }
            }
        }
    }

    [[nodiscard]] Pieces cut(std::mt19937_64& chance) const
    {
        std::vector<Cut> cuts;
        for (const Cut& next : roughlyShortestFirst(chance)) {
            if (std::ranges::none_of(cuts, [&](const Cut& made) { return cross(next, made); })) {
                cuts.push_back(next);
            }
        }
        std::vector<Face> faces = trianglesOf(cuts);
        std::ranges::reverse(cuts);
        for (const Cut& longest : cuts) {
            joinIfConvex(faces, longest);
        }
        Pieces pieces;
        for (const Face& face : faces) {
            if (Outline piece = withoutStraightCorners(cornersOf(face)); piece.size() >= 3) {
                pieces.push_back(std::move(piece));
            }
        }
        return pieces;
    }

private:
    /// The solid must be on the ring's left.
    void addRing(const Outline& ring)
    {
        const int first = static_cast<int>(m_corners.size());
        const int count = static_cast<int>(ring.size());
        m_corners.insert(m_corners.end(), ring.begin(), ring.end());
        for (int corner = 0; corner < count; ++corner) {
            m_edges.emplace_back(first + corner, first + (corner + 1) % count);
        }
    }

    [[nodiscard]] Outline cornersOf(const Face& face) const
    {
        Outline corners;
        for (const int corner : face) {
            corners.push_back(m_corners[corner]);
        }
        return corners;
    }

    /// Twice the triangle's area; positive for a turn to the left.
    [[nodiscard]] double turn(int from, int over, int to) const
    {
        return (m_corners[over] - m_corners[from]).cross(m_corners[to] - m_corners[from]);
    }

    [[nodiscard]] bool cross(const Cut& one, const Cut& other) const
    {
        return segmentsCross(m_corners[one.first], m_corners[one.second], m_corners[other.first],
                             m_corners[other.second]);
    }

    /// Whether the cut is no edge, and meets the edges at its ends only.
    [[nodiscard]] bool isClear(const Cut& line) const
    {
        return std::ranges::none_of(m_edges, [&](const Cut& edge) {
            const auto isEnd = [&](int corner) {
                return corner == line.first || corner == line.second;
            };
            if (isEnd(edge.first)) {
                return isEnd(edge.second);
            }
            return cross(line, edge) ||
                   distanceToSegment(m_corners[edge.first], m_corners[line.first],
                                     m_corners[line.second]) < throughDistance;
        });
    }

    [[nodiscard]] std::vector<Cut> roughlyShortestFirst(std::mt19937_64& chance) const
    {
        // The standard's distributions differ between libraries; its engines do not.
        constexpr std::uint64_t weights = 1000;
        std::vector<std::pair<double, Cut>> ranked;
        for (const Cut& line : m_possibleCuts) {
            const Vec2 along = m_corners[line.second] - m_corners[line.first];
            ranked.emplace_back(along.dot(along) * static_cast<double>(1 + chance() % weights),
                                line);
        }
        std::ranges::sort(ranked);
        std::vector<Cut> cuts(ranked.size());
        std::ranges::transform(ranked, cuts.begin(), &std::pair<double, Cut>::second);
        return cuts;
    }

    [[nodiscard]] std::vector<Face> trianglesOf(const std::vector<Cut>& cuts) const
    {
        std::vector<Cut> sides = m_edges;
        for (const auto& [from, to] : cuts) {
            sides.insert(sides.end(), {{from, to}, {to, from}});
        }
        std::vector<std::vector<int>> onward(m_corners.size());
        for (const auto& [from, to] : sides) {
            onward[from].push_back(to);
        }
        std::vector<Face> triangles;
        for (const auto& [from, to] : sides) {
            // A larger triangle on the same side has the smallest one inside it.
            std::optional<int> apex;
            for (const int next : onward[to]) {
                if (std::ranges::count(onward[next], from) > 0 && turn(from, to, next) > 0 &&
                    (!apex || turn(from, to, next) < turn(from, to, *apex))) {
                    apex = next;
                }
            }
            // Each of a triangle's three sides finds it.
            if (apex && from < to && from < *apex) {
                triangles.push_back({from, to, *apex});
            }
        }
        return triangles;
    }

    /// Finds the face that has this side, and makes its list of corners end with the side's start.
    static std::vector<Face>::iterator openAt(std::vector<Face>& faces, int from, int to)
    {
        for (auto face = faces.begin(); face != faces.end(); ++face) {
            for (std::size_t corner = 0; corner < face->size(); ++corner) {
                const std::size_t next = (corner + 1) % face->size();
                if ((*face)[corner] == from && (*face)[next] == to) {
                    std::ranges::rotate(*face, face->begin() + static_cast<std::ptrdiff_t>(next));
                    return face;
                }
            }
        }
        return faces.end();
    }

    void joinIfConvex(std::vector<Face>& faces, const Cut& line) const
    {
        const auto left = openAt(faces, line.first, line.second);
        const auto right = openAt(faces, line.second, line.first);
        if (left == faces.end() || right == faces.end()) {
            return;
        }
        Face joined = *left;
        joined.insert(joined.end(), right->begin() + 1, right->end() - 1);
        for (std::size_t corner = 0; corner < joined.size(); ++corner) {
            if (turn(joined[corner], joined[(corner + 1) % joined.size()],
                     joined[(corner + 2) % joined.size()]) < -throughDistance * throughDistance) {
                return;
            }
        }
        if (withoutStraightCorners(cornersOf(joined)).size() <= b2_maxPolygonVertices) {
            *left = std::move(joined);
            faces.erase(right);
        }
    }

    std::vector<Vec2> m_corners;
    std::vector<Cut> m_edges;
    std::vector<Cut> m_possibleCuts;
};

} // namespace

Pieces cutIntoConvexPieces(const Outline& outline, const std::vector<Outline>& holes,
                           std::uint64_t seed, int tries)
{
    const Cutter cutter(outline, holes);
    std::mt19937_64 chance(seed);
    Pieces fewest = cutter.cut(chance);
    // What can be one piece comes out as one every time, so two are not to be beaten.
    for (int attempt = 1; attempt < tries && fewest.size() > 2; ++attempt) {
        if (Pieces pieces = cutter.cut(chance); pieces.size() < fewest.size()) {
            fewest = std::move(pieces);
        }
    }
    return fewest;
}

} // namespace topple::physics
