#include "app/document/document.h"

#include "app/document/edit_command.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/project/project_sheet.h"
#include "app/formats/project/sketch_element.h"
#include "generator/building/building.h"
#include "physics/world/bird_queue.h"

namespace topple::app {
namespace {

/// Each step holds a copy of the level, so a limit bounds the memory of a long day.
constexpr int mostUndoSteps = 1000;

Changes changesBetween(const Project& before, const Project& after)
{
    building::BuildSettings refurnished = before.settings;
    refurnished.furnishing = after.settings.furnishing;
    return {.sketch = before.drawing != after.drawing || before.frame != after.frame,
            .settings = refurnished != after.settings || before.storedRules != after.storedRules,
            .furnishing = before.settings.furnishing != after.settings.furnishing,
            .level = before.level != after.level || before.memory != after.memory ||
                     before.storedRules != after.storedRules};
}

/// The first mark that is drawn fixes where the sheet lies over the world.
void anchorIfDrawnOn(const Project& before, Project& after)
{
    if (after.frame || (after.drawing.strokes == before.drawing.strokes &&
                        after.drawing.stamps == before.drawing.stamps)) {
        return;
    }
    layout::Sheet sheet = sheetOf(before);
    after.frame = sheet.frame;
    if (after.memory == before.memory) {
        after.memory = std::move(sheet.memory);
    }
    if (after.drawing.pictures == before.drawing.pictures) {
        after.drawing.pictures = std::move(sheet.drawing.pictures);
    }
}

/// Notes what the next build has to do.
void noteWhatIsOutdated(const Project& before, Project& after)
{
    const Changes changes = changesBetween(before, after);
    const bool isNeeded =
        std::ranges::any_of(after.memory.structures, [](const building::Structure& structure) {
            return structure.need != building::Need::Nothing;
        });
    after.isLevelStale |=
        changes.sketch || isNeeded || (changes.settings && !after.drawing.isEmpty());
    if (after.frame && changes.settings) {
        after.memory.outdate(building::Need::FreshStart);
    } else if (after.frame && changes.furnishing && after.isLevelStale) {
        after.memory.outdate(building::Need::Refit);
    }
}

/// Empty if a file can hold it.
QString whyBeyondLimits(const Project& project)
{
    if (!SketchElement::canHold(project.drawing) ||
        std::ssize(project.level.objects) > LevelReader::mostObjects) {
        return Document::tr("The level is too full for that.");
    }
    const auto isTooFar = [](const physics::LevelObject& object) {
        const physics::Vec2 place = object.pose.position;
        return std::max(std::abs(place.x), std::abs(place.y)) > LevelReader::farthest;
    };
    return std::ranges::any_of(project.level.objects, isTooFar)
               ? Document::tr("That is too far away.")
               : QString();
}

bool hasHandEditsIn(const Project& project)
{
    return !building::HandEdits({project.level, project.memory}, project.rules()).isEmpty();
}

/// The same objects, wherever they are in the new level.
Selection carriedOver(const Selection& selection, const physics::Level& from,
                      const physics::Level& to)
{
    Selection carried;
    for (const int index : selection) {
        if (const auto found = std::ranges::find(to.objects, from.objects[index]);
            found != to.objects.end()) {
            carried.push_back(static_cast<int>(found - to.objects.begin()));
        }
    }
    std::ranges::sort(carried);
    carried.erase(std::ranges::unique(carried).begin(), carried.end());
    return carried;
}

} // namespace

Document::Document(Project project) : m_pack(Pack::of(std::move(project)))
{
    m_history.setUndoLimit(mostUndoSteps);
    load(0);
}

bool Document::load(int index)
{
    PackLevel& entry = m_pack.levels[index];
    try {
        m_state = {entry.read()};
    } catch (const FileError& error) {
        entry.markDamaged(error.message());
        return false;
    }
    m_current = entry.id;
    m_hasHandEdits = hasHandEditsIn(project());
    return true;
}

void Document::select(Selection selection)
{
    std::ranges::sort(selection);
    selection.erase(std::ranges::unique(selection).begin(), selection.end());
    if (selection != m_state.selection) {
        m_state.selection = std::move(selection);
        Q_EMIT selectionChanged();
    }
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change)
{
    State next = m_state;
    change(next.project);
    if (next.project.level.objects.size() != level().objects.size()) {
        next.selection = carriedOver(selection(), level(), next.project.level);
    }
    commit(name, std::move(next));
}

void Document::editSketch(const QString& name, const std::function<void(sketch::Drawing&)>& change)
{
    edit(name, [&](Project& project) { change(project.drawing); });
}

void Document::editObjects(const QString& name,
                           const std::function<void(physics::Level&, Selection&)>& change)
{
    State next = m_state;
    change(next.project.level, next.selection);
    // A structure that is dragged as a whole takes its ink along, and is no more edited than
    // before.
    if (std::optional<layout::Sheet> moved =
            project().memory.isEmpty()
                ? std::nullopt
                : layout::withDraggedStructures(sheetOf(project()), next.project.level, rules())) {
        adoptSheet(next.project, std::move(*moved));
        commit(name, std::move(next));
        return;
    }
    const std::vector<physics::LevelObject>& before = level().objects;
    std::vector<physics::LevelObject>& after = next.project.level.objects;
    for (std::size_t index = 0; after.size() >= before.size() && index < after.size(); ++index) {
        after[index].isPinned |= index >= before.size() || after[index] != before[index];
    }
    commit(name, std::move(next));
}

void Document::commit(const QString& name, State next)
{
    if (next.project == project()) {
        return;
    }
    if (const QString reason = whyBeyondLimits(next.project);
        !reason.isEmpty() && whyBeyondLimits(project()).isEmpty()) {
        Q_EMIT refused(reason);
        return;
    }
    anchorIfDrawnOn(project(), next.project);
    noteWhatIsOutdated(project(), next.project);
    // What stood there before the first stroke is no build's to take away.
    if (drawing().isEmpty() && !next.project.drawing.isEmpty() && project().memory.isEmpty() &&
        !project().isLevelStale) {
        for (physics::LevelObject& object : next.project.level.objects) {
            object.isPinned = true;
        }
        next.project.memory = {};
    }
    noteIfSolutionIsStale(project(), next.project);
    m_history.push(new EditCommand(*this, name, std::move(next)));
}

void Document::adoptBuild(physics::Level level, building::BuildMemory memory, bool isFinal)
{
    State next{project(), carriedOver(selection(), project().level, level)};
    next.project.level = std::move(level);
    next.project.memory = std::move(memory);
    next.project.isLevelStale = !isFinal;
    noteIfSolutionIsStale(project(), next.project);
    exchange(next, true);
}

void Document::adoptBirds(std::vector<physics::Bird> birds, int levelWidth)
{
    // A queue that loses birds is a problem, which the level's check must hear the end of.
    const bool changesWorld =
        levelWidth != level().width || !physics::birdsOutside(level(), rules()).empty();
    if (birds != level().birds || levelWidth != level().width) {
        m_state.project.level.width = levelWidth;
        m_state.project.level.birds = std::move(birds);
        storeOpenLevel();
        if (m_wasSaved && !isModified()) {
            m_history.resetClean();
        }
        Q_EMIT changed({.level = changesWorld, .birdCount = true, .isFromBuild = true});
    }
}

void Document::keepSolution(physics::Shots shots, const std::vector<physics::Bird>& birds)
{
    edit(tr("Keep Solution"), [&](Project& project) {
        project.solution = std::move(shots);
        project.isSolutionStale = false;
        // The solver may have cut the queue while the game was on.
        if (project.level.birds.size() < project.solution.size()) {
            project.level.birds = birds;
        }
    });
}

void Document::exchange(State& other, bool isFromBuild)
{
    std::swap(m_state, other);
    storeOpenLevel();
    Changes changes = changesBetween(other.project, project());
    changes.isFromBuild = isFromBuild;
    if (changes.level) {
        m_hasHandEdits = hasHandEditsIn(project());
    }
    Q_EMIT changed(changes);
    if (other.selection != selection()) {
        Q_EMIT selectionChanged();
    }
}

} // namespace topple::app
