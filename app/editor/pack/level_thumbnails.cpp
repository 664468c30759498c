#include "app/editor/pack/level_thumbnails.h"

namespace topple::app {

LevelThumbnails::LevelThumbnails()
{
    // So that scrolling, or a run of edits, asks for one batch and not many.
    constexpr int pauseMilliseconds = 60;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &LevelThumbnails::paintWanted);
}

QPixmap LevelThumbnails::of(const PackLevel& level, const PictureDef& def)
{
    if (level.isDamaged()) {
        return {};
    }
    Thumbnail& thumbnail = m_thumbnails[level.id];
    if (thumbnail.of != level.outline || thumbnail.def.size != def.size ||
        thumbnail.def.lighting != def.lighting) {
        thumbnail.of = level.outline;
        thumbnail.def = def;
        m_wanted[level.id] = {level.outline, def};
        if (!m_pause.isActive()) {
            m_pause.start();
        }
    }
    return thumbnail.picture;
}

void LevelThumbnails::clear()
{
    m_task.cancel();
    m_wanted.clear();
    m_thumbnails.clear();
}

void LevelThumbnails::paintWanted()
{
    if (m_task.isRunning()) {
        m_pause.start();
        return;
    }
    m_task.start(
        [this, wanted = std::exchange(m_wanted, {})](const BackgroundTask::Channel& channel) {
            for (const auto& [level, order] : wanted) {
                if (channel.stop.stop_requested()) {
                    break;
                }
                channel.send([this, id = level,
                              image = renderImage(order.of->level, order.of->rules(), order.def)] {
                    m_thumbnails[id].picture = QPixmap::fromImage(image);
                    Q_EMIT painted();
                });
            }
            return nullptr;
        });
}

} // namespace topple::app
