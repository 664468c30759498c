#include "app/document/furnisher.h"

#include "app/wording/adjustment_wording.h"
#include "app/wording/furnishing_wording.h"

namespace topple::app {

using furnishing::FurnishingSettings;
using furnishing::Pass;

Furnisher::Furnisher(Document& document) : m_document(document)
{
    connect(&m_task, &BackgroundTask::runningChanged, this, [this] {
        if (!isBusy()) {
            m_passes.clear();
            m_isAdjusting = false;
        }
        Q_EMIT busyChanged();
    });
    connect(&m_task, &BackgroundTask::failed, this, &Furnisher::remarked);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.level || changes.sketch) {
            m_task.cancel();
        }
    });
}

const FurnishingSettings& Furnisher::settings() const
{
    return isBusy() ? m_wanted : m_document.project().settings.furnishing;
}

void Furnisher::change(const QString& stepName, const std::vector<Pass>& passes,
                       const std::function<void(FurnishingSettings&)>& edit)
{
    if (m_isAdjusting) {
        m_task.cancel();
    }
    m_wanted = FurnishingSettings(settings());
    edit(m_wanted);
    m_passes.insert(passes.begin(), passes.end());

    // Only a build knows the materials that a sketch has as made.
    const Project& project = m_document.project();
    const bool needsBuild =
        project.isLevelStale || (!project.drawing.isEmpty() && m_passes.contains(Pass::Materials) &&
                                 m_wanted.materials == furnishing::MaterialStyle::Keep);
    if (needsBuild) {
        m_passes.clear();
        m_document.edit(stepName, [this](Project& next) {
            next.settings.furnishing = m_wanted;
            next.isLevelStale = true;
        });
        return;
    }
    furnishing::FurnishingDef def = building::furnishingOf(project.settings, project.rules());
    def.settings = m_wanted;
    def.passes.assign(m_passes.begin(), m_passes.end());
    furnishing::BuiltLevel piece{project.level, project.memory.objects};
    // To ask for other birds is to give up the queue that was made by hand.
    piece.level.areBirdsPinned = piece.level.areBirdsPinned && passes != std::vector{Pass::Birds};

    const bool isReroll = m_wanted.rolls != project.settings.furnishing.rolls;
    m_task.start([this, stepName, def, piece, isReroll, pass = passes.front(),
                  rules = project.storedRules](const BackgroundTask::Channel& channel) {
        furnishing::FurnishingDef rolled = def;
        const std::optional<furnishing::BuiltLevel> result =
            isReroll ? furnishing::reroll(piece, pass, rules->rules, rolled, channel.stop)
                     : furnishing::refurnish(piece, rules->rules, def, channel.stop);
        return [this, stepName, result, rolls = rolled.settings.rolls] {
            if (result) {
                m_wanted.rolls = rolls;
                take(stepName, result->level, result->built);
            } else {
                Q_EMIT remarked(FurnishingWording::wouldUpset());
            }
        };
    });
}

void Furnisher::reroll(Pass pass)
{
    change(tr("Re-roll %1").arg(FurnishingWording::of(pass)), {pass},
           [pass](FurnishingSettings& settings) {
               ++settings.rollsOf(pass);
               if (pass == Pass::Materials &&
                   settings.materials == furnishing::MaterialStyle::Keep) {
                   settings.materials = furnishing::MaterialStyle::Mixed;
               }
           });
}

void Furnisher::adjust(furnishing::Direction direction)
{
    m_task.cancel();
    m_wanted = m_document.project().settings.furnishing;
    m_isAdjusting = true;
    m_task.start(
        [this, direction, project = m_document.project()](const BackgroundTask::Channel& channel) {
            return [this, direction,
                    result = furnishing::adjustDifficulty(
                        {project.level, project.memory.objects}, direction, project.rules(),
                        building::furnishingOf(project.settings, project.rules()), channel.stop)] {
                takeAdjustment(result, direction);
            };
        });
}

void Furnisher::takeAdjustment(
    const std::variant<furnishing::Adjustment, furnishing::Impasse>& result,
    furnishing::Direction direction)
{
    m_isAdjusting = false;
    const auto* adjustment = std::get_if<furnishing::Adjustment>(&result);
    if (adjustment != nullptr) {
        m_wanted = adjustment->settings;
        take(direction == furnishing::Direction::Harder ? tr("Make Harder") : tr("Make Easier"),
             adjustment->piece.level, adjustment->piece.built);
    }
    const QString account =
        adjustment != nullptr
            ? AdjustmentWording::of(*adjustment)
            : AdjustmentWording::of(std::get<furnishing::Impasse>(result), direction);
    Q_EMIT remarked(account);
    Q_EMIT adjusted(account);
}

void Furnisher::take(const QString& stepName, const physics::Level& level,
                     const std::vector<furnishing::BuiltObject>& built)
{
    QStringList remarks = FurnishingWording::shortfallsOf(level, m_wanted);
    if (remarks.empty() && level == m_document.level()) {
        remarks << (std::ranges::any_of(level.objects, &physics::LevelObject::isPinned)
                        ? tr("Nothing changed. Pinned objects stay as they are.")
                        : tr("Nothing changed, as the level offers no other place for it."));
    }
    m_document.edit(stepName, [&](Project& project) {
        project.settings.furnishing = m_wanted;
        project.level = level;
        project.memory.objects = built;
    });
    Q_EMIT remarked(remarks.join(' '));
}

} // namespace topple::app
