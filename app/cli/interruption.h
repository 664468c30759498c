#pragma once

#include <QEventLoop>
#include <QTimer>

namespace topple::app::cli {

/// While it lives, SIGINT and SIGTERM quit the loop rather than the program. The same signal a
/// second time ends the program at once. There can be one at a time.
class Interruption {
public:
    explicit Interruption(QEventLoop& loop);
    ~Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;

private:
    QTimer m_watcher;
};

} // namespace topple::app::cli
