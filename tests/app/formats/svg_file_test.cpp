#include "app/formats/picture/decoding/image_finishing.h"
#include "app/formats/picture/picture_file.h"
#include "tests/support/marks.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QStringEncoder>
#include <QTcpServer>
#include <QUrl>

namespace topple::testing {

class SvgFileTest : public QObject {
    Q_OBJECT

    static constexpr const char* marks = "<path d='M8 8h24v16H8z' fill='#c82828'/>"
                                         "<path d='M8 40h80v16H8z' fill='#283cc8'/>"
                                         "<path d='M64 8h16v24H64z' fill='#28a03c'/>";

    /// It is saved in the folder "own". Other files lie beside it, below it and outside.
    [[nodiscard]] app::LoadedPicture read(const QByteArray& svg, bool isFromFile = true) const
    {
        return app::PictureFile::parse({m_scratch.create("own/drawing.svg", svg), svg},
                                       {.side = 192, .isFromFile = isFromFile});
    }

    [[nodiscard]] QString refusalOf(const QByteArray& svg) const
    {
        return errorOf([&] { std::ignore = read(svg); });
    }

    static QByteArray imageOf(const QByteArray& link)
    {
        return "<image width='96' height='64' href='" + link + "'/>";
    }

    /// Each would paint over the marks, or change their colour, if its link were followed.
    static QByteArrayList drawingsLinking(const QByteArray& folder)
    {
        const QByteArray sheet = folder + "black.css";
        const QByteArray drawing = folder + "black.svg";
        const QByteArray own = marks;
        return {
            svgOf(own + imageOf(folder + "black.png")),
            svgOf(own + imageOf(drawing)),
            svgOf(own + "<use xlink:href='" + drawing + "#all'/>"),
            svgOf(own + "<rect width='96' height='64' fill='url(" + drawing + "#paint) none'/>"),
            svgOf(own + "<filter id='f'><feImage href='" + folder +
                  "black.png'/></filter><rect width='96' height='64' filter='url(#f)'/>"),
            svgOf(own + "<include xmlns='http://www.w3.org/2001/XInclude' href='" + drawing +
                  "'/>"),
            svgOf(own +
                  "<text y='60' font-size='90'><include parse='text' "
                  "xmlns='http://www.w3.org/2001/XInclude' href='" +
                  sheet + "'/></text>"),
            svgOf("<style>@import url(" + sheet + ");</style>" + own),
            svgOf("<style>@import '" + sheet + "';</style>" + own),
            "<?xml-stylesheet type='text/css' href='" + sheet + "'?>" + svgOf(own)};
    }

    Scratch m_scratch;

private Q_SLOTS:
    void initTestCase() const
    {
        QImage black(96, 64, QImage::Format_RGB32);
        black.fill(Qt::black);
        for (const QString folder : {"", "own/", "own/below/", "own-too/"}) {
            QVERIFY(QDir(m_scratch.folder()).mkpath("./" + folder));
            m_scratch.write(folder + "black.png", encodedAs("png", black));
            m_scratch.write(folder + "black.css", "path { fill: black }");
            m_scratch.write(folder + "black.svg",
                            svgOf("<linearGradient id='paint'><stop/></linearGradient>"
                                  "<rect id='all' width='96' height='64' fill='url(#paint)'/>"));
        }
        QVERIFY(QFile::link(m_scratch.folder(), m_scratch.path("own/way-out")));
        m_scratch.write("own/my marks.heic", samplePicture("sideways.heic"));
        m_scratch.write("own/relay.svg", svgOf("<use id='on' href='../black.svg#all'/>"));
        m_scratch.write("own/circle.css", "@import 'circle.css';");
    }

