#include "app/formats/picture/decoding/decoder_messages.h"

#include "app/formats/picture/decoding/image_finishing.h"

#include <QDataStream>
#include <QIODevice>

#include <algorithm>

namespace topple::app {
namespace {

/// These are what the renderers paint in, so their pixels need no copy.
QImage::Format sentFormat(bool hasAlpha)
{
    return hasAlpha ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32;
}

void requireSound(const QDataStream& stream)
{
    if (stream.status() != QDataStream::Ok) {
        throw PictureFault(PictureFault::Cause::Crashed);
    }
}

/// QDataStream would pack an image as a PNG, which takes longer than decoding it did.
void writePixels(QDataStream& stream, const QImage& image)
{
    const QImage sent = image.convertToFormat(sentFormat(image.hasAlphaChannel()));
    stream << sent.size() << image.hasAlphaChannel();
    stream.device()->write(QByteArrayView(sent.constBits(), sent.sizeInBytes()).data(),
                           sent.sizeInBytes());
}

QImage readPixels(QDataStream& stream, int mostSide)
{
    QSize size;
    bool hasAlpha = false;
    stream >> size >> hasAlpha;
    requireSound(stream);
    if (mostSide == 0) {
        return {};
    }
    if (size.isEmpty() || std::max(size.width(), size.height()) > mostSide) {
        throw PictureFault(PictureFault::Cause::Crashed);
    }
    QImage image = requireMade(QImage(size, sentFormat(hasAlpha)));
    if (stream.device()->read(reinterpret_cast<char*>(image.bits()), image.sizeInBytes()) !=
        image.sizeInBytes()) {
        throw PictureFault(PictureFault::Cause::Crashed);
    }
    return image;
}

} // namespace

void writeRequest(QIODevice& device, const DecodeRequest& request)
{
    QDataStream stream(&device);
    stream << request.path << request.page << request.side << qint64{request.bytes.size()};
    // Written as a whole, the bytes are shared with the device's buffer and not copied.
    device.write(request.bytes);
}

DecodeRequest readRequest(QIODevice& device)
{
    DecodeRequest request;
    qint64 length = 0;
    QDataStream stream(&device);
    stream >> request.path >> request.page >> request.side >> length;
    requireSound(stream);
    request.bytes = device.read(length);
    if (request.bytes.size() != length) {
        throw PictureFault(PictureFault::Cause::Crashed);
    }
    return request;
}

void writeReply(QIODevice& device, const DecodedPicture& picture)
{
    QDataStream stream(&device);
    stream << true << picture.fileSize << picture.pageCount
           << static_cast<int>(picture.omissions.size());
    for (const auto& [reason, name] : picture.omissions) {
        stream << reason << name;
    }
    writePixels(stream, picture.image);
}

void writeReply(QIODevice& device, const PictureFault& fault)
{
    QDataStream stream(&device);
    stream << false << fault.cause << fault.numbers;
}

DecodedPicture readReply(QIODevice& device, int mostSide)
{
    QDataStream stream(&device);
    bool isPicture = false;
    stream >> isPicture;
    if (!isPicture) {
        auto cause = PictureFault::Cause::Crashed;
        QList<qint64> numbers;
        stream >> cause >> numbers;
        requireSound(stream);
        throw PictureFault(cause, numbers);
    }
    DecodedPicture picture;
    int omissions = 0;
    stream >> picture.fileSize >> picture.pageCount >> omissions;
    for (int index = 0; index < omissions; ++index) {
        Omission& omission = picture.omissions.emplace_back();
        stream >> omission.reason >> omission.name;
        requireSound(stream);
    }
    picture.image = readPixels(stream, mostSide);
    return picture;
}

} // namespace topple::app
