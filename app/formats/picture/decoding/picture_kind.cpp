#include "app/formats/picture/decoding/picture_kind.h"

#include "app/formats/io/text_decoding.h"

#include <QRegularExpression>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <string_view>

namespace topple::app {
namespace {

using namespace std::string_view_literals;

struct Signature {
    PictureKind kind;
    std::string_view start;
};

constexpr std::array signatures{Signature{PictureKind::Png, "\x89PNG\r\n\x1A\n"sv},
                                Signature{PictureKind::Jpeg, "\xFF\xD8"sv},
                                Signature{PictureKind::Tiff, "II*\0"sv},
                                Signature{PictureKind::Tiff, "MM\0*"sv},
                                Signature{PictureKind::Tiff, "II+\0"sv},
                                Signature{PictureKind::Tiff, "MM\0+"sv},
                                Signature{PictureKind::Gif, "GIF8"sv},
                                Signature{PictureKind::Pdf, "%PDF-"sv}};

/// Films have the same first box, so it must name a brand of still picture.
bool isHeif(const QByteArray& bytes)
{
    if (bytes.mid(4, 4) != "ftyp") {
        return false;
    }
    constexpr quint32 longestBox = 256;
    const QByteArray box =
        bytes.left(std::min(qFromBigEndian<quint32>(bytes.constData()), longestBox));
    return std::ranges::any_of(std::array{"mif1", "msf1", "heic", "heix", "avif", "avis"},
                               [&](const char* brand) { return box.contains(brand); });
}

bool isSvgText(const QByteArray& bytes)
{
    // A licence or a list of entities may come before the root.
    constexpr qsizetype longestProlog = 1 << 18;
    static const QRegularExpression start(R"(^\s*<)");
    static const QRegularExpression root(R"(<([\w.-]+:)?svg[\s/>])");
    const QString text = decodeText(bytes.left(longestProlog));
    return text.contains(start) && text.contains(root);
}

/// Readers of PDF accept this much before the header, such as the headers of a mail.
bool isPdfAfterJunk(const QByteArray& bytes)
{
    constexpr qsizetype mostJunk = 1024;
    return bytes.left(mostJunk).contains("%PDF-");
}

} // namespace

PictureKind pictureKindOf(const QByteArray& bytes)
{
    for (const auto& [kind, start] : signatures) {
        if (bytes.startsWith(QByteArrayView(start))) {
            return kind;
        }
    }
    if (bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP") {
        return PictureKind::WebP;
    }
    if (bytes.startsWith("BM") && bytes.mid(6, 4) == QByteArray(4, '\0')) {
        return PictureKind::Bmp;
    }
    if (isHeif(bytes)) {
        return PictureKind::Heif;
    }
    if (isGzipped(bytes) || isSvgText(bytes)) {
        return PictureKind::Svg;
    }
    return isPdfAfterJunk(bytes) ? PictureKind::Pdf : PictureKind::Other;
}

bool hasUnreadFrames(const QByteArray& bytes, PictureKind kind)
{
    if (kind == PictureKind::Png) {
        return QByteArrayView(bytes)
            .first(std::max<qsizetype>(0, bytes.indexOf("IDAT")))
            .contains("acTL");
    }
    const QByteArray brand = bytes.mid(8, 4);
    return kind == PictureKind::Heif && (brand == "avis" || brand == "msf1");
}

bool isGzipped(const QByteArray& bytes)
{
    return bytes.startsWith("\x1F\x8B");
}

} // namespace topple::app
