#pragma once

#include "sketch/ink/ink.h"
#include "sketch/ink/runs.h"

#include <cstdint>
#include <map>

namespace topple::sketch {

/// A cell's outline wobbles by this share of the cell's thickness, which is smoothed out before
/// its directions are measured.
inline constexpr double cellWobbleShare = 0.12;

/// The pixels along which a cell meets a neighbour across a line, by the side they are on.
struct SharedEdge {
    int left = 0;
    int right = 0;
    int above = 0;
    int below = 0;

    [[nodiscard]] int length() const { return left + right + above + below; }
};

/// A stretch of paper that ink encloses, or several that have been merged.
struct Cell {
    cv::Rect bounds;
    int area = 0;
    double thickness = 0;        ///< The width of a rectangle with its area and perimeter.
    double axisAlignedShare = 0; ///< The share of its outline that follows the axes.
    int component = 0;           ///< The connected component of ink that encloses it.
    int parent = 0;              ///< The cell in which that component lies.
    int loop = 0;                ///< See LoopHints::shape.
    bool isOverlap = false;      ///< Two closed strokes both cover it.
    bool isFilled = false;       ///< It is hatched or inked in, so it is surely no room.
    std::map<int, SharedEdge> neighbours;
};

/// The paper cut into cells by the ink. Cell 0 is unused and cell 1 is the open page.
class CellMap {
public:
    static constexpr int outside = 1;

    CellMap(const Mask& lines, const Ink& ink);

    [[nodiscard]] int size() const { return static_cast<int>(m_cells.size()); }
    [[nodiscard]] const Cell& operator[](int cell) const { return m_cells[cell]; }
    /// The cells that have not been merged away, outer ones first, without the open page.
    [[nodiscard]] std::vector<int> enclosed() const;
    /// The cell that this one has been merged into, or itself, as in a union-find.
    [[nodiscard]] int rootOf(int cell) const;
    /// The cell at a pixel; on ink, the nearest one.
    [[nodiscard]] int cellAt(cv::Point pixel) const { return rootOf(m_nearest(pixel)); }
    /// The cell's pixels within its bounds, with the lines that run inside it.
    [[nodiscard]] Mask mask(int cell) const { return mask(cell, m_cells[cell].bounds); }
    [[nodiscard]] Mask mask(int cell, const cv::Rect& area) const;
    [[nodiscard]] const Components& components() const { return m_components; }

    [[nodiscard]] const std::vector<cv::Point>& inkPixels() const { return m_inkPixels; }

    /// Gives ink within `depth` pixels to the nearest chosen cell. Other pixels are 0.
    [[nodiscard]] cv::Mat1i expandLabels(const std::vector<bool>& chosen, int depth) const;

    void merge(int cell, int into);
    void markFilled(int cell) { m_cells[cell].isFilled = true; }

private:
    void describe(int cell, const Components& paper, const Ink& ink);
    void findNeighbours();

    Mask m_lines;
    std::vector<InkRun> m_runs;
    std::vector<cv::Point> m_inkPixels;
    Components m_components;
    std::vector<Cell> m_cells;
    std::vector<int> m_mergedInto;
    cv::Mat1i m_nearest;
};

} // namespace topple::sketch
