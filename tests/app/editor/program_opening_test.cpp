#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>

namespace topple::testing {

class ProgramOpeningTest : public QObject {
    Q_OBJECT

    static bool hasProblem(EditorDriver& editor, const QString& part)
    {
        return !editor.find<QListWidget>("problems").findItems(part, Qt::MatchContains).empty();
    }

    static bool hasRulesOfTheCompetition(EditorDriver& editor)
    {
        return *editor.document().project().storedRules == *app::StoredRules::load("llms4pcg");
    }

private Q_SLOTS:
    void aReplyOpensAsALevelThatIsNeverSavedOverIt()
    {
        EditorDriver editor;
        editor.open(TOPPLE_TEST_DATA "/reply.txt");
        editor.settle();
        QCOMPARE(editor.level().objects.size(), 5U);
        QVERIFY(hasRulesOfTheCompetition(editor));
        QVERIFY(hasProblem(editor, "Line 4"));
        QCOMPARE(editor.workspace().file.path(), QString());
        VERIFY_CONTAINS(editor.find<QLabel>("state").text(), "At rest");
    }

    void aPastedProgramBecomesAnotherLevelInOneStep()
    {
        EditorDriver editor;
        editor.load(hut());
        QApplication::clipboard()->setText(
            "```\ndrop_block('b13', 0)\ndrop_block('b31', 1)\ndrop_block('b11', n)\n```");
        editor.trigger("paste");
        editor.settle();
        QCOMPARE(editor.document().pack().size(), 2);
        QVERIFY(hasRulesOfTheCompetition(editor));
        QVERIFY(hasProblem(editor, "Line 4"));
        VERIFY_CONTAINS(editor.find<QLabel>("state").text(), "Stability 0.");
        editor.trigger("undo");
        QCOMPARE(editor.document().pack().size(), 1);
        QCOMPARE(editor.level().objects.size(), hut().objects.size());

        QApplication::clipboard()->setText("drop_block('b33', 4)");
        editor.answer("OK");
        editor.trigger("paste");
        QTRY_VERIFY(editor.sawOnlyExpectedDialogs());
        VERIFY_CONTAINS(editor.messages().join(' '), ":1: drop_block('b33', 4)");
        QCOMPARE(editor.document().pack().size(), 1);
    }

    void droppedTextTakesThePlaceOfABlankLevel()
    {
        EditorDriver editor;
        QMimeData text;
        text.setText("drop_block('b13', 0)");
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &text, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &text, Qt::LeftButton, {});
        QApplication::sendEvent(&editor.window(), &enter);
        QVERIFY(enter.isAccepted());
        QApplication::sendEvent(&editor.window(), &drop);
        QTRY_COMPARE(editor.level().objects.size(), 1U);
        QCOMPARE(editor.document().pack().size(), 1);
    }
};

TOPPLE_SUITE(ProgramOpeningTest)

} // namespace topple::testing

#include "program_opening_test.moc"
