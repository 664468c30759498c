#include "app/formats/picture/picture_wording.h"

namespace topple::app {

QString PictureWording::of(const PictureFault& fault)
{
    const qint64 number = fault.numbers.value(0);
    switch (fault.cause) {
    case PictureFault::Cause::NotAPicture:
        return tr("This is not a picture that Topple can read. Use PNG, JPEG, HEIC, AVIF, WebP, "
                  "TIFF, GIF, BMP, SVG or PDF.");
    case PictureFault::Cause::Damaged:
        return tr("The picture is cut short or damaged. Save or copy it again.");
    case PictureFault::Cause::BadMarkup:
        return tr("The SVG is not well-formed XML at line %1. Mend it, or save it again.")
            .arg(number);
    case PictureFault::Cause::Encrypted:
        return tr("The PDF is locked with a password. Save a copy without one.");
    case PictureFault::Cause::UnknownCoding:
        return tr(
            "The picture is stored in a way that Topple cannot read. Save it as PNG or JPEG.");
    case PictureFault::Cause::NoPages:
        return tr("The PDF has no pages.");
    case PictureFault::Cause::NoSuchPage:
        return tr("There is no such page. The file has %n page(s).", nullptr,
                  static_cast<int>(number));
    case PictureFault::Cause::TooManyPixels:
        return tr("The picture has %1 × %2 pixels, which is more than the limit of %3 megapixels. "
                  "Scale it down.")
            .arg(number)
            .arg(fault.numbers.value(1))
            .arg(PictureLimits::megapixels);
    case PictureFault::Cause::TooMuchText:
        return tr("Unpacked and with what it links, the SVG is larger than the limit of %1 MB. "
                  "Save it as PNG.")
            .arg(PictureLimits::svgMegabytes);
    case PictureFault::Cause::TooIntricate:
        return tr("The SVG has too many elements, or nests or repeats them too often. Save it as "
                  "PNG.");
    case PictureFault::Cause::NoArea:
        return tr("The SVG has no width or no height. Give its page a size.");
    case PictureFault::Cause::OffThePage:
        return tr("All that the SVG draws lies outside its page. Fit the page to the drawing.");
    case PictureFault::Cause::AllHidden:
        return tr("None of the SVG’s shapes shows. They are hidden, or defined but never used.");
    case PictureFault::Cause::OutOfMemory:
        return tr("There is not enough memory for this picture, which may take up to %1 MB. Save "
                  "it smaller, or as PNG.")
            .arg(PictureLimits::decoderMegabytes);
    case PictureFault::Cause::OutOfTime:
        return tr("The picture takes longer to draw than the limit of %1 seconds. Save it as PNG.")
            .arg(PictureLimits::decoderSeconds);
    case PictureFault::Cause::NoDecoder:
        return tr("SVG, PDF, HEIC and AVIF need the program topple-decode, which is missing or "
                  "does not start. Install Topple again.");
    case PictureFault::Cause::Crashed:
    case PictureFault::Cause::Stopped:
        break;
    }
    return tr("The decoder stopped. The picture is damaged, or needs more memory than the limit of "
              "%1 MB. Save it as PNG.")
        .arg(PictureLimits::decoderMegabytes);
}

QStringList PictureWording::of(const QList<Omission>& omissions)
{
    constexpr qsizetype mostNamed = 20;
    QStringList sentences;
    for (const Omission& omission : omissions.mid(0, mostNamed)) {
        sentences << of(omission);
    }
    if (omissions.size() > mostNamed) {
        sentences << tr("More is left out than is listed here.");
    }
    return sentences;
}

QString PictureWording::of(const Omission& omission)
{
    const QString name = omission.name.simplified();
    switch (omission.reason) {
    case Omission::Reason::OutsideFolder:
        return tr("“%1” is left out, as an SVG may read only files in its own folder.").arg(name);
    case Omission::Reason::OnNetwork:
        return tr("“%1” is left out, as an SVG may read nothing from a network.").arg(name);
    case Omission::Reason::Missing:
        if (!name.isEmpty()) {
            return tr("“%1” is left out, as it was not found.").arg(name);
        }
        [[fallthrough]];
    case Omission::Reason::Unreadable:
        return name.isEmpty() ? tr("An embedded picture is left out, as it cannot be read.")
                              : tr("“%1” is left out, as it cannot be read.").arg(name);
    case Omission::Reason::TooLarge:
        return name.isEmpty() ? tr("An embedded picture is left out, as it is too large.")
                              : tr("“%1” is left out, as it is too large.").arg(name);
    case Omission::Reason::Entity:
        return tr("“%1” is left out, as an XML entity may read no file.").arg(name);
    case Omission::Reason::Font:
        return tr("The SVG’s own fonts are left out. Its text is set in installed fonts.");
    case Omission::Reason::Unsupported:
        break;
    }
    return tr("The SVG uses “%1”, which Topple ignores. A browser may draw it differently.")
        .arg(name);
}

} // namespace topple::app
