#include "tests/support/marks.h"

#include "app/formats/io/files.h"

#include <QBuffer>
#include <QPainter>

#include <algorithm>

namespace topple::testing {

QImage marksImage()
{
    QImage image(96, 64, QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.fillRect(8, 8, 24, 16, QColor(200, 40, 40));
    painter.fillRect(8, 40, 80, 16, QColor(40, 60, 200));
    painter.fillRect(64, 8, 16, 24, QColor(40, 160, 60));
    painter.end();
    return image;
}

bool showsMarks(const QImage& image)
{
    // Lossy formats shift a colour by less. Display P3 taken for sRGB shifts one by 40.
    constexpr int mostShift = 12;
    const auto onWhite = [](const QImage& marks) {
        QImage page(96, 64, QImage::Format_RGB32);
        page.fill(Qt::white);
        QPainter(&page).drawImage(page.rect(), marks);
        return page;
    };
    const QImage expected = onWhite(marksImage());
    const QImage found = onWhite(image);
    // The marks lie on a grid of 8 pixels, so the middles of its cells are clear of their edges.
    for (int y = 4; y < expected.height(); y += 8) {
        for (int x = 4; x < expected.width(); x += 8) {
            const QRgb one = expected.pixel(x, y);
            const QRgb other = found.pixel(x, y);
            if (std::max({qAbs(qRed(one) - qRed(other)), qAbs(qGreen(one) - qGreen(other)),
                          qAbs(qBlue(one) - qBlue(other))}) > mostShift) {
                return false;
            }
        }
    }
    return qAbs(image.width() * 2 - image.height() * 3) <= 3;
}

QByteArray samplePicture(const QString& name)
{
    return app::Files::read(TOPPLE_TEST_DATA "/pictures/" + name, app::megabyte);
}

QByteArray encodedAs(const char* format, const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, format, qstrcmp(format, "png") == 0 ? -1 : 100);
    return buffer.data();
}

QByteArray svgOf(const QByteArray& body, const QByteArray& attributes)
{
    return "<svg xmlns='http://www.w3.org/2000/svg' " + attributes + '>' + body + "</svg>";
}

QByteArray pdfOf(const QList<PdfPage>& pages)
{
    QByteArrayList objects{"<</Type/Catalog/Pages 2 0 R>>", {}};
    QByteArray kids;
    for (const auto& [drawing, entries] : pages) {
        objects << "<</Length " + QByteArray::number(drawing.size()) + ">>stream\n" + drawing +
                       "\nendstream";
        const QByteArray contents = QByteArray::number(objects.size());
        objects << "<</Type/Page/Parent 2 0 R/Contents " + contents + " 0 R" + entries + ">>";
        kids += QByteArray::number(objects.size()) + " 0 R ";
    }
    objects[1] =
        "<</Type/Pages/Count " + QByteArray::number(pages.size()) + "/Kids[" + kids + "]>>";

    const QByteArray size = QByteArray::number(objects.size() + 1);
    QByteArray file = "%PDF-1.4\n";
    QByteArray table = "xref\n0 " + size + "\n0000000000 65535 f \n";
    for (qsizetype index = 0; index < objects.size(); ++index) {
        table += QByteArray::number(file.size()).rightJustified(10, '0') + " 00000 n \n";
        file += QByteArray::number(index + 1) + " 0 obj\n" + objects[index] + "\nendobj\n";
    }
    return file + table + "trailer<</Size " + size + "/Root 1 0 R>>\nstartxref\n" +
           QByteArray::number(file.size()) + "\n%%EOF\n";
}

QByteArray pdfOfBoxes(int pages)
{
    QList<PdfPage> all;
    QByteArray drawing;
    for (int box = 0; box < pages; ++box) {
        drawing += QByteArray::number(60 + 140 * box) + " 60 80 200 re f\n";
        all.push_back({drawing, "/MediaBox[0 0 600 400]"});
    }
    return pdfOf(all);
}

} // namespace topple::testing
