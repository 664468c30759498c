#include "app/formats/picture/copied_picture.h"

#include "app/formats/picture/decoding/image_finishing.h"
#include "app/formats/picture/decoding/picture_kind.h"

#include <QMimeData>

#include <algorithm>

namespace topple::app {
namespace {

/// The types on offer that may hold a picture's file, the most faithful first. Drawing programs
/// copy an SVG as plain text.
QStringList pictureTypesIn(const QMimeData& data)
{
    const QStringList offered = data.formats();
    QStringList types = QStringList{"image/png", "image/svg+xml", "application/pdf"} +
                        offered.filter("image/") + QStringList{"text/plain"};
    types.removeIf([&](const QString& type) { return !offered.contains(type); });
    types.removeDuplicates();
    return types;
}

} // namespace

bool CopiedPicture::isOffered(const QMimeData& data)
{
    return data.hasImage() || std::ranges::any_of(pictureTypesIn(data), [&](const QString& type) {
               return type != "text/plain" || pictureKindOf(data.data(type)) == PictureKind::Svg;
           });
}

std::optional<CopiedPicture> CopiedPicture::in(const QMimeData* data)
{
    if (data == nullptr) {
        return std::nullopt;
    }
    CopiedPicture picture;
    // Qt would decode the bytes too, but without their rotation, and an SVG with its own reader.
    for (const QString& type : pictureTypesIn(*data)) {
        const QByteArray bytes = data->data(type);
        if (type == "text/plain" ? pictureKindOf(bytes) == PictureKind::Svg : !bytes.isEmpty()) {
            picture.m_content = {tr("Pasted picture"), bytes};
            return picture;
        }
    }
    picture.m_pixels = data->imageData().value<QImage>();
    return picture.m_pixels.isNull() ? std::nullopt : std::optional(picture);
}

Photo CopiedPicture::read(PictureOptions options) const
{
    if (!m_pixels.isNull()) {
        return PhotoFile::fromImage(inSrgb(shrunkTo(withoutUnusedAlpha(m_pixels), options.side)));
    }
    Files::requireAtMost(m_content.path, m_content.bytes.size(), PictureFile::mostBytes);
    options.isFromFile = false;
    return PhotoFile::parse(m_content, options);
}

} // namespace topple::app
