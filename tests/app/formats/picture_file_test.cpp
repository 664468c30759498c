#include "app/formats/picture/copied_picture.h"
#include "app/formats/picture/decoder_process.h"
#include "app/formats/picture/picture_file.h"
#include "app/formats/project/opening.h"
#include "tests/support/marks.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QColorSpace>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QtEndian>

#include <zlib.h>

#include <array>

namespace topple::testing {

class PictureFileTest : public QObject {
    Q_OBJECT

    static app::LoadedPicture read(const QByteArray& bytes, std::optional<int> page = {})
    {
        return app::PictureFile::parse({"drawing.jpg", bytes}, {.page = page, .side = 192});
    }

    static QString refusalOf(const QByteArray& bytes, std::optional<int> page = {})
    {
        return errorOf([&] { std::ignore = read(bytes, page); });
    }

    /// What a camera stores if the picture is to be shown by this Exif orientation.
    static QImage storedFor(int orientation)
    {
        const QImage marks = marksImage();
        const QImage transposed = marks.transformed(QTransform(0, 1, 1, 0, 0, 0));
        const std::array stored{marks,
                                marks.mirrored(true, false),
                                marks.mirrored(true, true),
                                marks.mirrored(false, true),
                                transposed,
                                transposed.mirrored(false, true),
                                transposed.mirrored(true, true),
                                transposed.mirrored(true, false)};
        return stored.at(orientation - 1);
    }

    static QByteArray exifOf(int orientation)
    {
        return QByteArray::fromHex("4D4D002A00000008 0001 0112 0003 00000001 000" +
                                   QByteArray::number(orientation) + "0000 00000000");
    }

    static QByteArray pngChunkOf(const QByteArray& name, const QByteArray& data)
    {
        const QByteArray body = name + data;
        const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(body.constData()), body.size());
        QByteArray chunk = QByteArray(4, '\0') + body + QByteArray(4, '\0');
        qToBigEndian(static_cast<quint32>(data.size()), chunk.data());
        qToBigEndian(static_cast<quint32>(sum), chunk.data() + 4 + body.size());
        return chunk;
    }

    static QByteArray onWhiteAsJpeg(const QImage& image)
    {
        QImage page(image.size(), QImage::Format_RGB32);
        page.fill(Qt::white);
        QPainter(&page).drawImage(0, 0, image);
        return encodedAs("jpeg", page);
    }

