#include "app/document/trickster.h"

#include "app/document/own_learning.h"
#include "app/formats/generation/generated_files.h"
#include "app/wording/trick_wording.h"

namespace topple::app {

Trickster::Trickster(Document& document) : m_document(document)
{
    connect(&m_task, &BackgroundTask::runningChanged, this, &Trickster::busyChanged);
    connect(&m_task, &BackgroundTask::failed, this, &Trickster::finished);
    connect(&document, &Document::replaced, this, &Trickster::cancel);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        // The solver trims the queue by itself, and a trick brings its own.
        if ((changes.level && !changes.birdCount) || changes.sketch) {
            cancel();
        }
    });
}

void Trickster::add(procedural::Trick trick)
{
    m_task.start([this, trick, seed = ++m_calls, project = m_document.project()](
                     const BackgroundTask::Channel& channel) -> BackgroundTask::Delivery {
        const procedural::Request request{
            .rules = project.rules(),
            .palette = building::furnishingOf(project.settings, project.rules()).palette,
            .library = OwnLearning::library(),
            .isLibraryChosen = OwnLearning::hasLibrary(),
            .stop = channel.stop};
        return [this, result = procedural::addTrick(project.level, trick, request, seed)] {
            const auto* tricked = std::get_if<procedural::GeneratedLevel>(&result);
            if (tricked == nullptr) {
                Q_EMIT finished(tr("No trick was added.") + ' ' +
                                TrickWording::of(std::get<procedural::Hindrance>(result)));
                return;
            }
            const QString account = TrickWording::ofAdded(m_document.level(), tricked->piece.level);
            m_document.edit(tr("Add a Trick"), [&](Project& next) { takeTrick(next, *tricked); });
            Q_EMIT finished(account);
        };
    });
}

} // namespace topple::app
