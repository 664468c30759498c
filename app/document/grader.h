#pragma once

#include "app/document/background_task.h"
#include "app/document/playtester.h"
#include "generator/analysis/analysis.h"

namespace topple::app {

/// Grades a document's level in the background. It follows the solver, which may yet set the number
/// of birds, and so works unasked only if that does.
class Grader : public QObject {
    Q_OBJECT

public:
    Grader(const Document& document, const Playtester& playtester);

    /// For the present level; nothing until it has been graded.
    [[nodiscard]] const std::optional<analysis::Challenge>& challenge() const
    {
        return m_challenge;
    }
    [[nodiscard]] bool isBusy() const { return m_task.isRunning(); }

    /// Starts at once, unless that was done for the level as it is.
    void request();

Q_SIGNALS:
    void changed();
    void failed(const QString& cause);

private:
    const Document& m_document;
    std::optional<analysis::Challenge> m_challenge;
    bool m_isRequested = false;
    BackgroundTask m_task;
};

} // namespace topple::app
