#include "app/document/series_maker.h"

#include "app/document/own_learning.h"
#include "app/formats/game/level_folder.h"
#include "app/formats/generation/generated_files.h"
#include "app/wording/method_wording.h"

namespace topple::app {

procedural::Request SeriesRequest::requestFor(const LevelGroup& group) const
{
    return {.rules = rules->rules,
            .values = values,
            .tables = tables,
            .palette = group.palette,
            .pigs = group.pigs,
            .verifies = verifies};
}

SeriesMaker::SeriesMaker()
{
    connect(&m_task, &BackgroundTask::runningChanged, this, &SeriesMaker::changed);
    connect(&m_task, &BackgroundTask::failed, this, &SeriesMaker::setTrouble);
}

void SeriesMaker::start(SeriesRequest wish)
{
    m_task.cancel();
    m_request = std::move(wish);
    m_levels.clear();
    m_generations.clear();
    Q_EMIT cleared();
    for (const LevelGroup& group : m_request.groups) {
        if (const auto refusal =
                procedural::refusalOf(*m_request.method, m_request.requestFor(group))) {
            setTrouble(MethodWording::of(*refusal));
            return;
        }
    }
    setTrouble({});
    m_task.start([this, own = m_request](const BackgroundTask::Channel& channel) {
        work(own, channel);
        return nullptr;
    });
}

// On the worker's thread: it touches this object only in what it sends back.
void SeriesMaker::work(const SeriesRequest& wish, const BackgroundTask::Channel& channel)
{
    const auto take = [&](int /*index*/, const std::optional<procedural::GeneratedLevel>& level) {
        if (!level) {
            channel.send([this] {
                cancel();
                setTrouble(MethodWording::noLevelPassed());
            });
            return;
        }
        channel.send([this, made = *level] {
            m_levels.push_back(made);
            Q_EMIT levelAdded();
            Q_EMIT changed();
        });
    };
    const std::vector<std::vector<int>> indexes = indexesByGroup(wish.groups, wish.count);
    for (std::size_t group = 0; group < indexes.size() && !indexes[group].empty(); ++group) {
        procedural::Request request = wish.requestFor(wish.groups[group]);
        request.stop = channel.stop;
        request.model = OwnLearning::model();
        request.library = wish.method->usesLibrary ? OwnLearning::library() : nullptr;
        request.isLibraryChosen = OwnLearning::hasLibrary();
        request.onGeneration = [&](const procedural::Generation& generation) {
            channel.send([this, generation] {
                m_generations.resize(generation.number - 1);
                m_generations.push_back(generation);
                Q_EMIT changed();
            });
        };
        procedural::generateSeries(*wish.method, request, wish.seed, indexes[group], take);
    }
}

void SeriesMaker::setTrouble(const QString& trouble)
{
    m_trouble = trouble;
    Q_EMIT changed();
}

void SeriesMaker::saveAll(const QString& folder) const
{
    for (const procedural::GeneratedLevel& level : m_levels) {
        Files::write(filesOf(level, nextFreeLevelPath(folder), m_request.rules->rules));
    }
}

} // namespace topple::app
