#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"
#include "generator/furnishing/furnishing.h"

#include <QTimer>

namespace topple::app {

/// Looks for a solution in the background whenever a document's level has been left alone for a
/// moment. Where the number of birds is free, the solution sets it.
class Playtester : public QObject {
    Q_OBJECT

public:
    explicit Playtester(Document& document);

    /// For the present level; nothing until a search has said something. The first win comes before
    /// its odds.
    [[nodiscard]] const std::optional<agents::Solution>& solution() const { return m_solution; }
    [[nodiscard]] std::optional<physics::Unplayable> unplayable() const { return m_unplayable; }
    [[nodiscard]] bool isBusy() const { return m_task.isRunning() || m_pause.isActive(); }
    /// Such as "Winnable: solved with 2 of 3 birds"; empty if there is nothing to say.
    [[nodiscard]] QString summary() const;

    /// Off, it searches only when asked to.
    void setAutomatic(bool isAutomatic);
    /// Each further search of the same level tries harder, and with other shots.
    void search();
    void cancel();
    /// The remedy for a lucky win, as one undo step.
    void addBird();

Q_SIGNALS:
    void changed();
    void failed(const QString& cause);

private:
    void follow(const Changes& changes);
    void take(const furnishing::Playtest& playtest);

    Document& m_document;
    std::optional<agents::Solution> m_solution;
    std::optional<physics::Unplayable> m_unplayable;
    bool m_isAutomatic = true;
    /// A project that was only opened keeps the birds that it was saved with.
    bool m_maySetBirds = false;
    int m_searches = 0;
    physics::Shots m_fallback; ///< The kept solution, as the last search had it.
    QTimer m_pause;
    BackgroundTask m_task;
};

} // namespace topple::app
