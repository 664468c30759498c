#include "app/formats/project/project_sheet.h"

namespace topple::app {

building::SheetFrame frameOf(const Project& project)
{
    return project.frame ? *project.frame
                         : layout::frameOf(project.drawing, project.memory, project.rules());
}

layout::Sheet sheetOf(const Project& project)
{
    if (project.frame) {
        return {project.drawing, *project.frame, project.level, project.memory};
    }
    layout::Sheet sheet =
        layout::anchored(project.drawing, project.level, project.memory, project.rules());
    if (project.isLevelStale) {
        sheet.memory.outdate(building::Need::Refit);
    }
    return sheet;
}

void adoptSheet(Project& project, layout::Sheet sheet)
{
    project.drawing = std::move(sheet.drawing);
    project.frame = sheet.frame;
    project.level = std::move(sheet.level);
    project.memory = std::move(sheet.memory);
}

layout::SheetReading readSketch(const Project& project, const layout::SheetReading* earlier,
                                const std::stop_token& stop)
{
    if (project.frame) {
        return layout::readSheet(sheetOf(project), project.rules(), project.settings, earlier,
                                 stop);
    }
    return {.whole = sketch::trace(project.drawing, project.settings.reading(), stop)};
}

building::Build buildSketch(const Project& project, const layout::SheetReading& reading, int focus,
                            const building::BuildControl& control)
{
    if (project.frame) {
        return layout::buildSheet(sheetOf(project), reading, project.rules(), project.settings,
                                  focus, control);
    }
    return building::build(reading.whole, project.rules(), project.settings,
                           {project.level, project.memory}, control);
}

} // namespace topple::app
