#pragma once

#include <QRectF>

#include <cstdint>
#include <optional>

class QPainter;

namespace topple::app {

/// The frame round selected structures: a grip at each upper corner to resize them, and a button
/// between these to mirror them.
class StructureHandles {
public:
    enum class Kind : std::uint8_t { ResizeLeft, ResizeRight, Mirror };

    /// `pixel` is the size of a screen pixel in the scene.
    StructureHandles(const QRectF& bounds, double pixel);

    [[nodiscard]] std::optional<Kind> at(QPointF point) const;
    void paint(QPainter& painter) const;

private:
    [[nodiscard]] QPointF placeOf(Kind kind) const;

    QRectF m_frame;
    double m_pixel;
};

} // namespace topple::app
