#pragma once

#include "tests/support/cli_driver.h"

#include <QJsonObject>
#include <QStringList>

namespace topple::bench {

struct MeasuredRun {
    int status = 0; ///< -1 if it crashed.
    QString error;
    double seconds = 0;
    /// The peak in memory with that of its decoder, sampled 200 times a second.
    double megabytes = 0;
};

/// One of the files in which Linux tells of a process.
[[nodiscard]] QString processFile(const QString& process, const QString& name);

/// Runs the command line in the folder. With a cap, it cannot allocate more megabytes than that.
[[nodiscard]] MeasuredRun runMeasured(const QStringList& arguments, const QString& folder,
                                      int cap = 0);

/// What the command line says with --json. A crash or refused input raises an error, so that it is
/// never a figure.
[[nodiscard]] QJsonObject answerOf(const QStringList& arguments,
                                   const QString& program = TOPPLE_CLI);

/// Runs the command line, and returns whether its answer is yes. A crash or refused input is no
/// answer, and raises an error.
bool isAnswerYes(const testing::CliDriver& cli, const QStringList& arguments);

/// Raises an error that names the command, so that the benchmark's table is not written.
[[noreturn]] void raiseFailureOf(const QStringList& arguments, const QString& cause);

/// Of this process and of its children that have ended. It leaves out the wait for a core.
[[nodiscard]] double processorSeconds();

} // namespace topple::bench
