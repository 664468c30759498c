#include "app/document/playtester.h"

#include "app/wording/play_wording.h"

namespace topple::app {
namespace {

/// Long enough for the next stroke or nudge to come first.
constexpr int pauseMilliseconds = 500;
/// A larger level is searched only on request, as that may take minutes.
constexpr std::size_t mostObjectsUnasked = 1000;

/// A first word, with the birds that the level has now. The full search has the last.
agents::Solution firstWinOf(const physics::Level& level, const physics::RuleSet& rules,
                            agents::SolverDef search)
{
    search.goal = agents::SolverGoal::FirstWin;
    search.retries = 0;
    const physics::Game game(level, rules);
    return agents::solve(game, game.start(search.stop), search);
}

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
        const QString verdict =
            PlayWording::of(*m_solution, static_cast<int>(m_document.level().birds.size()));
        return isBusy() && m_solution->isSolved && !m_solution->odds
                   ? tr("%1. Checking the odds…").arg(verdict)
                   : verdict;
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
    m_maySetBirds = changes.isFromBuild || m_document.isLevelModified();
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
                                .replans = 1,
                                .fallbacks = {m_fallback}};
    ++m_searches;
    m_task.start([this, level, def, isFirst = !m_solution, settings = project.settings,
                  rules = project.storedRules](const BackgroundTask::Channel& channel) {
        agents::SolverDef search = def;
        search.stop = channel.stop;
        if (const agents::Solution first =
                isFirst ? firstWinOf(level, rules->rules, search) : agents::Solution{};
            first.isSolved) {
            search.fallbacks.push_back(first.shots);
            channel.send([this, first] {
                m_solution = first;
                Q_EMIT changed();
            });
        }
        return [this, playtest = furnishing::runPlaytest(
                          level, rules->rules, building::furnishingOf(settings, rules->rules),
                          search)] { take(playtest); };
    });
}

void Playtester::addBird()
{
    m_document.edit(tr("Add a Bird"),
                    [](Project& project) { furnishing::addBird(project.level, project.rules()); });
}

void Playtester::cancel()
{
    m_pause.stop();
    m_task.cancel();
    Q_EMIT changed();
}

void Playtester::take(const furnishing::Playtest& playtest)
{
    if (m_solution && !playtest.solution.isBetterThan(*m_solution)) {
        return;
    }
    const Project& project = m_document.project();
    const bool changesLevel =
        playtest.birds != project.level.birds || playtest.levelWidth != project.level.width;
    const bool missedTheKeptWin = !playtest.solution.isSolved && project.solution != m_fallback;
    if (project.hasFreshSolution() && (changesLevel || missedTheKeptWin)) {
        search(); // The designer has kept a win meanwhile, and with it the queue.
        return;
    }
    // A wider level counts as changed, but it is the one that has just been solved.
    m_document.adoptBirds(playtest.birds, playtest.levelWidth);
    m_pause.stop();
    m_solution = playtest.solution;
    Q_EMIT changed();
}

} // namespace topple::app
