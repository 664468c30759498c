#include "app/editor/common/cached_layer.h"

#include "app/editor/common/canvas_colours.h"

#include <QPainter>

namespace topple::app {

void CachedLayer::paint(QPainter& target, const std::function<void(QPainter&, bool)>& update)
{
    const QSize size(target.device()->width(), target.device()->height());
    const double ratio = target.device()->devicePixelRatio();
    if (m_pixels.size() != size || m_pixels.devicePixelRatio() != ratio) {
        m_pixels = QPixmap(size);
        m_pixels.setDevicePixelRatio(ratio);
        m_pixels.fill(Qt::white);
        m_isBlank = true;
    }
    if (std::exchange(m_lighting, canvasColours().lighting) != canvasColours().lighting) {
        m_isBlank = true;
    }
    const bool hasMoved =
        std::exchange(m_transform, target.worldTransform()) != target.worldTransform();
    QPainter layer(&m_pixels);
    layer.setRenderHints(target.renderHints());
    layer.setWorldTransform(m_transform);
    update(layer, std::exchange(m_isBlank, false) || hasMoved);
    layer.end();

    target.resetTransform();
    target.drawPixmap(0, 0, m_pixels);
    target.setWorldTransform(m_transform);
}

} // namespace topple::app
