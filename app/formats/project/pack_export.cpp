#include "app/formats/project/pack_export.h"

#include "app/formats/game/level_writer.h"
#include "app/formats/project/project_sheet.h"
#include "app/wording/pack_wording.h"

#include <algorithm>

namespace topple::app {

Project withLevelBuilt(Project project, const std::stop_token& stop)
{
    if (!std::exchange(project.isLevelStale, false)) {
        return project;
    }
    const Project before = project;
    const building::Build build =
        buildSketch(project, readSketch(project, nullptr, stop), 0, {.stop = stop});
    if (build.candidates.empty()) {
        const auto [level, memory] =
            building::withoutSketch({project.level, project.memory}, project.rules());
        project.level = level.value_or(project.level);
        project.memory = memory;
    } else {
        project.level = build.candidates[build.preferred].level;
        project.memory = build.candidates[build.preferred].memory;
    }
    noteIfSolutionIsStale(before, project);
    return project;
}

GamePack GamePack::of(const Pack& pack)
{
    GamePack files;
    for (int index = 0; index < pack.size(); ++index) {
        const PackLevel& level = pack.levels[index];
        ExportedLevel exported;
        if (!level.isDamaged() && level.outline->level.objects.empty()) {
            exported.warnings << PackWording::emptyLevel();
        } else if (!level.isDamaged()) {
            exported = LevelWriter::forGame(level.outline->level, level.outline->rules());
        }
        files.levels.push_back({level.name, exported.bytes, level.isDamaged()});
        for (const QString& warning : exported.warnings) {
            files.warnings << PackWording::about(pack.titleOf(index), warning);
        }
    }
    if (pack.hasLostLevels) {
        files.levels.push_back({.isDamaged = true});
    }
    return files;
}

bool GamePack::isEmpty() const
{
    return std::ranges::all_of(levels, &QByteArray::isEmpty, &PackFiles::Level::bytes);
}

} // namespace topple::app
