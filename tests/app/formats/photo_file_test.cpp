#include "app/formats/picture/photo_file.h"
#include "tests/support/hand.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPainter>

namespace topple::testing {

class PhotoFileTest : public QObject {
    Q_OBJECT

    static QByteArray encoded(const QImage& image, const char* format)
    {
        QBuffer buffer;
        QImageWriter writer(&buffer, format);
        writer.write(image);
        return buffer.data();
    }

    static Rects rectanglesIn(const QByteArray& bytes)
    {
        const app::Photo photo = app::PhotoFile::parse({"drawing", bytes});
        Rects found = sketch::trace({.pictures = {sketch::Picture::of(photo.pixels)}}).rectangles();
        for (sketch::Rect& rect : found) {
            rect = sketch::scaled(rect, photo.filePixelsPerPixel);
        }
        return found;
    }

    static QString refusalOf(const QByteArray& bytes)
    {
        return errorOf([&] { std::ignore = app::PhotoFile::parse({"drawing", bytes}); });
    }

    KnownPicture m_drawing = drawByHand(randomTowers(1), {}, 1);

private Q_SLOTS:
    void readsEachFormat_data() const
    {
        QTest::addColumn<QByteArray>("bytes");
        const QImage& image = m_drawing.image;
        for (const char* format : {"png", "jpeg", "webp", "tiff", "bmp"}) {
            QTest::newRow(format) << encoded(image, format);
        }
        QTest::newRow("16-bit grey")
            << encoded(image.convertToFormat(QImage::Format_Grayscale16), "png");
        QTest::newRow("16-bit colour")
            << encoded(image.convertToFormat(QImage::Format_RGBA64), "tiff");
        QTest::newRow("1 bit") << encoded(
            image.convertToFormat(QImage::Format_Mono, Qt::ThresholdDither), "png");

        QImage ink(image.size(), QImage::Format_ARGB32);
        QImage alpha = image.convertToFormat(QImage::Format_Grayscale8);
        alpha.invertPixels();
        ink.fill(Qt::black);
        ink.setAlphaChannel(alpha);
        QTest::newRow("black on transparency") << encoded(ink, "png");

        // An Exif block whose one entry says: turn by 90 degrees clockwise to show.
        const QByteArray exif = QByteArray::fromHex(
            "FFE1 0022 457869660000 4D4D002A00000008 0001 011200030000000100060000 00000000");
        QTest::newRow("JPEG held sideways")
            << encoded(image.transformed(QTransform().rotate(-90)), "jpeg").insert(2, exif);
    }

    void readsEachFormat() const
    {
        QFETCH(QByteArray, bytes);
        const Rects found = rectanglesIn(bytes);
        QCOMPARE(found.size(), m_drawing.rectangles.size());
        QCOMPARE(countMatches(m_drawing.rectangles, found), std::ssize(found));
    }

    void reportsALargePhotoInItsOwnPixels() const
    {
        const int factor = 4000 / m_drawing.image.width() + 1;
        Rects expected = m_drawing.rectangles;
        for (sketch::Rect& rect : expected) {
            rect = sketch::scaled(rect, factor);
        }
        QCOMPARE(countMatches(expected, rectanglesIn(encoded(
                                            m_drawing.image.scaled(m_drawing.image.size() * factor),
                                            "jpeg"))),
                 std::ssize(expected));
    }

    void readsSvgInItsOwnUnits()
    {
        const QByteArray svg = "<?xml version='1.0'?><!--" + QByteArray(500, 'c') +
                               "--><svg xmlns='http://www.w3.org/2000/svg' width='100' "
                               "height='80'><rect x='10' y='20' width='50' height='30'/></svg>";
        QCOMPARE(countMatches({{10, 20, 50, 30}}, rectanglesIn(svg)), 1);
    }

    void refusesAFileThatIsCutShort() const
    {
        for (const char* format : {"png", "jpeg", "webp", "tiff", "bmp"}) {
            const QByteArray whole = encoded(m_drawing.image, format);
            VERIFY_CONTAINS(refusalOf(whole.left(whole.size() * 2 / 3)), "cut short");
        }
        VERIFY_CONTAINS(
            refusalOf("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect"),
            "cut short");
    }

    void refusesWhatIsNoPicture()
    {
        VERIFY_CONTAINS(refusalOf("Just some words."), "drawing: This is not a picture");
    }

    void refusesTooManyPixelsFromTheHeaderAlone() const
    {
        QByteArray jpeg = encoded(m_drawing.image, "jpeg");
        jpeg.replace(jpeg.indexOf("\xFF\xC0") + 5, 4, QByteArray::fromHex("4E204E20"));
        VERIFY_CONTAINS(refusalOf(jpeg), "20000 × 20000 pixels");
    }
};

TOPPLE_SUITE(PhotoFileTest)

} // namespace topple::testing

#include "photo_file_test.moc"
