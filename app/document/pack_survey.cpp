#include "app/document/pack_survey.h"

#include "app/formats/project/pack_export.h"

#include <algorithm>
#include <mutex>

namespace topple::app {
namespace {

/// Long enough for the next stroke or nudge to come first.
constexpr int surveyPauseMilliseconds = 600;

} // namespace

PackSurvey::PackSurvey(Document& document, const Builder& builder)
    : m_document(document), m_builder(builder)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(surveyPauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &PackSurvey::goOn);
    connect(&document, &Document::packReplaced, this, [this] {
        m_task.cancel();
        m_entries.clear();
    });
    connect(&document, &Document::levelChanged, this, &PackSurvey::forget);
    // Queued, so that whatever else follows the same change has started by then.
    connect(&document, &Document::packChanged, this, &PackSurvey::goOn, Qt::QueuedConnection);
    connect(&document, &Document::replaced, this, &PackSurvey::goOn, Qt::QueuedConnection);
    connect(&m_task, &BackgroundTask::runningChanged, this, &PackSurvey::goOn,
            Qt::QueuedConnection);
    connect(&m_task, &BackgroundTask::failed, this, [this](const QString& cause) {
        m_entries[m_inHand].stage = Stage::Rated;
        Q_EMIT findingsChanged(m_inHand);
        Q_EMIT failed(cause);
    });
}

LevelFindings PackSurvey::findingsOf(LevelId level) const
{
    const auto found = m_entries.find(level);
    return found == m_entries.end() ? LevelFindings() : found->second.findings;
}

PackSurvey::Stage PackSurvey::stageOf(const PackLevel& level) const
{
    if (m_document.pack().size() == 1 || level.isDamaged() ||
        (level.id == m_document.currentId() && level.outline->isLevelStale)) {
        return Stage::Rated;
    }
    const auto found = m_entries.find(level.id);
    return found == m_entries.end() ? Stage::New : found->second.stage;
}

int PackSurvey::countBefore(Stage stage) const
{
    return static_cast<int>(std::ranges::count_if(
        m_document.pack().levels, [&](const PackLevel& level) { return stageOf(level) < stage; }));
}

void PackSurvey::forget(int index)
{
    const LevelId level = m_document.pack().levels[index].id;
    m_entries.erase(level);
    if (level == m_document.currentId()) {
        m_pause.start();
    }
    // A rating would take cores from the edit, and little is lost with it.
    if (m_task.isRunning() && (level == m_inHand || m_entries[m_inHand].stage == Stage::Checked)) {
        m_task.cancel();
    }
    Q_EMIT findingsChanged(level);
}

void PackSurvey::goOn()
{
    if (m_task.isRunning() || m_pause.isActive()) {
        return;
    }
    // Levels near the open one come first, as they are those in sight.
    const std::vector<PackLevel>& levels = m_document.pack().levels;
    const PackLevel* open = &levels[m_document.currentIndex()];
    const PackLevel& next = *std::ranges::min_element(levels, {}, [&](const PackLevel& level) {
        return std::pair(stageOf(level), std::abs(&level - open));
    });
    if (stageOf(next) == Stage::Rated) {
        return;
    }
    if (stageOf(next) != Stage::New && m_builder.isBusy() && open->outline->isLevelStale) {
        m_pause.start();
        return;
    }
    m_inHand = next.id;
    m_task.start([this, next, entry = m_entries[next.id]](const BackgroundTask::Channel& channel) {
        return work(next, entry, channel.stop);
    });
}

BackgroundTask::Delivery PackSurvey::work(const PackLevel& level, Entry entry,
                                          const std::stop_token& stop)
{
    const Project& outline = *level.outline;
    LevelFindings& findings = entry.findings;
    bool isNews = false;
    if (entry.stage == Stage::New) {
        static std::once_flag trimmed;
        std::call_once(trimmed, FindingsCache::trim);
        findings = outline.isLevelStale ? LevelFindings()
                                        : FindingsCache::find(outline.level, *outline.storedRules);
        entry.stage = Stage::Recalled;
    } else if (entry.stage == Stage::Recalled) {
        if (const QString damage = level.findDamage(); !damage.isEmpty()) {
            return [this, level, damage] { m_document.noteDamageOf(level, damage); };
        }
        if (outline.isLevelStale) {
            return [this, level, built = withLevelBuilt(level.read(), stop)] {
                m_document.adoptBuildOf(level, built);
            };
        }
        isNews = !findings.diagnosis;
        if (isNews) {
            findings.diagnosis = editing::diagnose(outline.level, outline.rules(), stop);
        }
        entry.stage = findings.challenge ? Stage::Rated : Stage::Checked;
    } else {
        isNews = true;
        findings.challenge = analysis::challengeOf(outline.level, outline.rules(), stop);
        entry.stage = Stage::Rated;
    }
    if (isNews && !stop.stop_requested()) {
        FindingsCache::keep(outline.level, *outline.storedRules, findings);
    }
    return [this, id = level.id, entry] {
        m_entries[id] = entry;
        Q_EMIT findingsChanged(id);
    };
}

} // namespace topple::app
