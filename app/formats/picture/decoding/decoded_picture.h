#pragma once

#include <QImage>
#include <QStringList>

#include <cstdint>
#include <exception>
#include <utility>

namespace topple::app {

struct PictureLimits {
    static constexpr qint64 fileMegabytes = 400;
    static constexpr qint64 megapixels = 120;
    /// Of an SVG's text once it is unpacked, with the sheets and drawings that it links.
    static constexpr qint64 svgMegabytes = 100;
    static constexpr int decoderMegabytes = 1500;
    static constexpr int decoderSeconds = 60;
};

/// What a decoder is asked for.
struct DecodeRequest {
    QByteArray bytes;
    /// The file, without symbolic links. An SVG may link what is in the same folder or below it.
    /// Empty if the bytes are from no file.
    QString path;
    int page = 0; ///< From 0.
    int side = 0; ///< The most pixels along the longer side. With 0, pages are only counted.
};

/// Something in an SVG that is not in its picture.
struct Omission {
    enum class Reason : std::uint8_t {
        OutsideFolder,
        OnNetwork,
        Missing,
        Unreadable,
        TooLarge,
        Entity,
        Font,
        Unsupported
    };

    Reason reason = Reason::Missing;
    QString name; ///< The link or the feature, as the file has it. Empty for embedded data.

    bool operator==(const Omission&) const = default;
};

struct DecodedPicture {
    QImage image;    ///< Upright, and in sRGB.
    QSizeF fileSize; ///< Upright, in pixels; in CSS pixels for an SVG, and in points for a PDF.
    int pageCount = 1;
    QList<Omission> omissions;
};

/// Why a decoder gives no picture. It is a code, as the decoder's process has no translations.
struct PictureFault : std::exception {
    enum class Cause : std::uint8_t {
        NotAPicture,
        Damaged,
        BadMarkup, ///< `numbers` has the line.
        Encrypted,
        UnknownCoding,
        NoPages,
        NoSuchPage,    ///< `numbers` has the count of pages.
        TooManyPixels, ///< `numbers` has the width and the height.
        TooMuchText,
        TooIntricate,
        NoArea,
        OffThePage,
        AllHidden,
        OutOfMemory,
        OutOfTime,
        Crashed,
        NoDecoder,
        Stopped
    };

    explicit PictureFault(Cause why, QList<qint64> figures = {})
        : cause(why), numbers(std::move(figures))
    {
    }

    [[nodiscard]] const char* what() const noexcept override { return "picture fault"; }

    Cause cause;
    QList<qint64> numbers;
};

inline void requireFewEnoughPixels(qint64 width, qint64 height)
{
    if (width * height > PictureLimits::megapixels * 1'000'000) {
        throw PictureFault(PictureFault::Cause::TooManyPixels, {width, height});
    }
}

inline void requirePage(int page, int pageCount)
{
    if (page < 0 || page >= pageCount) {
        throw PictureFault(PictureFault::Cause::NoSuchPage, {pageCount});
    }
}

} // namespace topple::app
