#include "tests/bench/measured_run.h"

#include <QElapsedTimer>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>

#include <sys/resource.h>
#include <sys/times.h>
#include <unistd.h>

#include <stdexcept>

namespace topple::bench {
namespace {

double peakKilobytesOf(const QString& process)
{
    static const QRegularExpression peak(R"(VmHWM:\s*(\d+))");
    double kilobytes = peak.match(processFile(process, "status")).captured(1).toDouble();
    for (const QString& child :
         processFile(process, "task/" + process + "/children").split(' ', Qt::SkipEmptyParts)) {
        kilobytes += peak.match(processFile(child, "status")).captured(1).toDouble();
    }
    return kilobytes;
}

} // namespace

QString processFile(const QString& process, const QString& name)
{
    QFile file("/proc/" + process + '/' + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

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
    if (!process.waitForStarted()) {
        raiseFailureOf(arguments, process.errorString());
    }

    double kilobytes = 0;
    do {
        kilobytes = std::max(kilobytes, peakKilobytesOf(QString::number(process.processId())));
    } while (!process.waitForFinished(5));
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString(process.readAllStandardError()).trimmed().section('\n', -1),
            static_cast<double>(clock.elapsed()) / 1000, kilobytes / 1024};
}

QJsonObject answerOf(const QStringList& arguments, const QString& program)
{
    QProcess process;
    process.start(program, arguments + QStringList{"--json"});
    process.waitForFinished(-1);
    const QJsonDocument answer = QJsonDocument::fromJson(process.readAllStandardOutput());
    if (process.exitStatus() != QProcess::NormalExit || !answer.isObject()) {
        throw std::runtime_error(
            QString("%1 %2 gave no answer.").arg(program, arguments.join(' ')).toStdString());
    }
    if (process.exitCode() > 1) {
        raiseFailureOf(arguments, answer[u"error"].toString());
    }
    return answer.object();
}

bool isAnswerYes(const testing::CliDriver& cli, const QStringList& arguments)
{
    const testing::CliOutcome outcome = cli.run(arguments);
    if (outcome.status != 0 && outcome.status != 1) {
        raiseFailureOf(arguments, outcome.err);
    }
    return outcome.status == 0;
}

void raiseFailureOf(const QStringList& arguments, const QString& cause)
{
    throw std::runtime_error(QString("topple-cli %1 failed. %2")
                                 .arg(arguments.join(' '), cause.trimmed())
                                 .toStdString());
}

double processorSeconds()
{
    tms ticks{};
    times(&ticks);
    return static_cast<double>(ticks.tms_utime + ticks.tms_stime + ticks.tms_cutime +
                               ticks.tms_cstime) /
           static_cast<double>(sysconf(_SC_CLK_TCK));
}

} // namespace topple::bench
