#include "app/cli/frame_folder.h"

#include "app/formats/picture/png_file.h"
#include "generator/common/common.h"

#include <QRegularExpression>

#include <filesystem>

namespace topple::app::cli {
namespace {

constexpr std::size_t framesInBatch = 32;
constexpr int frameDigits = 6;
constexpr int mostFrames = 1'000'000;

QString frameName(int number)
{
    return QString("frame-%1.png").arg(number, frameDigits, 10, QChar('0'));
}

/// Makes the folder too.
QString stagingPatternIn(const QString& folder)
{
    Files::makeFolder(folder);
    return QDir(folder).filePath(".frames-XXXXXX");
}

} // namespace

FrameFolder::FrameFolder(const QString& path, const physics::Game& game, QSize size, int stride)
    : m_folder(path), m_staging(stagingPatternIn(path)), m_camera(game, size), m_stride(stride)
{
    if (!m_staging.isValid()) {
        throw FileError(
            path, tr("Nothing can be written into the folder: %1.").arg(m_staging.errorString()));
    }
}

void FrameFolder::add(const physics::Moment& moment)
{
    if (moment.step % m_stride != 0) {
        m_passed = moment;
        return;
    }
    m_passed.reset();
    m_batch.push_back(moment);
    if (m_batch.size() == framesInBatch) {
        writeBatch();
    }
}

void FrameFolder::commit()
{
    if (m_passed) {
        m_batch.push_back(*m_passed);
    }
    writeBatch();
    for (int number = 0; number < m_count; ++number) {
        const QFile target(m_folder.filePath(frameName(number)));
        std::error_code error;
        // Unlike Qt's, this replaces a file in one step.
        std::filesystem::rename(QFile(m_staging.filePath(frameName(number))).filesystemFileName(),
                                target.filesystemFileName(), error);
        if (error) {
            throw FileError(target.fileName(), tr("The file cannot be replaced: %1.")
                                                   .arg(QString::fromStdString(error.message())));
        }
    }
    static const QRegularExpression frame(R"(\Aframe-(\d{6})\.png\z)");
    for (const QString& name : m_folder.entryList(QDir::Files, QDir::NoSort)) {
        if (frame.match(name).captured(1).toInt() >= m_count && !m_folder.remove(name)) {
            throw FileError(m_folder.filePath(name),
                            tr("This frame of an earlier run cannot be removed."));
        }
    }
}

void FrameFolder::writeBatch()
{
    const int size = static_cast<int>(m_batch.size());
    if (m_count + size > mostFrames) {
        throw FileError(m_folder.path(), tr("The play has too many frames. Raise --every."));
    }
    common::forEachInParallel(size, [&](int index) {
        Files::write({pngFile(m_staging.filePath(frameName(m_count + index)),
                              m_camera.pictureOf(m_batch[index]))});
    });
    m_count += size;
    m_batch.clear();
}

} // namespace topple::app::cli
