#include "app/document/picture_placing.h"

#include "app/formats/project/project_sheet.h"
#include "app/formats/project/sketch_element.h"

#include <QCoreApplication>

namespace topple::app {
namespace {

bool isBlank(const Project& project)
{
    return project.drawing.isEmpty() && project.level.objects.empty();
}

void addPictures(Project& project, const std::vector<sketch::Picture>& pictures, bool isAlone)
{
    if (isAlone) {
        project.frame.reset();
        project.memory = {};
    } else {
        adoptSheet(project, sheetOf(project));
    }
    project.drawing.pictures.insert(project.drawing.pictures.end(), pictures.begin(),
                                    pictures.end());
}

} // namespace

void placePicture(Document& document, BackgroundTask& task, std::function<sketch::Picture()> load,
                  std::optional<sketch::Point> at)
{
    task.start([&document, load = std::move(load), at, project = document.project(),
                level = document.currentId()](const BackgroundTask::Channel& channel) {
        const bool isAlone = isBlank(project);
        std::vector pictures{load()};
        if (!isAlone) {
            pictures = layout::laidOut(pictures.front(), sheetOf(project), project.rules(),
                                       project.settings, at, channel.stop);
        }
        if (std::ssize(project.drawing.pictures) + std::ssize(pictures) >
            SketchElement::mostPictures) {
            throw FileError(
                {}, QCoreApplication::translate("Pictures", "A level holds at most %1 pictures.")
                        .arg(SketchElement::mostPictures));
        }
        return [&document, pictures, isAlone, level] {
            // It goes into the level that it was meant for, whichever is open by now.
            if (const int index = document.pack().indexOf(level);
                index >= 0 && document.open(index)) {
                document.edit(
                    QCoreApplication::translate("Pictures", "Insert Picture"),
                    [&](Project& next) { addPictures(next, pictures, isAlone && isBlank(next)); });
            }
        };
    });
}

} // namespace topple::app
