#include "app/formats/project/picture_element.h"

#include "app/formats/picture/photo_file.h"
#include "app/formats/picture/photo_image.h"
#include "app/formats/project/sheet_values.h"
#include "sketch/picture/photo_processing.h"

#include <QBuffer>
#include <QImageReader>

namespace topple::app {
namespace {

constexpr NumberRange pictureScales{1e-5, 1e5};

std::string pngOf(const sketch::Photo& photo)
{
    // Qt maps this quality to light compression: a photo's grain does not shrink anyway.
    constexpr int quickQuality = 80;
    QBuffer buffer;
    viewOf(photo).save(&buffer, "png", quickQuality);
    return buffer.data().toStdString();
}

/// It has no pixels if the bytes are damaged.
sketch::Photo photoIn(QByteArray png)
{
    QBuffer buffer(&png);
    QImageReader reader(&buffer, "png");
    const QSize size = reader.size();
    QImage image =
        std::max(size.width(), size.height()) <= PhotoFile::workingSide ? reader.read() : QImage();
    if (image.depth() > 8) {
        sketch::Photo photo = PhotoFile::fromImage(std::move(image)).pixels;
        photo.png = png.toStdString();
        return photo;
    }
    // A grey picture is read by its grey alone, as it was before projects kept colour.
    image.convertTo(QImage::Format_Grayscale8);
    sketch::GrayImage gray{image.width(), image.height()};
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(image.constScanLine(y), image.width());
        gray.pixels.insert(gray.pixels.end(), row.begin(), row.end());
    }
    return {.gray = std::move(gray), .png = png.toStdString()};
}

} // namespace

sketch::Picture PictureElement::prepared(sketch::Photo photo)
{
    photo.png = pngOf(photo);
    const sketch::Framing framing = sketch::guessFraming(photo);
    return sketch::Picture::of(std::make_shared<const sketch::Photo>(std::move(photo)), framing);
}

sketch::Picture PictureElement::read(const XmlFile& file, pugi::xml_node element,
                                     std::span<const sketch::Picture> earlier)
{
    const int twin =
        file.wholeNumber(element, "photo", {0, static_cast<double>(earlier.size()) - 1}, -1);
    const std::shared_ptr<const sketch::Photo> photo =
        twin >= 0 ? earlier[twin].photo
                  : std::make_shared<const sketch::Photo>(
                        photoIn(QByteArray::fromBase64(element.text().get())));
    sketch::Framing framing;
    std::ranges::copy(SheetValues::points(file, element, "corners", 4), framing.corners.begin());
    if (photo->gray.pixels.empty() || !sketch::isUsable(framing, photo->gray)) {
        file.fail(element, tr("The picture is damaged."));
    }
    sketch::Picture picture = sketch::Picture::of(photo, framing);
    picture.window = SheetValues::rect(file, element, "window");
    picture.subject.around = SheetValues::rect(file, element, "subject");
    picture.readsColours = file.flag(element, "colours", true);
    picture.inked = SheetValues::rect(file, element, "inked");
    if (!textOf(element, "at").empty()) {
        picture.place = {SheetValues::points(file, element, "at", 1).front(),
                         file.number(element, "scale", pictureScales, 1),
                         file.flag(element, "mirrored", false)};
    }
    return picture;
}

void PictureElement::write(pugi::xml_node element, const sketch::Picture& picture,
                           std::span<const sketch::Picture> earlier)
{
    SheetValues::setPoints(element, "corners", picture.framing.corners);
    SheetValues::setRect(element, "window", picture.window);
    SheetValues::setRect(element, "subject", picture.subject.around);
    if (!picture.readsColours) {
        element.append_attribute("colours").set_value(false);
    }
    SheetValues::setRect(element, "inked", picture.inked);
    if (picture.place != sketch::Transform{}) {
        SheetValues::setPoints(element, "at", {&picture.place.shift, 1});
        setNumber(element, "scale", picture.place.scale);
        element.append_attribute("mirrored").set_value(picture.place.isMirrored);
    }
    if (const auto twin = std::ranges::find(earlier, picture.photo, &sketch::Picture::photo);
        twin != earlier.end()) {
        setNumber(element, "photo", static_cast<double>(twin - earlier.begin()));
    } else {
        const sketch::Photo& photo = *picture.photo;
        element.text().set(QByteArray::fromStdString(photo.png.empty() ? pngOf(photo) : photo.png)
                               .toBase64()
                               .constData());
    }
}

} // namespace topple::app
