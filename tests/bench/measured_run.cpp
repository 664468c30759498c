#include "tests/bench/measured_run.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QRegularExpression>

#include <sys/resource.h>

namespace topple::bench {

MeasuredRun runMeasured(const QStringList& arguments, const QString& folder, int cap)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setChildProcessModifier([bytes = static_cast<rlim_t>(cap) * 1'000'000] {
        if (const rlimit limit{bytes, bytes}; bytes > 0) {
            setrlimit(RLIMIT_DATA, &limit);
        }
    });
    QElapsedTimer clock;
    clock.start();
    process.start(TOPPLE_CLI, arguments);
    process.waitForStarted();

    static const QRegularExpression peak(R"(VmHWM:\s*(\d+))");
    double kilobytes = 0;
    do {
        if (QFile status(QString("/proc/%1/status").arg(process.processId()));
            status.open(QIODevice::ReadOnly)) {
            kilobytes = std::max(kilobytes, peak.match(status.readAll()).captured(1).toDouble());
        }
    } while (!process.waitForFinished(5));
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString(process.readAllStandardError()).trimmed().section('\n', -1),
            static_cast<double>(clock.elapsed()) / 1000, kilobytes / 1024};
}

} // namespace topple::bench
