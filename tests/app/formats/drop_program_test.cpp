#include "app/formats/game/drop_program.h"
#include "app/formats/game/level_folder.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/project/opening.h"
#include "tests/support/corpus.h"
#include "tests/support/letters.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace topple::testing {

class DropProgramTest : public QObject {
    Q_OBJECT

    static app::LoadedLevel parsed(const QString& text)
    {
        return app::DropProgram::parse({"p.txt", text.toUtf8()});
    }

    static QString call(const QString& block, int column, int times = 1)
    {
        return QString("drop_block('%1', %2)\n").arg(block).arg(column).repeated(times);
    }

    /// Its first line is the text's third.
    static QString reply(const QString& code) { return "Here:\n```python\n" + code + "```\nDone."; }

private Q_SLOTS:
    void blocksLandOnTheHighestColumnAndAreShiftedLeft()
    {
        const auto [level, warnings] = parsed(call("b13", 7) + call("b31", 8) + call("b11", 9));
        QCOMPARE(warnings, QStringList());
        const std::vector<physics::LevelObject> expected{
            {.type = "RectSmall", .material = "wood", .pose = {{2.12005, -3.13985}, 90}},
            {.type = "RectSmall", .material = "wood", .pose = {{2.36015, -2.65965}, 0}},
            {.type = "SquareTiny", .material = "wood", .pose = {{2.60025, -2.41955}, 0}}};
        QVERIFY(level.objects == expected);
        QCOMPARE(level.camera.minWidth, 17);
        QVERIFY(parsed(call("b11", 0, 16)).level.camera ==
                physics::Camera({{2, 0}, 23.49312, 28.49312}));
    }

    void aWideBlockBesideAFullColumnOverlapsInTheTopRow()
    {
        const physics::Level level = parsed(call("b11", 0, 16) + call("b31", 1)).level;
        QCOMPARE(level.objects[16].pose.position.y, level.objects[15].pose.position.y);
    }

    void onlyTheLastCodeBlockOfAReplyCounts()
    {
        const auto [level, warnings] =
            parsed(app::Files::read(TOPPLE_TEST_DATA "/reply.txt", app::megabyte));
        QVERIFY(level == parsed(call("b31", 1) + call("b13", 0) + call("b13", 2) + call("b11", 0) +
                                call("b11", 2))
                             .level);
        QCOMPARE(warnings, QStringList("Line 4: Calls outside the last code block are skipped."));
    }

