#pragma once

#include "app/render/film_camera.h"

#include <QCoreApplication>
#include <QDir>
#include <QTemporaryDir>

#include <optional>
#include <vector>

namespace topple::app::cli {

/// Writes pictures of a playback as frame-000000.png and up. They wait in a hidden folder until
/// commit(), so a run that fails leaves those of the last one. Every failure is a FileError.
class FrameFolder {
    Q_DECLARE_TR_FUNCTIONS(FrameFolder)

public:
    /// It takes every `stride`th step, and the last. The game must outlive it.
    FrameFolder(const QString& path, const physics::Game& game, QSize size, int stride);

    [[nodiscard]] const FilmCamera& camera() const { return m_camera; }
    [[nodiscard]] int count() const { return m_count; }

    void add(const physics::Moment& moment);
    /// Removes the further frames of a longer run, and no other file.
    void commit();

private:
    void writeBatch();

    QDir m_folder;
    QTemporaryDir m_staging;
    FilmCamera m_camera;
    int m_stride;
    int m_count = 0;
    std::vector<physics::Moment> m_batch;    ///< They are painted side by side.
    std::optional<physics::Moment> m_passed; ///< The newest, unless it was taken.
};

} // namespace topple::app::cli
