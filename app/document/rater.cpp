#include "app/document/rater.h"

#include "app/document/own_learning.h"

namespace topple::app {

Rater::Rater(const Document& document) : m_document(document)
{
    connect(&m_task, &BackgroundTask::runningChanged, this, &Rater::changed);
    connect(&m_task, &BackgroundTask::failed, this, &Rater::failed);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.birdCount && isBusy()) {
            start(m_attempts);
        } else if (changes.level || changes.birdCount) {
            clear();
        }
    });
}

void Rater::clear()
{
    m_task.cancel();
    m_firstShots.clear();
    m_ratings.clear();
    Q_EMIT changed();
}

void Rater::start(int attempts)
{
    clear();
    m_attempts = attempts;
    m_task.start(
        [this, attempts, project = m_document.project()](const BackgroundTask::Channel& channel) {
            const physics::Game game(project.level, project.rules());
            const physics::GameState start = game.start(channel.stop);
            channel.send([this, chart = analysis::chartFirstShots(game, start, channel.stop)] {
                m_firstShots = chart;
                Q_EMIT changed();
            });
            const std::shared_ptr<const agents::HyperModel> model = OwnLearning::model();
            const agents::RatingDef def{.attempts = attempts,
                                        .model = model.get(),
                                        .seed = project.settings.seed,
                                        .stop = channel.stop};
            for (const agents::AgentKind& kind : agents::agentKinds()) {
                if (!channel.stop.stop_requested()) {
                    channel.send([this, rating = agents::rate(kind, game, start, def)] {
                        m_ratings.push_back(rating);
                        Q_EMIT changed();
                    });
                }
            }
            return BackgroundTask::Delivery();
        });
}

} // namespace topple::app
