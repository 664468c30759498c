#include "app/document/background_task.h"

#include "app/wording/failure_wording.h"
#include "generator/common/common.h"

#include <QCoreApplication>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace topple::app {
namespace {

common::Handover toWorkers;
common::Handover toInterface;

struct DeliveryEvent : QEvent {
    DeliveryEvent(std::stop_token token, BackgroundTask::Delivery action)
        : QEvent(User), stop(std::move(token)), delivery(std::move(action))
    {
    }

    std::stop_token stop;
    BackgroundTask::Delivery delivery;
};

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
    waitForThreads();
}

void BackgroundTask::start(Work work)
{
    std::exchange(m_stop, {}).request_stop();
    const std::stop_token stop = m_stop.get_token();
    const auto send = [this, stop](Delivery delivery) {
        auto* event = new DeliveryEvent(stop, std::move(delivery));
        toInterface.give();
        QCoreApplication::postEvent(this, event);
    };
    // A captured `this` would be read before the handover.
    std::function<void()> job = [task = this, channel = Channel{stop, send},
                                 work = std::move(work)] {
        toWorkers.take();
        task->run(work, channel);
    };
    toWorkers.give();
    m_threads.start(std::move(job));
    setRunning(true);
}

void BackgroundTask::run(const Work& work, const Channel& channel)
{
    yieldToInterface();
    Delivery last;
    try {
        last = channel.stop.stop_requested() ? Delivery() : work(channel);
    } catch (const std::exception& error) {
        last = [this, message = FailureWording::of(error)] { Q_EMIT failed(message); };
    }
    channel.send([this, last = std::move(last)] {
        m_isRunning = false;
        if (last) {
            last();
        }
        Q_EMIT runningChanged();
    });
}

void BackgroundTask::customEvent(QEvent* event)
{
    toInterface.take();
    if (const auto* sent = dynamic_cast<DeliveryEvent*>(event);
        sent != nullptr && !sent->stop.stop_requested()) {
        sent->delivery();
    }
}

void BackgroundTask::cancel()
{
    m_stop.request_stop();
    setRunning(false);
}

void BackgroundTask::cancelAndWait()
{
    cancel();
    waitForThreads();
}

void BackgroundTask::waitForThreads()
{
    m_threads.waitForDone();
    toInterface.take();
}

void BackgroundTask::setRunning(bool isRunning)
{
    if (std::exchange(m_isRunning, isRunning) != isRunning) {
        Q_EMIT runningChanged();
    }
}

} // namespace topple::app
