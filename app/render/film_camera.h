#pragma once

#include "physics/play/playback.h"

#include <QImage>
#include <QTransform>

namespace topple::app {

/// Takes pictures of a game. The view is that of a picture of the whole level, and never moves, so
/// a pixel is the same place in all plays of a level. Threads can share it.
class FilmCamera {
public:
    /// The game must outlive it.
    FilmCamera(const physics::Game& game, QSize size);

    /// The part of the world that is in view.
    [[nodiscard]] physics::Box view() const;
    [[nodiscard]] QImage pictureOf(const physics::Moment& moment) const;

private:
    const physics::Game& m_game;
    QRectF m_area; ///< Of the scene.
    QTransform m_toPixels;
    QImage m_landscape;
};

} // namespace topple::app
