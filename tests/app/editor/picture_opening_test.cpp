#include "tests/support/editor_driver.h"
#include "tests/support/marks.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QListWidget>

namespace topple::testing {

class PictureOpeningTest : public QObject {
    Q_OBJECT

    static std::size_t boxesIn(EditorDriver& editor)
    {
        editor.settle();
        return editor.workspace().builder.trace()->rectangles().size();
    }

private Q_SLOTS:
    void aPageIsChosenAmongThumbnails()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.open(scratch.create("one.pdf", pdfOfBoxes(1)));
        QCOMPARE(boxesIn(editor), 1U);

        editor.expectDialog([](QDialog& dialog) { dialog.reject(); });
        editor.open(scratch.create("three.pdf", pdfOfBoxes(3)));
        QTRY_VERIFY(editor.sawOnlyExpectedDialogs());
        QCOMPARE(boxesIn(editor), 1U);

        bool hasThumbnails = false;
        editor.expectDialog([&](QDialog& dialog) {
            auto* pages = dialog.findChild<QListWidget*>("pages");
            const auto thumbnail = [&](int row) {
                return pages->item(row)->icon().pixmap(pages->iconSize()).toImage();
            };
            const auto hasInk = [&](int row) {
                const QImage image = thumbnail(row);
                return image.pixelColor(image.width() / 6, image.height() / 2) == Qt::black;
            };
            hasThumbnails = QTest::qWaitFor([&] { return hasInk(2); }, 60'000) && hasInk(0) &&
                            thumbnail(0) != thumbnail(2);
            QTest::mouseClick(pages->viewport(), Qt::LeftButton, {},
                              pages->visualItemRect(pages->item(2)).center());
            QTest::keyClick(pages, Qt::Key_Return);
        });
        editor.open(scratch.path("three.pdf"));
        QTRY_VERIFY(editor.sawOnlyExpectedDialogs());
        QVERIFY(hasThumbnails);
        QCOMPARE(boxesIn(editor), 3U);
    }

    void whatAnSvgLacksIsListedAmongTheProblems()
    {
        const Scratch scratch;
        EditorDriver editor;
        editor.open(scratch.create(
            "a.svg",
            svgOf("<rect x='20' y='20' width='50' height='20'/><image href='gone.png'/>")));
        QCOMPARE(
            editor.find<QListWidget>("problems").findItems("gone.png", Qt::MatchContains).size(),
            1);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }

    void theTextOfAnSvgIsPastedAsAPicture()
    {
        EditorDriver editor;
        QApplication::clipboard()->setText(svgOf("<path d='M20 20h15v30H20zM60 20h15v30H60z'/>"));
        editor.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(boxesIn(editor), 2U);
        QVERIFY(editor.sawOnlyExpectedDialogs());
    }
};

TOPPLE_SUITE(PictureOpeningTest)

} // namespace topple::testing

#include "picture_opening_test.moc"