    void drawsAsABrowserDoes_data()
    {
        QTest::addColumn<QByteArray>("svg");
        const QByteArray own = marks;
        QTest::newRow("a size and no viewBox") << svgOf(own, "width='96' height='64'");

        QTest::newRow("percentages")
            << svgOf(own, "width='100%' height='100%' viewBox='0 0 96 64'");
        QTest::newRow("width auto") << svgOf(own, "width='auto' viewBox='0,0,96,64'");
        QTest::newRow("no size at all") << svgOf(own, "");
        QTest::newRow("no namespace") << "<svg viewBox='0 0 96 64'>" + own + "</svg>";
        QTest::newRow("values that mean nothing") << svgOf(
            "<g transform='none'><g transform='scale(NaN)' opacity=''>" + own + "</g></g>");
        QTest::newRow("a wrong declaration") << "\n<?xml version='1.0' encoding='UTF-16'?>" +
                                                    svgOf("<title>H\xE4us&nbsp;</title>" + own);
        QTest::newRow("a note for viewers that are no browser") << svgOf(
            own + "<switch><g requiredFeatures='http://www.w3.org/TR/SVG11/feature#Extensibility'/>"
                  "<rect width='96' height='64'/></switch>");
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16BE).encode(QString(svgOf(own))));
        QTest::newRow("an embedded WebP") << svgOf(
            imageOf("data:image/webp;base64,\n" + encodedAs("webp", marksImage()).toBase64()));
        QTest::newRow("a linked HEIC of its own size") << svgOf("<image href='my%20marks.heic'/>");
        QTest::newRow("an embedded SVG")
            << svgOf(imageOf("data:image/svg+xml," + svgOf(own).toPercentEncoding()));
        QTest::newRow("a circle of imports") << svgOf("<style>@import 'circle.css';</style>" + own);
        QTest::newRow("a link to itself")
            << svgOf("<defs><g id='m'>" + own + "</g></defs><use href='drawing.svg#m'/>");
    }

    void drawsAsABrowserDoes() const
    {
        QFETCH(QByteArray, svg);
        const app::LoadedPicture picture = read(svg);
        QVERIFY(showsMarks(picture.image));
        COMPARE_NEAR(picture.filePixelsPerPixel, 0.5, 1e-3);
        QCOMPARE(picture.notes.all(), QStringList());
    }

    void countsNinetyPixelsToTheInch() const
    {
        const app::LoadedPicture picture = read(svgOf(marks, "width='1in' height='48pt'"));
        QVERIFY(showsMarks(picture.image));
        COMPARE_NEAR(picture.filePixelsPerPixel * picture.image.width(), 90, 0.1);
    }

    void setsTextAndPaintsTheBackground() const
    {
        QVERIFY(!app::isPlain(read(svgOf("<text y='40'>Häuser</text>")).image));
        const QImage image =
            read(svgOf(marks, "viewBox='0 0 96 64' style='background: navy'")).image;
        QCOMPARE(image.pixelColor(1, 1), QColor("navy"));
    }

    void theStylesOfALinkedDrawingStayInIt() const
    {
        m_scratch.write("own/styled.svg", svgOf("<style>path, #dot { fill: red }</style>"
                                                "<rect id='dot' width='2' height='2'/>"));
        const QImage image = read(svgOf(marks + QByteArray("<use href='styled.svg#dot'/>"))).image;
        QVERIFY(showsMarks(image));
        QCOMPARE(image.pixelColor(1, 1), QColor(Qt::red));
    }

    void readsFilesInItsOwnFolder() const
    {
        const QByteArray absolute =
            QUrl::fromLocalFile(QFileInfo(m_scratch.path("own")).canonicalFilePath()).toEncoded();
        for (const QByteArray& folder : QByteArrayList{"", "below/", absolute + '/'}) {
            for (const QByteArray& svg : drawingsLinking(folder)) {
                const app::LoadedPicture picture = read(svg);
                QVERIFY2(!showsMarks(picture.image), svg);
                QCOMPARE(picture.notes.all(), QStringList());
            }
        }
    }

    void readsNoFileOutsideItsFolder_data() const
    {
        QTest::addColumn<QByteArray>("folder");
        for (const char* folder : {"../", "below/../../", "%2E%2E/", "../own-too/", "way-out/"}) {
            QTest::newRow(folder) << QByteArray(folder);
        }
        QTest::newRow("absolute") << m_scratch.folder().toUtf8() + '/';
        QTest::newRow("file:") << QUrl::fromLocalFile(m_scratch.folder()).toEncoded() + '/';
    }

    void readsNoFileOutsideItsFolder() const
    {
        QFETCH(QByteArray, folder);
        for (const QByteArray& svg : drawingsLinking(folder)) {
            const app::LoadedPicture picture = read(svg);
            QVERIFY2(showsMarks(picture.image), svg);
            VERIFY_CONTAINS(picture.notes.all().join(' '), "only files in its own folder");
        }
    }

    void readsNothingFromANetwork() const
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const QByteArray folder =
            "http://127.0.0.1:" + QByteArray::number(server.serverPort()) + '/';
        for (const QByteArray& svg : drawingsLinking(folder)) {
            const app::LoadedPicture picture = read(svg);
            QVERIFY2(showsMarks(picture.image), svg);
            VERIFY_CONTAINS(picture.notes.all().join(' '), "nothing from a network");
        }
        QVERIFY(!server.waitForNewConnection(0));
    }

    void whatIsPastedHasNoFolder() const
    {
        const app::LoadedPicture picture = read(svgOf(marks + imageOf("black.png")), false);
        QVERIFY(showsMarks(picture.image));
        QCOMPARE(picture.notes.omissions.size(), 1);
    }

    void announcesWhatIsLeftOut_data()
    {
        QTest::addColumn<QByteArray>("svg");
        QTest::addColumn<QString>("warning");
        const auto add = [](const char* name, const QByteArray& more, const char* warning) {
            QTest::newRow(name) << svgOf(marks + more) << warning;
        };
        add("a file", imageOf("gone.png"), "“gone.png” is left out, as it was not found");
        add("an element", "<use href='#gone'/>", "“#gone” is left out, as it was not found");
        add("an element of a file", "<use href='black.svg#gone'/>", "“black.svg#gone”");
        add("a folder", imageOf("below"), "“below” is left out, as it cannot be read");
        add("a second link", "<use href='relay.svg#on'/>", "“../black.svg” is left out");
        add("itself", imageOf("drawing.svg"), "“drawing.svg” is left out");
        add("damaged data", imageOf("data:image/png;base64,AAAA"), "embedded picture");
        QByteArray jpeg = encodedAs("jpeg", marksImage());
        jpeg.replace(jpeg.indexOf("\xFF\xC0") + 5, 4, QByteArray::fromHex("4E204E20"));
        add("huge data", imageOf("data:;base64," + jpeg.toBase64()), "too large");
        add("a font", "<style>@font-face { src: url(a.woff) }</style>", "own fonts");
        add("HTML", "<foreignObject><p>Hello</p></foreignObject>", "“foreignObject”");
        QTest::newRow("an entity") << "<!DOCTYPE svg [<!ENTITY more SYSTEM '../black.svg'>]>" +
                                          svgOf(marks + QByteArray("&more;"))
                                   << "“../black.svg” is left out, as an XML entity";
    }

    void announcesWhatIsLeftOut() const
    {
        QFETCH(QByteArray, svg);
        QFETCH(QString, warning);
        const app::LoadedPicture picture = read(svg);
        QVERIFY(showsMarks(picture.image));
        QCOMPARE(picture.notes.omissions.size(), 1);
        VERIFY_CONTAINS(picture.notes.omissions.front(), warning);
    }

    void onlyABlankPageIsTakenForOne() const
    {
        const QByteArray own = marks;
        VERIFY_CONTAINS(refusalOf(svgOf(imageOf("../black.png"))), "its own folder");
        VERIFY_CONTAINS(refusalOf(svgOf(own, "viewBox='200 0 96 64'")), "outside its page");
        VERIFY_CONTAINS(refusalOf(svgOf("<symbol>" + own + "</symbol>")), "never used");
        VERIFY_CONTAINS(refusalOf(svgOf(own, "width='0' height='64'")), "no width");
        VERIFY_CONTAINS(refusalOf(svgOf("\n\n<g>" + own)), "XML at line 3");
        VERIFY_CONTAINS(refusalOf("<html>" + svgOf(own) + "</html>"), "not a picture");
        QVERIFY(app::isPlain(read(svgOf({})).image));
    }

    void refusesWhatMultipliesBeyondMeasure() const
    {
        QByteArray entities = "<!ENTITY e0 'word'>";
        for (int level = 1; level <= 9; ++level) {
            entities += "<!ENTITY e" + QByteArray::number(level) + " '" +
                        ("&e" + QByteArray::number(level - 1) + ';').repeated(10) + "'>";
        }
        VERIFY_CONTAINS(refusalOf("<!DOCTYPE svg [" + entities + "]>" + svgOf("<text>&e9;</text>")),
                        "too often");
        VERIFY_CONTAINS(
            refusalOf(svgOf(QByteArray("<g>").repeated(9999) + QByteArray("</g>").repeated(9999))),
            "too often");
        const QByteArray variables = "<style>* { --a: " + QByteArray("var(--b)").repeated(999) +
                                     "; --b: " + QByteArray(200'000, 'x') + " }</style>";
        VERIFY_CONTAINS(refusalOf(svgOf(variables)), "limit of 100 MB");
    }
};

TOPPLE_SUITE(SvgFileTest)

} // namespace topple::testing

#include "svg_file_test.moc"
