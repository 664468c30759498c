#pragma once

#include "sketch/colour/colour.h"
#include "sketch/geometry.h"

#include <vector>

namespace topple::sketch {

/// The colours that mean something, wherever pictures have put them on the sheet.
class ColourMap {
public:
    /// `colours` holds a Colour for each pixel, and is stretched over `place`.
    void add(cv::Mat1b colours, const Rect& place);

    [[nodiscard]] bool isEmpty() const { return m_layers.empty(); }
    [[nodiscard]] Tally within(const Rect& area) const;
    /// The line that is drawn along the edge counts too.
    [[nodiscard]] Tally within(const Polygon& area) const;
    /// What is on a line or within `reach` of it.
    [[nodiscard]] Tally along(const std::vector<Polyline>& lines, double reach) const;

private:
    struct Layer {
        [[nodiscard]] cv::Point toPixel(Point point) const;
        /// Tallies the pixels under lines that are `thickness` pixels wide, and what they enclose.
        void tally(const std::vector<Polyline>& lines, int thickness, bool isArea,
                   Tally& result) const;

        cv::Mat1b colours;
        Rect place;
    };

    std::vector<Layer> m_layers;
};

} // namespace topple::sketch
