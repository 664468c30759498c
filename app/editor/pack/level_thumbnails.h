#pragma once

#include "app/document/background_task.h"
#include "app/formats/project/pack.h"
#include "app/render/level_picture.h"

#include <QPixmap>
#include <QTimer>

#include <map>

namespace topple::app {

/// Small pictures of a pack's levels. Each is painted in the background when it is first asked for,
/// so a long pack costs no more than the part of it that is in sight.
class LevelThumbnails : public QObject {
    Q_OBJECT

public:
    LevelThumbnails();

    /// Null at first. After a change it is the old picture, until there is a new one.
    [[nodiscard]] QPixmap of(const PackLevel& level, const PictureDef& def);
    void clear();

Q_SIGNALS:
    void painted();

private:
    struct Thumbnail {
        std::shared_ptr<const Project> of;
        PictureDef def;
        QPixmap picture;
    };

    void paintWanted();

    std::map<LevelId, Thumbnail> m_thumbnails;
    std::map<LevelId, Thumbnail> m_wanted;
    QTimer m_pause;
    BackgroundTask m_task;
};

} // namespace topple::app
