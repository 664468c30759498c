#include "app/formats/picture/png_file.h"

#include <QBuffer>

namespace topple::app {

FileContent pngFile(const QString& path, const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "png");
    return {path, buffer.data()};
}

} // namespace topple::app
