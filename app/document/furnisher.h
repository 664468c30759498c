#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"
#include "generator/furnishing/furnishing.h"

#include <set>

namespace topple::app {

/// Changes a document's furnishing in the background. Each change is one undo step, and touches
/// only the passes that it names.
class Furnisher : public QObject {
    Q_OBJECT

public:
    explicit Furnisher(Document& document);

    /// With the changes that are still being made.
    [[nodiscard]] const furnishing::FurnishingSettings& settings() const;
    [[nodiscard]] bool isBusy() const { return m_task.isRunning(); }

    void change(const QString& stepName, const std::vector<furnishing::Pass>& passes,
                const std::function<void(furnishing::FurnishingSettings&)>& edit);
    void reroll(furnishing::Pass pass);
    /// Makes the level easier or harder by a grade. It must be playable.
    void adjust(furnishing::Direction direction);
    [[nodiscard]] bool isAdjusting() const { return m_isAdjusting; }
    void cancel() { m_task.cancel(); }

Q_SIGNALS:
    void busyChanged();
    /// What was done, or why that is not what was asked for.
    void remarked(const QString& message);
    /// What adjust() changed, or why it changed nothing.
    void adjusted(const QString& account);

private:
    void takeAdjustment(const std::variant<furnishing::Adjustment, furnishing::Impasse>& result,
                        furnishing::Direction direction);
    void take(const QString& stepName, const physics::Level& level,
              const std::vector<furnishing::BuiltObject>& built);

    Document& m_document;
    furnishing::FurnishingSettings m_wanted;
    std::set<furnishing::Pass> m_passes;
    bool m_isAdjusting = false;
    BackgroundTask m_task;
};

} // namespace topple::app
