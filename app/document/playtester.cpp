#include "app/document/playtester.h"

#include "app/wording/play_wording.h"

namespace topple::app {
namespace {

/// Long enough for the next stroke or nudge to come first.
constexpr int pauseMilliseconds = 500;
/// A larger level is searched only on request, as that may take minutes.
constexpr std::size_t mostObjectsUnasked = 1000;

} // namespace

Playtester::Playtester(Document& document) : m_document(document)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &Playtester::search);
    connect(&m_task, &BackgroundTask::runningChanged, this, &Playtester::changed);
    connect(&m_task, &BackgroundTask::failed, this, &Playtester::failed);
    connect(&document, &Document::changed, this, &Playtester::follow);
    follow({.level = true});
}

QString Playtester::summary() const
{
    if (m_solution) {
        return PlayWording::of(*m_solution, static_cast<int>(m_document.level().birds.size()));
    }
    return isBusy() ? tr("Solving…") : QString();
}

void Playtester::setAutomatic(bool isAutomatic)
{
    m_isAutomatic = isAutomatic;
    if (!m_solution) {
        follow({.level = true, .isFromBuild = m_maySetBirds});
    }
}

void Playtester::follow(const Changes& changes)
{
    const Project& project = m_document.project();
    const bool isIdle = !m_solution && !isBusy();
    if (!changes.level && !changes.sketch && !changes.furnishing &&
        !(changes.isFromBuild && isIdle)) {
        if (m_solution && !m_solution->isSolved && project.hasFreshSolution() &&
            project.solution != m_fallback) {
            search(); // The designer has won where the solver did not.
        }
        return;
    }
    m_maySetBirds = changes.isFromBuild || m_document.isModified();
    m_solution.reset();
    m_searches = 0;
    m_unplayable = physics::Game(project.level, project.rules()).unplayable();
    m_pause.stop();
    m_task.cancel();
    if (m_isAutomatic && !m_unplayable && !project.isLevelStale &&
        project.level.objects.size() <= mostObjectsUnasked) {
        m_pause.start();
    }
    Q_EMIT changed();
}

void Playtester::search()
{
    m_pause.stop();
    if (m_unplayable) {
        return;
    }
    const Project& project = m_document.project();
    physics::Level level = project.level;
    level.areBirdsPinned = level.areBirdsPinned || !m_maySetBirds || project.hasFreshSolution();
    m_fallback = project.solution;
    const agents::SolverDef def{.seed = project.settings.seed + m_searches,
                                .effort = std::min(std::pow(2.0, m_searches), 16.0),
                                .fallback = m_fallback};
    ++m_searches;
    m_task.start([this, level, def, settings = project.settings,
                  rules = project.storedRules](const BackgroundTask::Channel& channel) {
        agents::SolverDef search = def;
        search.stop = channel.stop;
        return [this, playtest = furnishing::runPlaytest(
                          level, rules->rules, building::furnishingOf(settings, rules->rules),
                          search)] { take(playtest); };
    });
}

void Playtester::cancel()
{
    m_pause.stop();
    m_task.cancel();
    Q_EMIT changed();
}

void Playtester::take(const furnishing::Playtest& playtest)
{
    const auto rankOf = [](const agents::Solution& solution) {
        return std::tuple(solution.pigsLeft, solution.shots.size(),
                          -solution.robustness.value_or(0));
    };
    if (m_solution && rankOf(*m_solution) <= rankOf(playtest.solution)) {
        return;
    }
    if (playtest.birds != m_document.level().birds && m_document.project().hasFreshSolution()) {
        search(); // The designer has kept a win meanwhile, and with it the queue.
        return;
    }
    m_solution = playtest.solution;
    m_document.adoptBirds(playtest.birds, playtest.levelWidth);
}

} // namespace topple::app
