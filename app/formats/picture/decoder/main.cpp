// topple-decode reads one request from its standard input, and writes the picture or the fault to
// its standard output. The editor and the command line start it; users do not.

#include "app/formats/picture/decoder/heif_decoder.h"
#include "app/formats/picture/decoder/pdf_decoder.h"
#include "app/formats/picture/decoder/process_limits.h"
#include "app/formats/picture/decoder/svg_decoder.h"
#include "app/formats/picture/decoding/decoder_messages.h"
#include "app/formats/picture/decoding/picture_kind.h"

#include <QCoreApplication>
#include <QFile>

#include <fcntl.h>

#include <cstdlib>
#include <new>
#ifdef Q_OS_WIN
#include <io.h>
#endif

namespace {

using namespace topple::app;

constexpr int standardInput = 0;
constexpr int standardOutput = 1;

void prepareStreams()
{
#ifdef Q_OS_WIN
    _setmode(standardInput, _O_BINARY);
    _setmode(standardOutput, _O_BINARY);
#endif
#ifdef F_SETPIPE_SZ
    // With the usual 64 KiB, the two programs would take turns hundreds of times for one picture.
    constexpr int pipeBytes = 1 << 20;
    fcntl(standardInput, F_SETPIPE_SZ, pipeBytes);
    fcntl(standardOutput, F_SETPIPE_SZ, pipeBytes);
#endif
}

DecodedPicture decodeByKind(const DecodeRequest& request)
{
    const PictureKind kind = pictureKindOf(request.bytes);
    if (kind == PictureKind::Pdf) {
        return decodePdf(request);
    }
    return kind == PictureKind::Heif ? decodeHeif(request) : decodeSvg(request);
}

} // namespace

int main(int argc, char* argv[])
try {
    limitThisProcess();
    prepareStreams();
    const QCoreApplication application(argc, argv);
    QFile input;
    QFile output;
    // Opened by its descriptor, a pipe waits for all that is asked for. Through stdin it would not.
    if (!input.open(standardInput, QIODevice::ReadOnly | QIODevice::Unbuffered) ||
        !output.open(standardOutput, QIODevice::WriteOnly)) {
        return EXIT_FAILURE;
    }
    try {
        writeReply(output, decodeByKind(readRequest(input)));
    } catch (const PictureFault& fault) {
        writeReply(output, fault);
    } catch (const std::bad_alloc&) {
        writeReply(output, PictureFault(PictureFault::Cause::OutOfMemory));
    }
    return output.flush() ? EXIT_SUCCESS : EXIT_FAILURE;
} catch (const std::exception&) {
    return EXIT_FAILURE;
}
