#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"
#include "generator/editing/editing.h"
#include "physics/play/stability_score.h"

namespace topple::app {

/// Rechecks a document's level after each change, and mends it, in the background.
class Checker : public QObject {
    Q_OBJECT

public:
    explicit Checker(Document& document);

    /// Of the present level; nothing while the check runs or if it was cancelled.
    [[nodiscard]] const std::optional<editing::Diagnosis>& diagnosis() const { return m_diagnosis; }
    /// It comes with the diagnosis, unless the level is at rest and so has the full score.
    [[nodiscard]] const std::optional<physics::StabilityScore>& stability() const
    {
        return m_stability;
    }
    [[nodiscard]] bool isBusy() const { return m_check.isRunning() || m_mending.isRunning(); }

    /// Applies the remedy as one undo step, unless the level changes first.
    void mend(const editing::Problem& problem, editing::Remedy remedy);
    void cancel();

Q_SIGNALS:
    void diagnosisChanged();
    void busyChanged();
    void remedyDidNotHelp();
    void failed(const QString& cause);

private:
    void check();

    Document& m_document;
    std::optional<editing::Diagnosis> m_diagnosis;
    std::optional<physics::StabilityScore> m_stability;
    BackgroundTask m_check;
    BackgroundTask m_mending;
};

} // namespace topple::app
