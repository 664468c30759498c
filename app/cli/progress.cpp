#include "app/cli/progress.h"

#include <QCoreApplication>
#include <QTextStream>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace topple::app::cli {
namespace {

bool isErrorATerminal()
{
#ifdef Q_OS_UNIX
    return isatty(STDERR_FILENO) != 0;
#else
    return false;
#endif
}

} // namespace

Progress::Progress() : m_isTerminal(isErrorATerminal())
{
    m_sinceShown.start();
}

Progress::~Progress()
{
    if (m_lengthShown > 0) {
        QTextStream(stderr) << '\r' << QString(m_lengthShown, ' ') << '\r';
    }
}

void Progress::show(const QString& text)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_sinceShown.hasExpired(m_isTerminal ? 200 : 30'000)) {
        return;
    }
    m_sinceShown.restart();
    if (m_isTerminal) {
        QTextStream(stderr) << '\r' << text.leftJustified(m_lengthShown);
        m_lengthShown = std::max(m_lengthShown, text.size());
    } else {
        QTextStream(stderr) << text << '\n';
    }
}

void Progress::showCount(qsizetype done, qsizetype total)
{
    show(QCoreApplication::translate("cli", "%1 of %2 done").arg(done).arg(total));
}

} // namespace topple::app::cli
