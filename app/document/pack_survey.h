#pragma once

#include "app/document/builder.h"
#include "app/document/level_findings.h"

#include <QTimer>

#include <cstdint>
#include <map>

namespace topple::app {

/// Works through the levels of a pack in the background. It builds those that were left behind
/// their sketch, and checks and rates them all. It rests while the open level is being edited, and
/// has nothing to do in a pack of one.
class PackSurvey : public QObject {
    Q_OBJECT

public:
    PackSurvey(Document& document, const Builder& builder);

    /// Of the level as it is now.
    [[nodiscard]] LevelFindings findingsOf(LevelId level) const;

    // A level that is damaged, or whose survey has failed, counts as done.

    /// Whether every level has been built and checked. The open one is the Builder's to build.
    [[nodiscard]] bool areAllChecked() const { return countBefore(Stage::Checked) == 0; }
    [[nodiscard]] int unratedCount() const { return countBefore(Stage::Rated); }

Q_SIGNALS:
    void findingsChanged(topple::app::LevelId level);
    void failed(const QString& cause);

private:
    /// All levels reach one stage before any goes on to the next, which takes far longer.
    enum class Stage : std::uint8_t { New, Recalled, Checked, Rated };

    struct Entry {
        Stage stage = Stage::New;
        LevelFindings findings;
    };

    [[nodiscard]] Stage stageOf(const PackLevel& level) const;
    [[nodiscard]] int countBefore(Stage stage) const;
    void forget(int index);
    void goOn();
    /// On the worker's thread. It takes the level one stage further.
    [[nodiscard]] BackgroundTask::Delivery work(const PackLevel& level, Entry entry,
                                                const std::stop_token& stop);

    Document& m_document;
    const Builder& m_builder;
    std::map<LevelId, Entry> m_entries;
    LevelId m_inHand = LevelId::None;
    QTimer m_pause;
    BackgroundTask m_task;
};

} // namespace topple::app
