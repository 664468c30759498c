#include "app/document/picture_placer.h"

#include "app/formats/project/project_sheet.h"
#include "app/formats/project/sketch_element.h"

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

PicturePlacer::PicturePlacer(Document& document, std::optional<sketch::Point> at)
    : m_document(&document), m_level(document.currentId()), m_project(document.project()), m_at(at)
{
}

BackgroundTask::Delivery PicturePlacer::place(const sketch::Picture& picture) const
{
    const bool isAlone = isBlank(m_project);
    const std::vector<sketch::Picture> pictures =
        isAlone ? std::vector{picture}
                : layout::laidOut(picture, sheetOf(m_project), m_project.rules(),
                                  m_project.settings, m_at);
    if (std::ssize(m_project.drawing.pictures) + std::ssize(pictures) >
        SketchElement::mostPictures) {
        throw FileError({},
                        tr("A level holds at most %1 pictures.").arg(SketchElement::mostPictures));
    }
    return [document = m_document, level = m_level, pictures, isAlone] {
        if (const int index = document->pack().indexOf(level);
            index >= 0 && document->open(index)) {
            document->edit(tr("Insert Picture"), [&](Project& project) {
                addPictures(project, pictures, isAlone && isBlank(project));
            });
        }
    };
}

} // namespace topple::app
