#pragma once

#include <QElapsedTimer>
#include <QString>

#include <mutex>

namespace topple::app::cli {

/// Tells standard error how far a long command has come: in place on a terminal, and otherwise in
/// a line now and then. Any thread may call it.
class Progress {
public:
    Progress();
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    void show(const QString& text);
    void showCount(qsizetype done, qsizetype total);

private:
    std::mutex m_mutex;
    QElapsedTimer m_sinceShown;
    bool m_isTerminal;
    qsizetype m_lengthShown = 0;
};

} // namespace topple::app::cli
