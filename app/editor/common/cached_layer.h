#pragma once

#include "app/render/lighting.h"

#include <QPixmap>
#include <QTransform>

#include <functional>

namespace topple::app {

/// An opaque layer of a view that is kept as pixels until the view moves, the scheme changes or
/// it is cleared.
class CachedLayer {
public:
    /// Copies the layer onto `target`, first letting `update` paint on it in the scene's
    /// coordinates. `isBlank` tells it whether what it painted before is gone.
    void paint(QPainter& target, const std::function<void(QPainter& layer, bool isBlank)>& update);
    void clear() { m_isBlank = true; }

private:
    QPixmap m_pixels;
    QTransform m_transform;
    Lighting m_lighting = Lighting::Day;
    bool m_isBlank = true;
};

} // namespace topple::app