    static QByteArray scannedPdf()
    {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter writer(&buffer);
        writer.setPageSize(QPageSize(QSizeF(96, 64), QPageSize::Point));
        writer.setPageMargins({});
        QPainter(&writer).drawImage(QRect(0, 0, writer.width(), writer.height()),
                                    marksImage().scaled(960, 640));
        return buffer.data();
    }

private Q_SLOTS:
    void eachWayOfSavingGivesTheSamePicture_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        for (const char* name :
             {"marks.png", "marks.heic", "transparent.heic", "sideways.heic", "tiles.avif",
              "turned-mirrored.avif", "turned-mirrored-10-bit.avif", "display-p3.avif", "cmyk.jpg",
              "animated.gif", "animated.webp", "starts-empty.gif", "marks.pdf", "marks.svg",
              "marks.svgz"}) {
            QTest::newRow(name) << samplePicture(name);
        }
        const QImage marks = marksImage();
        const QImage deep = marks.convertToFormat(QImage::Format_RGBA64);
        QTest::newRow("palette with transparency")
            << encodedAs("png", marks.convertToFormat(QImage::Format_Indexed8,
                                                      {marks.pixel(0, 0), marks.pixel(8, 8),
                                                       marks.pixel(8, 40), marks.pixel(64, 8)}));
        QTest::newRow("16-bit PNG") << encodedAs("png", deep);
        QTest::newRow("large 16-bit TIFF") << encodedAs("tiff", deep.scaled(384, 256));
        const auto convertedTo = [](QImage image, QColorSpace::NamedColorSpace space) {
            image.setColorSpace(QColorSpace::SRgb);
            return image.convertedToColorSpace(space);
        };
        QTest::newRow("linear PNG") << encodedAs("png", convertedTo(deep, QColorSpace::SRgbLinear));
        QTest::newRow("ProPhoto TIFF")
            << encodedAs("tiff", convertedTo(deep, QColorSpace::ProPhotoRgb));
        QTest::newRow("large Display P3 JPEG") << encodedAs(
            "jpeg", convertedTo(QImage::fromData(samplePicture("marks.png")).scaled(384, 256),
                                QColorSpace::DisplayP3));
        QImage unseen =
            QImage::fromData(samplePicture("marks.png")).convertToFormat(QImage::Format_ARGB32);
        for (int y = 0; y < unseen.height(); ++y) {
            for (int x = 0; x < unseen.width(); ++x) {
                unseen.setPixel(x, y, unseen.pixel(x, y) & RGB_MASK);
            }
        }
        QTest::newRow("alpha left at 0") << encodedAs("png", unseen);
        QTest::newRow("scanned PDF") << scannedPdf();
        QTest::newRow("PDF after other text") << "Sent by a scanner\n" + samplePicture("marks.pdf");
        QTest::newRow("PDF held sideways") << pdfOf(
            {{"0 1 -1 0 64 0 cm .784 .157 .157 rg 8 40 24 16 re f .157 .235 .784 rg 8 8 80 16 re f "
              ".157 .627 .235 rg 64 32 16 24 re f",
              "/MediaBox[0 0 64 96]/Rotate 90"}});
    }

    void eachWayOfSavingGivesTheSamePicture()
    {
        QFETCH(QByteArray, bytes);
        const app::LoadedPicture picture = read(bytes);
        QVERIFY(showsMarks(picture.image));
        QCOMPARE(picture.notes.all(), QStringList());
        QCOMPARE(app::kindOf({"level.xml", bytes}), app::FileKind::Picture);
    }

    void keepsTransparency()
    {
        for (const char* name : {"transparent.heic", "marks.svg"}) {
            QCOMPARE(qAlpha(read(samplePicture(name)).image.pixel(1, 1)), 0);
        }
    }

    void followsEachExifOrientation()
    {
        for (int orientation = 1; orientation <= 8; ++orientation) {
            const QImage stored = storedFor(orientation);
            const QByteArray exif = exifOf(orientation);
            const QByteArray jpeg = onWhiteAsJpeg(stored).insert(
                2, QByteArray::fromHex("FFE1 0022 457869660000") + exif);
            QVERIFY(showsMarks(read(jpeg).image));

            QByteArray png = encodedAs("png", stored);
            png.insert(png.indexOf("IDAT") - 4, pngChunkOf("eXIf", exif));
            QVERIFY(showsMarks(read(png).image));

            QByteArray webp =
                encodedAs("webp", stored) + "EXIF" + QByteArray::fromHex("1A000000") + exif;
            qToLittleEndian(static_cast<quint32>(webp.size() - 8), webp.data() + 4);
            QVERIFY(showsMarks(read(webp).image));

            QByteArray tiff = encodedAs("tiff", stored);
            const QByteArray entry = QByteArray::fromHex("1201 0300 01000000");
            QVERIFY(tiff.contains(entry));
            tiff[tiff.indexOf(entry) + entry.size()] = static_cast<char>(orientation);
            QVERIFY(showsMarks(read(tiff).image));
        }
    }

    void aPageCanBeChosen()
    {
        const QByteArray tiff = samplePicture("two-pages.tiff");
        QCOMPARE(app::PictureFile::pageCountOf({{}, tiff}), 2);
        QVERIFY(!showsMarks(read(tiff).image));
        QVERIFY(showsMarks(read(tiff, 2).image));

        const QByteArray pdf = pdfOfBoxes(3);
        QCOMPARE(app::PictureFile::pageCountOf({{}, pdf}), 3);
        QCOMPARE(read(pdf).notes.all(), {"Only the first of 3 pages was read."});
        QCOMPARE(read(pdf, 1).notes.all(), QStringList());
        QCOMPARE_NE(read(pdf, 1).image, read(pdf, 3).image);
        VERIFY_CONTAINS(refusalOf(pdf, 4), "no such page. The file has 3 page");
        for (const char* name : {"marks.png", "marks.heic", "marks.svg"}) {
            VERIFY_CONTAINS(refusalOf(samplePicture(name), 2), "no such page");
        }
    }

    void aGiantPageIsDrawnSmallAndMeasuredInPoints()
    {
        const app::LoadedPicture page =
            read(pdfOf({{"0 0 480000 320000 re f", "/MediaBox[0 0 960000 640000]"}}));
        QCOMPARE(page.image.size(), QSize(192, 128));
        QCOMPARE(page.filePixelsPerPixel, 5000.0);
    }

    void aRefusalNamesItsCause_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        for (const char* name :
             {"marks.heic", "tiles.avif", "marks.pdf", "marks.svg", "marks.svgz"}) {
            const QByteArray whole = samplePicture(name);
            QTest::addRow("most of %s", name) << whole.chopped(30) << "cut short";
            QTest::addRow("half of %s", name) << whole.left(whole.size() / 2) << "cut short";
        }
        QTest::newRow("locked") << samplePicture("locked.pdf") << "locked with a password";
        QTest::newRow("no pages") << pdfOf({}) << "has no pages";
        QTest::newRow("no objects") << QByteArray("%PDF-1.4\nnothing\n%%EOF") << "damaged";
        QTest::newRow("an empty page") << pdfOf({{""}}) << "Nothing shows on the PDF’s page";
        QTest::newRow("an empty cover")
            << pdfOf({{""}, {"9 9 9 9 re f"}}) << "page 1 of 2. Choose another";
        QTest::newRow("planes") << samplePicture("planes-16-bit.tiff") << "stored in a way";
        QTest::newRow("inks") << samplePicture("cmyk-16-bit.tiff") << "stored in a way";
        QByteArray empty = encodedAs("png", marksImage().copy(0, 0, 8, 8));
        empty.insert(empty.indexOf("IDAT") - 4,
                     pngChunkOf("acTL", QByteArray::fromHex("00000002 00000000")));
        QTest::newRow("an empty first frame") << empty << "starts with an empty frame";
        QTest::newRow("a film") << QByteArray::fromHex("00000010") + "ftypisom0000"
                                << "not a picture";

        QByteArray heic = samplePicture("marks.heic");
        const qsizetype data = heic.indexOf("mdat") + 4;
        QTest::newRow("wiped") << heic.left(data) + QByteArray(heic.size() - data, '\0')
                               << "damaged";
        QTest::newRow("declared huge")
            << heic.replace(heic.indexOf("ispe") + 8, 8, QByteArray::fromHex("00007530 00007530"))
            << "30000 × 30000 pixels";
    }

    void aRefusalNamesItsCause()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(refusalOf(bytes), cause);
    }

    void theDecoderIsEndedWhenItTakesTooLongOrIsStopped()
    {
        const auto causeOf = [](const std::stop_token& stop, std::chrono::milliseconds patience) {
            try {
                std::ignore =
                    app::decodeInOwnProcess({.bytes = svgOf({}), .side = 9}, stop, patience);
            } catch (const app::PictureFault& fault) {
                return std::optional(fault.cause);
            }
            return std::optional<app::PictureFault::Cause>();
        };
        QCOMPARE(causeOf({}, {}), app::PictureFault::Cause::OutOfTime);
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(causeOf(source.get_token(), std::chrono::hours(1)),
                 app::PictureFault::Cause::Stopped);
    }

    void whatIsCopiedIsReadAsItsFileWouldBe()
    {
        const QList<std::pair<QString, QString>> offers{{"image/heic", "sideways.heic"},
                                                        {"application/pdf", "marks.pdf"},
                                                        {"image/svg+xml", "marks.svg"},
                                                        {"text/plain", "marks.svg"}};
        for (const auto& [type, name] : offers) {
            QMimeData data;
            data.setData(type, samplePicture(name));
            QVERIFY(app::CopiedPicture::isOffered(data));
            const app::Photo photo = present(app::CopiedPicture::in(&data)).read({});
            QCOMPARE(qRound(photo.pixels.gray.width * photo.filePixelsPerPixel), 96);
        }
        QMimeData words;
        words.setText("Draw an <svg> of it.");
        QVERIFY(!app::CopiedPicture::isOffered(words));
        QVERIFY(!app::CopiedPicture::in(&words));
    }
};

TOPPLE_SUITE(PictureFileTest)

} // namespace topple::testing

#include "picture_file_test.moc"
