#pragma once

#include "app/document/play_session.h"

#include <QTransform>

namespace topple::app {

/// Shows the whole level while the player aims, keeps a bird in view as it flies, and closes in on
/// what it strikes.
class PlayCamera {
public:
    /// Cuts to the whole level.
    void reset(const PlaySession& session);
    void follow(const PlaySession& session, double seconds);
    /// `strength` is in scene units.
    void shake(double strength) { m_shake = std::max(m_shake, strength); }

    /// From the scene to a view of that size.
    [[nodiscard]] QTransform transformFor(QSizeF size) const;

private:
    [[nodiscard]] QRectF wantedArea(const PlaySession& session);

    QRectF m_whole;
    QRectF m_area;
    std::optional<QRectF> m_action; ///< Around where this turn's birds have struck.
    double m_shake = 0;
    double m_time = 0;
};

} // namespace topple::app
