#pragma once

#include "sketch/drawing.h"
#include "sketch/guesses/shape.h"
#include "sketch/lines/line_graph.h"
#include "sketch/part.h"

namespace topple::sketch {

/// What some lines are taken to mean. It becomes a Figure and its parts.
struct Guess {
    Meaning meaning = Meaning::Frame;
    std::vector<int> lines;
    Ring outline; ///< Empty for an open line.
    std::vector<Ring> holes;
    Form form = Form::Other;      ///< What it is built as, if it is solid.
    Polyline course;              ///< An open line from end to end, where that is known.
    std::optional<Part> area;     ///< The part that the paper's method made of it.
    std::optional<PartNote> note; ///< Why it means nothing.
    bool isCorrected = false;
};

/// The lines of a drawing, and the guesses that have claimed them so far. Lengths are in the
/// sheet's units.
struct Guesswork {
    static constexpr int nobody = -1;

    LineGraph graph;
    std::vector<int> owners; ///< For each line, its guess.
    std::vector<Guess> guesses;
    double pixel = 1;
    double strokeWidth = 0;
    /// What large and small are measured against: about the longer side of the drawing.
    double size = 0;
    bool isOfBlocks = false; ///< Most of its ink outlines blocks, as in the paper's sketches.

    /// Its lines leave the guesses that had them.
    void add(Guess guess);
    void give(int line, int guess);
    /// Adds a line to the graph that meets no other, and returns its index.
    int addLine(Polyline points);
    /// Puts another reading of the same ink in the graph's place. Each of its lines goes to the
    /// guess that had the ink there.
    void replaceGraph(LineGraph other);

    [[nodiscard]] bool isFree(int line) const { return owners[line] == nobody; }
    [[nodiscard]] std::vector<int> freeLines() const;
    /// The free lines in groups that hang together, but for groups that are nothing but gaps.
    [[nodiscard]] std::vector<std::vector<int>> freeGroups() const;
    /// Whether a mark of this extent is too small to have been meant.
    [[nodiscard]] bool isSpeck(const Rect& bounds) const;
};

/// The label that `labelAt` gives to most of a line.
template <typename LabelAt>
int commonestLabel(const Line& line, LabelAt labelAt)
{
    constexpr std::size_t samples = 7;

    std::array<int, samples> labels{};
    for (std::size_t sample = 0; sample < samples; ++sample) {
        labels[sample] = labelAt(line.points[(2 * sample + 1) * line.points.size() / samples / 2]);
    }
    return std::ranges::max(labels, {},
                            [&](int label) { return std::ranges::count(labels, label); });
}

} // namespace topple::sketch
