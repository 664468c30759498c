#include "app/editor/window/picture_insertion.h"

#include "app/document/picture_placer.h"
#include "app/editor/common/canvas.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/picture/photo_file.h"
#include "app/formats/project/picture_element.h"
#include "app/formats/project/project_sheet.h"

#include <QFileDialog>

namespace topple::app {

PictureInsertion::PictureInsertion(Workspace& workspace, QWidget& window, const Canvas& sheet,
                                   const Canvas& level)
    : m_workspace(workspace), m_window(window), m_sheet(sheet), m_level(level),
      m_action(makeAction(this,
                          {"insert-picture",
                           tr("Insert Pict&ure…"),
                           lineIcon("picture"),
                           {Qt::Key_I},
                           tr("Adds a picture beside what is in the level")},
                          [this] { chooseAndInsert(); }))
{
    connect(&workspace.loading, &BackgroundTask::runningChanged, this, &PictureInsertion::readNext,
            Qt::QueuedConnection);
}

void PictureInsertion::enqueue(std::function<void()> startReading)
{
    m_waiting.push_back(std::move(startReading));
    readNext();
}

void PictureInsertion::readNext()
{
    if (m_waiting.empty()) {
        return;
    }
    onceDialogsAreClosed(this, [this] {
        if (!m_waiting.empty() && !m_workspace.loading.isRunning()) {
            const std::function<void()> startReading = std::move(m_waiting.front());
            m_waiting.pop_front();
            startReading();
        }
    });
}

std::optional<sketch::Point> PictureInsertion::placeOn(QPoint pointer) const
{
    for (const Canvas* view : {&m_sheet, &m_level}) {
        const QPoint point = view->viewport()->mapFromGlobal(pointer);
        if (view->isVisible() && view->viewport()->rect().contains(point)) {
            const Project& project = m_workspace.document.project();
            const QPointF place = view->mapToScene(point);
            return view == &m_sheet
                       ? toSheet(place)
                       : frameOf(project).mapping(project.rules()).toSheet(toWorld(place));
        }
    }
    return std::nullopt;
}

PageChooser::Read PictureInsertion::reader(std::function<Photo(const PictureOptions&)> read,
                                           std::optional<sketch::Point> at) const
{
    return [window = &m_window, read = std::move(read),
            placer = PicturePlacer(m_workspace.document, at)](const PictureOptions& options) {
        Photo photo = read(options);
        return [window, notes = photo.notes.all(),
                add = placer.place(PictureElement::prepared(std::move(photo.pixels)))] {
            onceDialogsAreClosed(window, [window, notes, add] {
                add();
                if (!notes.empty()) {
                    showNote(window, tr("Not all of the picture is shown."), notes.join('\n'));
                }
            });
        };
    };
}

void PictureInsertion::insert(const CopiedPicture& copied, QPoint pointer)
{
    enqueue([this, copied, at = placeOn(pointer)] {
        PageChooser::startReading(
            m_workspace.loading, m_window, copied.content(),
            reader([copied](const PictureOptions& options) { return copied.read(options); }, at));
    });
}

void PictureInsertion::insertFile(const QString& path, std::optional<sketch::Point> at)
{
    enqueue([this, path, at] {
        PageChooser::startReading(
            m_workspace.loading, m_window, path,
            reader([path](const PictureOptions& options) { return PhotoFile::load(path, options); },
                   at));
    });
}

bool PictureInsertion::insertIfWanted(const QString& path, QPoint pointer)
{
    const Document& document = m_workspace.document;
    const bool hasWork = !document.drawing().isEmpty() || !document.level().objects.empty() ||
                         document.pack().size() > 1;
    if (!hasWork || kindOfFile(path) != FileKind::Picture) {
        return false;
    }
    insertFile(path, placeOn(pointer));
    return true;
}

void PictureInsertion::chooseAndInsert()
{
    const QString patterns = PictureFile::namePatterns();
    const QString path = QFileDialog::getOpenFileName(
        &m_window, m_action->iconText(), {}, tr("Pictures (%1);;All files (*)").arg(patterns),
        nullptr, QFileDialog::HideNameFilterDetails);
    if (!path.isEmpty()) {
        insertFile(path, {});
    }
}

} // namespace topple::app
