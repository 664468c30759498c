#pragma once

#include "generator/building/building.h"

class QPainter;

namespace topple::app {

/// Which stages of the pipeline are shown over the sketch.
struct Overlays {
    bool shapes = true; ///< What each part was taken for.
    bool corners = false;
    bool supports = false;
    bool tipping = true;
    bool props = true;
};

/// Paints on the sheet. `pixel` is the size of a screen pixel there.
class OverlayPainter {
public:
    OverlayPainter(QPainter& painter, double pixel) : m_painter(painter), m_pixel(pixel) {}

    void paintCorners(const sketch::Trace& trace);
    void paintSupports(const building::SupportDiagram& diagram);
    void paintTippings(const building::SupportDiagram& diagram);
    void paintProps(const building::BuildMemory& memory, const physics::RuleSet& rules);

private:
    QPainter& m_painter;
    double m_pixel;
};

} // namespace topple::app
