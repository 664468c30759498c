#include "app/formats/picture/decoder/pdf_decoder.h"

#include "app/formats/picture/decoding/image_finishing.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfDocument>
#include <QRegularExpression>

namespace topple::app {
namespace {

void requireLoaded(const QPdfDocument& document, const QByteArray& bytes)
{
    using enum PictureFault::Cause;
    if (document.error() == QPdfDocument::Error::IncorrectPassword ||
        document.error() == QPdfDocument::Error::UnsupportedSecurityScheme) {
        throw PictureFault(Encrypted);
    }
    if (document.status() != QPdfDocument::Status::Ready || document.pageCount() == 0) {
        // Qt PDF has the same error for a file with no pages as for a damaged one.
        static const QRegularExpression emptyList(R"(/Kids\s*\[\s*\])");
        throw PictureFault(QString::fromLatin1(bytes).contains(emptyList) ? NoPages : Damaged);
    }
}

} // namespace

DecodedPicture decodePdf(const DecodeRequest& request)
{
    QBuffer buffer;
    buffer.setData(request.bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document(nullptr);
    document.load(&buffer);
    requireLoaded(document, request.bytes);
    if (request.side == 0) {
        return {.pageCount = document.pageCount()};
    }
    requirePage(request.page, document.pageCount());
    const QSizeF size = document.pagePointSize(request.page);
    if (size.isEmpty()) {
        throw PictureFault(PictureFault::Cause::Damaged);
    }
    // What is drawn with a tablet's pen is kept as annotations.
    QPdfDocumentRenderOptions options;
    options.setRenderFlags(QPdfDocumentRenderOptions::RenderFlag::Annotations);
    const QImage ink = document.render(request.page, fittedTo(size, request.side), options);
    if (ink.isNull()) {
        throw PictureFault(PictureFault::Cause::Damaged);
    }
    QImage page = requireMade(QImage(ink.size(), QImage::Format_RGB32));
    page.fill(Qt::white);
    QPainter(&page).drawImage(0, 0, ink);
    return {.image = page, .fileSize = size, .pageCount = document.pageCount()};
}

} // namespace topple::app
