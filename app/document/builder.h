#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"
#include "generator/layout/layout.h"

namespace topple::app {

/// Keeps a document's level in step with its sketch, in the background.
class Builder : public QObject {
    Q_OBJECT

public:
    explicit Builder(Document& document);

    /// Null until the present sketch has been read. While strokes are only added, the last one
    /// stays, as it is still true of the older ones.
    [[nodiscard]] const sketch::Trace* trace() const { return sharedTrace().get(); }
    /// The same, for those who keep it.
    [[nodiscard]] std::shared_ptr<const sketch::Trace> sharedTrace() const
    {
        return m_isTraceTrue ? std::shared_ptr<const sketch::Trace>(m_reading, &m_reading->whole)
                             : nullptr;
    }
    /// Null until there is a result for the present sketch.
    [[nodiscard]] const building::Build* build() const { return m_build.get(); }
    /// The candidate that the document's level is, or came from; may be null.
    [[nodiscard]] const building::Candidate* current() const;
    /// Why the sketch gives no level; empty if it gives one, or is blank.
    [[nodiscard]] QString failure() const;

    [[nodiscard]] bool isBusy() const { return m_task.isRunning(); }
    [[nodiscard]] double progress() const { return m_progress; }

    /// The index of the candidate that the level is exactly, if any.
    [[nodiscard]] std::optional<int> indexInUse() const;
    /// Finds candidates for the structure with this id.
    void focusOn(int structure);
    /// Makes a candidate the level, as one undo step.
    void choose(int candidate);
    void start();
    void cancel();

Q_SIGNALS:
    /// The trace, the build or the failure.
    void resultChanged();
    void progressChanged();

private:
    void follow(const Changes& changes);
    [[nodiscard]] BackgroundTask::Delivery work(const Project& project,
                                                std::shared_ptr<const layout::SheetReading> reading,
                                                bool isCurrent, int focus,
                                                const BackgroundTask::Channel& channel);
    void take(std::shared_ptr<const building::Build> build, bool isFinal);

    Document& m_document;
    sketch::Drawing m_tracedDrawing;
    sketch::Reading m_tracedReading = sketch::Reading::AnyDrawing;
    /// It stays when it is out of date, as the structures that have not changed need no new
    /// reading.
    std::shared_ptr<const layout::SheetReading> m_reading;
    bool m_isTraceTrue = false;
    int m_focus = 0;
    std::shared_ptr<const building::Build> m_build;
    QString m_error;
    double m_progress = 0;
    BackgroundTask m_task;
};

} // namespace topple::app
