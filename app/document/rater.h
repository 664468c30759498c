#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"
#include "generator/agents/agents.h"
#include "generator/analysis/analysis.h"

namespace topple::app {

/// On request, lets every agent play a document's level in the background. Results come one by
/// one, and go when the level changes.
class Rater : public QObject {
    Q_OBJECT

public:
    explicit Rater(const Document& document);

    [[nodiscard]] const std::vector<analysis::FirstShot>& firstShots() const
    {
        return m_firstShots;
    }
    [[nodiscard]] const std::vector<agents::Rating>& ratings() const { return m_ratings; }
    [[nodiscard]] bool isBusy() const { return m_task.isRunning(); }

    void start(int attempts);
    void cancel() { m_task.cancel(); }

Q_SIGNALS:
    void changed();
    void failed(const QString& cause);

private:
    void clear();

    const Document& m_document;
    int m_attempts = 0;
    std::vector<analysis::FirstShot> m_firstShots;
    std::vector<agents::Rating> m_ratings;
    BackgroundTask m_task;
};

} // namespace topple::app
