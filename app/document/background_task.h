#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace topple::app {

/// Runs one piece of work at a time off the interface thread. Starting another stops the one
/// before, and nothing that stopped work sends is delivered: stale results cannot appear.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    /// Something to do on the interface thread.
    using Delivery = std::function<void()>;

    /// The work's link to the interface thread.
    struct Channel {
        std::stop_token stop;
        std::function<void(Delivery)> send;
    };

    /// It must own all the data that it uses. What it returns is delivered last.
    using Work = std::function<Delivery(const Channel&)>;

    BackgroundTask();
    ~BackgroundTask() override;

    void start(Work work);
    void cancel();
    /// Stops the work and returns once its thread has let go.
    void cancelAndWait();
    [[nodiscard]] bool isRunning() const { return m_isRunning; }

Q_SIGNALS:
    void runningChanged();
    /// The work raised an exception, such as a FileError.
    void failed(const QString& message);

protected:
    void customEvent(QEvent* event) override;

private:
    /// On the worker's thread.
    void run(const Work& work, const Channel& channel);
    void waitForThreads();
    void setRunning(bool isRunning);

    QThreadPool m_threads;
    std::stop_source m_stop;
    bool m_isRunning = false;
};

} // namespace topple::app
