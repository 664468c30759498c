#include "app/formats/picture/svg/svg_text.h"

#include "app/formats/io/files.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/picture/decoding/decoded_picture.h"
#include "app/formats/picture/decoding/picture_kind.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

#include <new>

namespace topple::app {
namespace {

QByteArray gunzipped(const QByteArray& packed)
{
    constexpr int gzipHeader = 16;
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + gzipHeader) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto ending = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(packed.constData());
    stream.avail_in = static_cast<uInt>(packed.size());

    QByteArray unpacked;
    QByteArray chunk(1 << 16, Qt::Uninitialized);
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            throw PictureFault(PictureFault::Cause::Damaged);
        }
        unpacked.append(chunk.constData(), chunk.size() - stream.avail_out);
        requireShortEnough(unpacked.size());
    }
    return unpacked;
}

} // namespace

QString svgTextOf(const QByteArray& bytes)
{
    requireShortEnough(bytes.size());
    return decodeText(isGzipped(bytes) ? gunzipped(bytes) : bytes);
}

void requireShortEnough(qsizetype bytes)
{
    if (bytes > PictureLimits::svgMegabytes * megabyte) {
        throw PictureFault(PictureFault::Cause::TooMuchText);
    }
}

} // namespace topple::app
