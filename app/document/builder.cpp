#include "app/document/builder.h"

#include "app/formats/project/project_sheet.h"
#include "app/wording/build_wording.h"
#include "generator/building/building.h"
#include "sketch/stroke_editing.h"

namespace topple::app {
namespace {

constexpr int mostCandidates = 5;

} // namespace

Builder::Builder(Document& document) : m_document(document)
{
    connect(&document, &Document::changed, this, &Builder::follow);
    connect(&document, &Document::replaced, this, [this] { m_focus = 0; });
    connect(&m_task, &BackgroundTask::runningChanged, this, &Builder::progressChanged);
    connect(&m_task, &BackgroundTask::failed, this, [this](const QString& message) {
        m_error = tr("The level could not be built: %1").arg(message);
        Q_EMIT resultChanged();
    });
}

std::optional<int> Builder::indexInUse() const
{
    for (int index = 0; m_build && index < std::ssize(m_build->candidates); ++index) {
        if (std::ranges::is_permutation(m_build->candidates[index].level.objects,
                                        m_document.level().objects)) {
            return index;
        }
    }
    return std::nullopt;
}

const building::Candidate* Builder::current() const
{
    return m_build && !m_build->candidates.empty()
               ? &m_build->candidates[indexInUse().value_or(m_build->preferred)]
               : nullptr;
}

void Builder::focusOn(int structure)
{
    if (std::exchange(m_focus, structure) != structure) {
        start();
    }
}

QString Builder::failure() const
{
    if (!m_build || m_document.drawing().isEmpty()) {
        return m_error;
    }
    if (const auto failure =
            m_isTraceTrue && m_build->failure ? m_reading->whole.failure : std::nullopt) {
        return BuildWording::of(*failure);
    }
    const auto failure = m_build->failure;
    return failure ? BuildWording::of(*failure) : QString();
}

void Builder::choose(int candidate)
{
    if (!m_build || candidate >= std::ssize(m_build->candidates)) {
        return;
    }
    m_task.cancel();
    const std::shared_ptr<const building::Build> build = m_build;
    m_document.edit(tr("Choose Candidate"), [&](Project& project) {
        // The birds, the slingshot and the camera may have been edited since it was built.
        const physics::Level& chosen = build->candidates[candidate].level;
        project.level.objects = chosen.objects;
        if (!project.level.areBirdsPinned) {
            project.level.birds = chosen.birds;
            project.level.width = std::max(project.level.width, chosen.width);
        }
        project.memory = build->candidates[candidate].memory;
        project.isLevelStale = false;
    });
}

void Builder::follow(const Changes& changes)
{
    const bool isAnotherCandidate = !changes.sketch && !changes.settings && !changes.furnishing &&
                                    indexInUse().has_value() && !m_document.project().isLevelStale;
    if (isAnotherCandidate && !changes.isFromBuild) {
        Q_EMIT resultChanged();
    } else if (!changes.isFromBuild) {
        start();
    }
}

void Builder::start()
{
    const sketch::Drawing& drawing = m_document.drawing();
    if (m_document.project().settings.reading() != m_tracedReading ||
        !sketch::onlyAddsMarks(m_tracedDrawing, drawing)) {
        m_isTraceTrue = false;
    }
    // A sheet's reading also says which structure each group of ink was, so it is always redone.
    const bool isCurrent =
        m_isTraceTrue && drawing == m_tracedDrawing && !m_document.project().frame;
    m_build = nullptr;
    m_error.clear();
    m_progress = 0;
    if (drawing.isEmpty() && !m_document.project().isLevelStale) {
        m_task.cancel();
    } else {
        m_task.start([this, project = m_document.project(), reading = m_reading, isCurrent,
                      focus = m_focus](const BackgroundTask::Channel& channel) {
            return work(project, reading, isCurrent, focus, channel);
        });
    }
    Q_EMIT resultChanged();
}

void Builder::cancel()
{
    m_task.cancel();
    Q_EMIT resultChanged();
}

// On the worker's thread: it touches the builder only in what it sends back.
BackgroundTask::Delivery Builder::work(const Project& project,
                                       std::shared_ptr<const layout::SheetReading> reading,
                                       bool isCurrent, int focus,
                                       const BackgroundTask::Channel& channel)
{
    if (!isCurrent) {
        reading = std::make_shared<const layout::SheetReading>(
            readSketch(project, reading.get(), channel.stop));
        channel.send([this, reading, way = project.settings.reading(), drawing = project.drawing] {
            m_reading = reading;
            m_isTraceTrue = true;
            m_tracedDrawing = drawing;
            m_tracedReading = way;
            Q_EMIT resultChanged();
        });
    }
    const auto delivery = [this](building::Build build, bool isFinal) -> BackgroundTask::Delivery {
        return [this, isFinal, shared = std::make_shared<const building::Build>(std::move(build))] {
            take(shared, isFinal);
        };
    };
    const building::BuildControl control{
        .candidates = mostCandidates,
        .stop = channel.stop,
        .onProgress =
            [&](double share) {
                channel.send([this, share] {
                    m_progress = share;
                    Q_EMIT progressChanged();
                });
            },
        .onEarlyResult =
            [&](const building::Build& early) { channel.send(delivery(early, false)); }};
    return delivery(buildSketch(project, *reading, focus, control), true);
}

void Builder::take(std::shared_ptr<const building::Build> build, bool isFinal)
{
    m_build = std::move(build);
    m_focus = m_build->focus;
    const Project& project = m_document.project();
    // A level that is not stale came from a file or from undo, and stays as it is.
    if (project.isLevelStale && !m_build->candidates.empty()) {
        const building::Candidate& preferred = m_build->candidates[m_build->preferred];
        m_document.adoptBuild(preferred.level, preferred.memory, isFinal);
    } else if (project.isLevelStale) {
        const auto [level, memory] =
            building::withoutSketch({project.level, project.memory}, project.rules());
        m_document.adoptBuild(level.value_or(project.level), memory, true);
    }
    Q_EMIT resultChanged();
}

} // namespace topple::app
