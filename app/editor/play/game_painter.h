#pragma once

#include "app/document/play_session.h"
#include "app/editor/level/sprite_painter.h"

namespace topple::app {

/// Paints a game as it is now: landscape, trail, aiming guide, slingshot, objects and birds.
class GamePainter {
public:
    /// The painter must be set up for the scene, of which `area` is in view.
    void paint(QPainter& painter, const QRectF& area, const PlaySession& session);
    /// For when the rule set may have changed.
    void clear() { m_sprites.clear(); }

private:
    void paintObjects(QPainter& painter, const QRectF& area, const PlaySession& session);

    SpritePainter m_sprites;
};

} // namespace topple::app