    void anExtractedProgramIsReadInAnyCaseButNotIndented()
    {
        const auto [level, warnings] =
            parsed("# A post\nDROP_BLOCK('B13', 2 )\n  drop_block('b11', 2)\n");
        QVERIFY(level == parsed(call("b13", 2)).level);
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0], "Line 3: This line is skipped");
        VERIFY_CONTAINS(parsed("Here it is:\n" + call("b11", 0)).warnings.value(0), "scores 0");
    }

    void whatTheCompetitionPassesOverIsNoted_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<int>("blocks");
        QTest::addColumn<QString>("note");
        for (const char* code :
             {"drop_block('b11', x)", "drop_block('b11', -1)", "drop_block('b11' , 1)",
              "drop_block ('b11', 1)", "drop_block('b11', 1 )", "Drop_Block('b11', 1)",
              "drop_block('b22', 1)", "drop_block('b11', 1+1)", "drop_block（'b11', 1)"}) {
            QTest::newRow(code) << code << 1 << QString::fromUtf8(code) + " is skipped";
        }
        QTest::newRow("loop") << "for i in range(5):\n    drop_block('b11', 1)" << 2 << "Loops";
        QTest::newRow("list") << "[drop_block('b11', 1) for _ in range(5)]" << 2 << "Loops";
        QTest::newRow("comment") << "# drop_block('b11', 1)" << 2 << "drop_block('b11', 1) counts";
    }

    void whatTheCompetitionPassesOverIsNoted()
    {
        QFETCH(const QString, code);
        QFETCH(const int, blocks);
        QFETCH(const QString, note);
        const auto [level, warnings] = parsed(reply(call("b31", 5) + code + '\n'));
        QCOMPARE(std::ssize(level.objects), blocks);
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0], "Line 4: " + note);
    }

    void notesAreFewHoweverLongTheReply()
    {
        const QStringList warnings = parsed(reply(call("b11", 0) + call("b11", -1, 5000))).warnings;
        QCOMPARE(warnings.size(), 21);
        VERIFY_CONTAINS(warnings.back(), "4980 more");
    }

    void aBadProgramIsRefusedWithItsLine_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("left") << call("b11", 0) + call("b31", 0) << 2 << "pass a side";
        QTest::newRow("right") << reply(call("b31", 18) + call("b31", 19)) << 4 << "pass a side";
        QTest::newRow("beyond") << call("b11", 20) << 1 << "pass a side";
        QTest::newRow("huge") << "drop_block('b11', 4294967297)" << 1 << "pass a side";
        QTest::newRow("top") << call("b11", 3, 17) << 17 << "pass the top";
        QTest::newRow("tall") << call("b13", 3, 6) << 6 << "pass the top";
        QTest::newRow("wide") << call("b31", 3, 17) << 17 << "pass the top";
        QTest::newRow("b33") << reply(call("b33", 3)) << 3 << "does not exist";
        QTest::newRow("no number") << reply("drop_block('b11', )") << 3 << "lacks the number";
        QTest::newRow("no call") << call("b11", 1) + reply("print(1)") << 3 << "no call";
        QTest::newRow("all skipped") << reply("\ndrop_block('b11', i)") << 4 << "No call counts";
        QTest::newRow("open block") << "Here:\n```\n" + call("b11", 1) << 2 << "not closed";
        QTest::newRow("backtick") << reply("# `x`\n" + call("b11", 1)) << 2 << "backtick";
    }

    void aBadProgramIsRefusedWithItsLine()
    {
        QFETCH(const QString, text);
        QFETCH(const int, line);
        QFETCH(const QString, cause);
        const QString error = errorOf([&] { parsed(text); });
        VERIFY_CONTAINS(error, QString("p.txt:%1: ").arg(line));
        VERIFY_CONTAINS(error, cause);
    }

    void itIsRecognisedByContentHoweverItIsSaved()
    {
        const Scratch scratch;
        const QString text = QString("Let me think…\n").repeated(2000) + reply(call("b31", 4));
        QStringEncoder wide(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& bytes : {text.toUtf8(), "\xEF\xBB\xBF" + text.toUtf8(),
                                        QByteArray(wide(QString(text).replace("\n", "\r\n")))}) {
            const QString path = scratch.create("letter.xml", bytes);
            QCOMPARE(app::kindOfFile(path), app::FileKind::Program);
            const app::OpenedFile file = app::openLevelOrProject(path, nullptr);
            QCOMPARE(file.project.level.objects.size(), 1U);
            QVERIFY(*file.project.storedRules == *app::StoredRules::load("llms4pcg"));
        }
        QCOMPARE(app::kindOf({"a.xml", "<!-- drop_block('b11', 1) --><Level />"}),
                 app::FileKind::Level);
    }

    void aFolderGivesItsProgramsOnlyIfItHasNoLevels()
    {
        const Scratch scratch;
        scratch.write("notes.txt", "Ten trials.");
        const QStringList programs{scratch.create("A_2.txt", call("b11", 1).toUtf8()),
                                   scratch.create("A_10.txt", call("b11", 1).toUtf8())};
        QCOMPARE(app::levelFilesIn({scratch.folder()}), programs);
        const QString level = scratch.create("a.xml", "<Level />");
        QCOMPARE(app::levelFilesIn({scratch.folder()}), QStringList(level));
    }

    void programsGiveTheCompetitionsOwnLevels()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        int compared = 0;
        for (const RecordedLetter& letter : corpusLetters()) {
            if (!letter.program.isEmpty()) {
                QVERIFY2(parsed(letter.program).level ==
                             app::LevelReader::load(letter.path, gameRules()).level,
                         qPrintable(letter.path));
                ++compared;
            }
        }
        QCOMPARE(compared, 82);
    }

    void stabilityIsThatOfUnityForNineteenLettersInTwenty()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        const physics::RuleSet rules = app::RuleSetFile::load("llms4pcg");
        const std::vector<RecordedLetter> letters = corpusLetters();
        const auto equal = std::ranges::count_if(letters, [&](const RecordedLetter& letter) {
            return letter.hasScore(
                physics::scoreStability(app::LevelReader::load(letter.path, rules).level, rules));
        });
        QVERIFY2(20 * equal >= 19 * std::ssize(letters), qPrintable(QString::number(equal)));
    }
};

TOPPLE_SUITE(DropProgramTest)

} // namespace topple::testing

#include "drop_program_test.moc"
