#include "app/document/background_task.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace topple::app {
namespace {

/// So that the interface thread gets a core at once, even while work fills them all.
void yieldToInterface()
{
#ifdef Q_OS_LINUX
    // Qt's priorities do nothing here. This applies to the calling thread and those that it starts.
    constexpr int niceness = 10;
    setpriority(PRIO_PROCESS, 0, niceness);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

} // namespace

BackgroundTask::BackgroundTask()
{
    // New work need not wait for the old to notice that it was stopped.
    m_threads.setMaxThreadCount(2);
}

BackgroundTask::~BackgroundTask()
{
    m_stop.request_stop();
    m_threads.waitForDone();
}

void BackgroundTask::start(Work work)
{
    std::exchange(m_stop, {}).request_stop();
    const std::stop_token stop = m_stop.get_token();
    const auto send = [this, stop](Delivery delivery) {
        QMetaObject::invokeMethod(
            this,
            [stop, delivery = std::move(delivery)] {
                if (!stop.stop_requested()) {
                    delivery();
                }
            },
            Qt::QueuedConnection);
    };
    m_threads.start([this, channel = Channel{stop, send}, work = std::move(work)] {
        yieldToInterface();
        Delivery last;
        try {
            last = channel.stop.stop_requested() ? Delivery() : work(channel);
        } catch (const std::exception& error) {
            last = [this, message = QString::fromUtf8(error.what())] { Q_EMIT failed(message); };
        }
        channel.send([this, last = std::move(last)] {
            m_isRunning = false;
            if (last) {
                last();
            }
            Q_EMIT runningChanged();
        });
    });
    setRunning(true);
}

void BackgroundTask::cancel()
{
    m_stop.request_stop();
    setRunning(false);
}

void BackgroundTask::cancelAndWait()
{
    cancel();
    m_threads.waitForDone();
}

void BackgroundTask::setRunning(bool isRunning)
{
    if (std::exchange(m_isRunning, isRunning) != isRunning) {
        Q_EMIT runningChanged();
    }
}

} // namespace topple::app
