#include "app/document/checker.h"

#include "app/wording/problem_wording.h"
#include "generator/furnishing/furnishing.h"

namespace topple::app {

Checker::Checker(Document& document) : m_document(document)
{
    connect(&m_check, &BackgroundTask::failed, this, &Checker::failed);
    connect(&m_mending, &BackgroundTask::failed, this, &Checker::failed);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.level) {
            check();
        }
    });
    connect(&m_check, &BackgroundTask::runningChanged, this, &Checker::busyChanged);
    connect(&m_mending, &BackgroundTask::runningChanged, this, &Checker::busyChanged);
    check();
}

void Checker::check()
{
    m_diagnosis.reset();
    m_stability.reset();
    m_check.start([this, level = m_document.level(), rules = m_document.project().storedRules](
                      const BackgroundTask::Channel& channel) {
        const editing::Diagnosis diagnosis = editing::diagnose(level, rules->rules, channel.stop);
        std::optional<physics::StabilityScore> stability;
        if (diagnosis.verdict != physics::Verdict::AtRest) {
            stability = physics::scoreStability(level, rules->rules, channel.stop);
        }
        return [this, diagnosis, stability] {
            m_diagnosis = diagnosis;
            m_stability = stability;
            Q_EMIT diagnosisChanged();
        };
    });
    m_mending.cancel();
    Q_EMIT diagnosisChanged();
}

void Checker::mend(const editing::Problem& problem, editing::Remedy remedy)
{
    m_mending.start(
        [this, problem, remedy, level = m_document.level(),
         rules = m_document.project().storedRules](const BackgroundTask::Channel& channel) {
            return [this, remedy,
                    mended = editing::mended(level, problem, remedy, rules->rules,
                                             furnishing::addMissing, channel.stop)] {
                if (mended == m_document.level()) {
                    Q_EMIT remedyDidNotHelp();
                    return;
                }
                m_document.edit(ProblemWording::of(remedy),
                                [&](Project& project) { project.level = mended; });
            };
        });
}

void Checker::cancel()
{
    m_check.cancel();
    m_mending.cancel();
}

} // namespace topple::app
