#pragma once

#include "sketch/lines/line_graph.h"

namespace topple::sketch {

/// A stretch of paper that lines enclose.
struct Face {
    std::vector<Way> ways; ///< All round it, and up and down each line that dangles into it.
    double area = 0;
    Rect bounds;
};

/// The faces into which some lines of a graph cut the paper. Lines that touch no line of a face
/// are no part of it, even if they lie inside.
class Faces {
public:
    static constexpr int outside = -1;

    /// The graph must outlive it. `near` is how far from a node its lines have parted.
    Faces(const LineGraph& graph, const std::vector<int>& lines, double near);

    [[nodiscard]] int count() const { return static_cast<int>(m_faces.size()); }
    [[nodiscard]] const Face& operator[](int face) const { return m_faces[face]; }
    /// The face on the other side of one of a face's ways.
    [[nodiscard]] int across(Way way) const { return m_faceOf[reverseOf(way)]; }
    /// The smallest face around the point.
    [[nodiscard]] int faceAt(Point point) const;

    /// The chosen faces, sorted into groups that share lines.
    [[nodiscard]] std::vector<std::vector<int>> adjoining(const std::vector<int>& chosen) const;
    /// The ways round the outside of adjoining faces, which are given in ascending order.
    [[nodiscard]] std::vector<Way> outlineOf(const std::vector<int>& group) const;

private:
    [[nodiscard]] double signedAreaOf(const std::vector<Way>& ways) const;

    const LineGraph* m_graph;
    std::vector<Face> m_faces;
    std::vector<Way> m_next;     ///< For each way, the one that follows it round its face.
    std::vector<int> m_faceOf;   ///< For each way.
    std::vector<double> m_swept; ///< For each line, its term in the shoelace formula.
};

} // namespace topple::sketch
