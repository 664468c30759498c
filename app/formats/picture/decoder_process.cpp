#include "app/formats/picture/decoder_process.h"

#include "app/formats/picture/decoding/decoder_messages.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>

namespace topple::app {
namespace {

/// It is beside the programs in a build or a bundle, and in a folder of its own once installed.
QString decoderProgram()
{
    const QString programs = QCoreApplication::applicationDirPath();
    return QStandardPaths::findExecutable("topple-decode",
                                          {programs, programs + "/" TOPPLE_DECODER_FOLDER});
}

void waitForEnd(QProcess& process, const std::stop_token& stop, QDeadlineTimer deadline)
{
    constexpr int pollMilliseconds = 20;
    while (process.state() != QProcess::NotRunning) {
        if (stop.stop_requested() || deadline.hasExpired()) {
            process.kill();
            process.waitForFinished();
            throw PictureFault(stop.stop_requested() ? PictureFault::Cause::Stopped
                                                     : PictureFault::Cause::OutOfTime);
        }
        process.waitForFinished(pollMilliseconds);
    }
}

} // namespace

DecodedPicture decodeInOwnProcess(const DecodeRequest& request, const std::stop_token& stop,
                                  std::chrono::milliseconds patience)
{
    using enum PictureFault::Cause;
    const QString program = decoderProgram();
    if (program.isEmpty()) {
        throw PictureFault(NoDecoder);
    }
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    // These would make libraries print into the reply.
    environment.remove("RSVG_LOG");
    environment.remove("G_MESSAGES_DEBUG");
    environment.remove("FC_DEBUG");
    process.setProcessEnvironment(environment);
    process.start(program, {});
    if (!process.waitForStarted()) {
        throw PictureFault(NoDecoder);
    }
    writeRequest(process, request);
    process.closeWriteChannel();
    waitForEnd(process, stop, QDeadlineTimer(patience));

    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        // Rust and GLib end the program when memory runs out, and say so.
        const QByteArray lastWords = process.readAllStandardError().toLower();
        if (lastWords.contains("shared librar")) {
            throw PictureFault(NoDecoder);
        }
        throw PictureFault(lastWords.contains("memory") || lastWords.contains("alloc") ? OutOfMemory
                                                                                       : Crashed);
    }
    return readReply(process, request.side);
}

} // namespace topple::app
