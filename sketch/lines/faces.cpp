#include "sketch/lines/faces.h"

#include "sketch/lines/disjoint_sets.h"

#include <functional>
#include <set>

namespace topple::sketch {

Faces::Faces(const LineGraph& graph, const std::vector<int>& lines, double near)
    : m_graph(&graph), m_next(2 * graph.lines.size(), -1), m_faceOf(m_next.size(), outside),
      m_swept(graph.lines.size())
{
    std::vector<std::vector<std::pair<double, Way>>> fans(graph.exits.size());
    for (const int line : lines) {
        for (const Way way : {2 * line, 2 * line + 1}) {
            const Point out = graph.headingOf(way, near);
            fans[graph.startOf(way)].emplace_back(std::atan2(out.y, out.x), way);
        }
        const Polyline& points = graph.lines[line].points;
        for (std::size_t index = 1; index < points.size(); ++index) {
            m_swept[line] += cross(points[index - 1], points[index]) / 2;
        }
    }
    for (auto& fan : fans) {
        std::ranges::sort(fan);
        for (std::size_t index = 0; index < fan.size(); ++index) {
            m_next[reverseOf(fan[(index + 1) % fan.size()].second)] = fan[index].second;
        }
    }
    std::vector<bool> isWalked(m_next.size());
    for (Way first = 0; first < std::ssize(m_next); ++first) {
        Face face;
        for (Way way = first; m_next[way] >= 0 && !isWalked[way]; way = m_next[way]) {
            const Rect& bounds = graph.lines[lineOf(way)].bounds;
            isWalked[way] = true;
            face.bounds = face.ways.empty() ? bounds : united(face.bounds, bounds);
            face.ways.push_back(way);
        }
        // The walk round the outside of connected lines runs the other way, so its area is
        // negative.
        face.area = signedAreaOf(face.ways);
        if (face.area > near * near / 4) {
            for (const Way way : face.ways) {
                m_faceOf[way] = count();
            }
            m_faces.push_back(std::move(face));
        }
    }
}

double Faces::signedAreaOf(const std::vector<Way>& ways) const
{
    double area = 0;
    for (const Way way : ways) {
        area += way % 2 == 0 ? m_swept[lineOf(way)] : -m_swept[lineOf(way)];
    }
    return area;
}

int Faces::faceAt(Point point) const
{
    int smallest = outside;
    for (int face = 0; face < count(); ++face) {
        if (holds(m_faces[face].bounds, {point.x, point.y, 0, 0}) &&
            (smallest == outside || m_faces[face].area < m_faces[smallest].area) &&
            encloses(m_graph->courseOf(m_faces[face].ways), point)) {
            smallest = face;
        }
    }
    return smallest;
}

std::vector<std::vector<int>> Faces::adjoining(const std::vector<int>& chosen) const
{
    DisjointSets groups(m_faces.size());
    for (const int face : chosen) {
        for (const Way way : m_faces[face].ways) {
            if (std::ranges::binary_search(chosen, across(way))) {
                groups.unite(face, across(way));
            }
        }
    }
    return groups.grouped(chosen, std::identity{});
}

std::vector<Way> Faces::outlineOf(const std::vector<int>& group) const
{
    const auto isInner = [&](Way way) { return std::ranges::binary_search(group, across(way)); };
    std::vector<Way> largest;
    std::set<Way> walked;
    for (const int face : group) {
        for (Way way : m_faces[face].ways) {
            std::vector<Way> ring;
            while (!isInner(way) && walked.insert(way).second) {
                ring.push_back(way);
                for (way = m_next[way]; isInner(way);) {
                    way = m_next[reverseOf(way)];
                }
            }
            if (!ring.empty() && signedAreaOf(ring) > signedAreaOf(largest)) {
                largest = std::move(ring);
            }
        }
    }
    return largest;
}

} // namespace topple::sketch
