#include "app/formats/generation/generated_files.h"

#include "app/formats/game/level_writer.h"
#include "app/formats/generation/solution_report.h"

namespace topple::app {

QString solutionPathFor(const QString& levelPath)
{
    return levelPath.chopped(QFileInfo(levelPath).suffix().size()) + "solution.json";
}

std::vector<FileContent> filesOf(const procedural::GeneratedLevel& level, const QString& path,
                                 const physics::RuleSet& rules)
{
    std::vector<FileContent> files;
    if (level.solution) {
        files.push_back({solutionPathFor(path), solutionBytes(*level.solution, level.note.trick)});
    }
    files.push_back({path, LevelWriter::forGame(level.piece.level, rules).bytes});
    return files;
}

Project projectOf(const procedural::GeneratedLevel& level, std::shared_ptr<const StoredRules> rules)
{
    // A method may give a bird more than the most pigs.
    furnishing::FurnishingSettings settings = level.furnishing;
    settings.birds =
        std::min(settings.birds, std::optional(furnishing::FurnishingSettings::largestCount));
    return {.settings = {.furnishing = settings},
            .storedRules = std::move(rules),
            .level = level.piece.level,
            .memory = {.objects = level.piece.built},
            .solution = level.solution ? level.solution->shots : physics::Shots(),
            .trick = level.note.trick};
}

void takeTrick(Project& project, const procedural::GeneratedLevel& tricked)
{
    project.level = tricked.piece.level;
    project.solution = tricked.solution.value_or(agents::Solution{}).shots;
    project.isSolutionStale = false;
    project.trick = tricked.note.trick;
}

} // namespace topple::app
