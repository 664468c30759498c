#include "app/formats/picture/photo_file.h"

#include "app/formats/picture/decoding/image_finishing.h"
#include "sketch/picture/photo_processing.h"

namespace topple::app {

Photo PhotoFile::load(const QString& path, const PictureOptions& options)
{
    return parse({path, Files::read(path, mostBytes)}, options);
}

Photo PhotoFile::parse(const FileContent& content, const PictureOptions& options)
{
    LoadedPicture picture = PictureFile::parse(content, options);
    Photo photo = fromImage(std::move(picture.image));
    photo.filePixelsPerPixel *= picture.filePixelsPerPixel;
    photo.notes = picture.notes;
    return photo;
}

Photo PhotoFile::fromImage(QImage image)
{
    const double width = image.width();
    image = requireMade(
        shrunkTo(std::move(image), workingSide).convertToFormat(QImage::Format_RGBA8888));
    return {sketch::photoOf({image.constBits(), static_cast<std::size_t>(image.sizeInBytes())},
                            image.width(), image.height()),
            width / image.width()};
}

QImage PhotoFile::viewOf(const sketch::GrayImage& gray)
{
    return {gray.pixels.data(), gray.width, gray.height, gray.width, QImage::Format_Grayscale8};
}

} // namespace topple::app
