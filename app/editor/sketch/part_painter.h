#pragma once

#include "physics/world/rule_set.h"
#include "sketch/trace.h"

class QPainter;

namespace topple::app {

/// Whether the part is better shown by its points than by the rectangles that it was split into.
[[nodiscard]] bool showsTrueShape(const sketch::Part& part);

/// Shows on the sheet what each part was taken for. `pixel` is the size of a screen pixel there.
class PartPainter {
public:
    PartPainter(QPainter& painter, double pixel, const physics::RuleSet& rules)
        : m_painter(painter), m_pixel(pixel), m_rules(rules)
    {
    }

    void paint(const sketch::Trace& trace);
    void paintMissedInk(const std::vector<sketch::Polyline>& lines);

private:
    void paintRooms(const std::vector<sketch::Ring>& rooms);
    void paintSolid(const sketch::Part& part);
    void paintBeams(const std::vector<sketch::Part>& parts);
    void paintBadge(const sketch::Part& part);
    void paintIgnored(const sketch::Part& part);

    QPainter& m_painter;
    double m_pixel;
    const physics::RuleSet& m_rules;
};

} // namespace topple::app
