#include "app/cli/interruption.h"

#include <atomic>
#include <chrono>
#include <csignal>

namespace topple::app::cli {
namespace {

/// All that a signal's handler may touch.
std::atomic<bool> isInterrupted = false;
static_assert(std::atomic<bool>::is_always_lock_free);

extern "C" void noteInterruption(int number)
{
    isInterrupted = true;
    std::signal(number, SIG_DFL);
}

void handleInterruptionsWith(void (*handler)(int))
{
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

} // namespace

Interruption::Interruption(QEventLoop& loop)
{
    isInterrupted = false;
    handleInterruptionsWith(noteInterruption);
    m_watcher.callOnTimeout(&loop, [&loop] {
        if (isInterrupted) {
            loop.quit();
        }
    });
    m_watcher.start(std::chrono::milliseconds(100));
}

Interruption::~Interruption()
{
    handleInterruptionsWith(SIG_DFL);
}

} // namespace topple::app::cli
