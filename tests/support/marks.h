#pragma once

#include <QImage>

// "The marks" are three coloured boxes on a page of 96 by 64, which look different when they are
// turned or mirrored. The files in tests/data/pictures show them.
namespace topple::testing {

[[nodiscard]] QImage marksImage();
/// Whether the image, laid on white and at any scale, has the marks in their places and colours.
[[nodiscard]] bool showsMarks(const QImage& image);

[[nodiscard]] QByteArray samplePicture(const QString& name);
[[nodiscard]] QByteArray encodedAs(const char* format, const QImage& image);

[[nodiscard]] QByteArray svgOf(const QByteArray& body,
                               const QByteArray& attributes = "viewBox='0 0 96 64'");

struct PdfPage {
    QByteArray drawing; ///< Its content stream.
    QByteArray entries = "/MediaBox[0 0 96 64]";
};

[[nodiscard]] QByteArray pdfOf(const QList<PdfPage>& pages);
/// A first page with one black box, a second with two, and so on.
[[nodiscard]] QByteArray pdfOfBoxes(int pages);

} // namespace topple::testing
