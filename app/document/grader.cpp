#include "app/document/grader.h"

#include <utility>

namespace topple::app {

Grader::Grader(const Document& document, const Playtester& playtester) : m_document(document)
{
    connect(&m_task, &BackgroundTask::runningChanged, this, &Grader::changed);
    connect(&m_task, &BackgroundTask::failed, this, &Grader::failed);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.level || changes.birdCount) {
            m_challenge.reset();
            m_isRequested = false;
            m_task.cancel();
            Q_EMIT changed();
        }
    });
    // Queued, since the solver may speak before this has heard of a change to the level.
    connect(
        &playtester, &Playtester::changed, this,
        [this, &playtester] {
            if (playtester.solution() && !playtester.isBusy()) {
                request();
            }
        },
        Qt::QueuedConnection);
}

void Grader::request()
{
    if (std::exchange(m_isRequested, true)) {
        return;
    }
    m_task.start([this, level = m_document.level(), rules = m_document.project().storedRules](
                     const BackgroundTask::Channel& channel) {
        return [this, challenge = analysis::challengeOf(level, rules->rules, channel.stop)] {
            m_challenge = challenge;
        };
    });
}

} // namespace topple::app
