#include "app/formats/game/level_folder.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "physics/world/body.h"
#include "tests/support/game_loader.h"
#include "tests/support/levels.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace topple::testing {

class LevelFileTest : public QObject {
    Q_OBJECT

    static QString clean()
    {
        return R"(<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Birds>
    <Bird type="BirdRed" />
  </Birds>
  <Slingshot x="-8" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="wood" x="3.25" y="-3.27" rotation="0" note="Grüße &amp; &lt;b&gt;" />
    <Pig type="BasicSmall" material="" x="3" y="-2.815" rotation="0" />
    <TNT type="" x="5" y="-3.155" rotation="0" />
    <Platform type="Platform" material="" x="6" y="1" rotation="0" scaleX="3" scaleY="1" />
  </GameObjects>
</Level>
)";
    }

    static QString cleanWithScore()
    {
        return clean().replace("  <Birds>", "  <Score highScore=\"0\" />\n  <Birds>");
    }

    static app::LoadedLevel parse(const QByteArray& bytes)
    {
        return app::LevelReader::parse({"level.xml", bytes}, gameRules());
    }

    static app::ExportedLevel exported(const physics::Level& level)
    {
        return app::LevelWriter::forGame(level, gameRules());
    }

private Q_SLOTS:
    void writesBackWhatItReads()
    {
        const app::ExportedLevel file = exported(parse(clean().toUtf8()).level);
        QCOMPARE(QString::fromUtf8(file.bytes), cleanWithScore().replace("&gt;", ">"));
        QVERIFY(file.warnings.empty());
    }

    void theLoaderModelRejectsWhatTheGameDoes()
    {
        const auto good = cleanWithScore;
        QCOMPARE(whyTheGameRejects(good().toUtf8()), "");
        for (const QString& broken :
             {clean(), good().remove('\n'), good().replace("\"BirdRed\" />", "\"BirdRed\"></Bird>"),
              good().replace("wood", "Wood"), good().replace("<Birds>", "<Birds>\n<!-- -->"),
              good().replace("width=\"2\"", "width=\"2.0\"")}) {
            QVERIFY(!whyTheGameRejects(broken.toUtf8()).isEmpty());
        }
    }

    void writesEmptyListsOnTwoLinesAndNoExponents()
    {
        QCOMPARE(whyTheGameRejects(exported(physics::emptyLevel(gameRules())).bytes), "");
        QCOMPARE(whyTheGameRejects(exported(levelWith({{.type = "RectFat",
                                                        .material = "ice",
                                                        .pose = {{1e-7, 1e3}, 1e-9}}}))
                                       .bytes),
                 "");
    }

    void writesDecimalPointsUnderAnyLocale()
    {
        QLocale::setDefault(QLocale::German);
        const QByteArray bytes = exported(parse(clean().toUtf8()).level).bytes;
        QLocale::setDefault(QLocale::c());
        VERIFY_CONTAINS(bytes, "x=\"3.25\"");
    }

    void readsEveryDialect_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QString& text) {
            QTest::newRow(name) << text.toUtf8();
        };
        const auto encoded = [](QStringConverter::Encoding encoding, bool hasMark) -> QByteArray {
            return QStringEncoder(encoding, hasMark ? QStringConverter::Flag::WriteBom
                                                    : QStringConverter::Flag::Default)
                .encode(clean());
        };
        row("unclosed tags",
            clean().replace("\"30\" />", "\"30\">").replace("\"-2.5\" />", "\"-2.5\">"));
        row("closing tags", clean()
                                .replace("\"BirdRed\" />", "\"BirdRed\"></Bird>")
                                .replace("\"30\" />", "\"30\"></Camera>"));
        row("false declaration", clean().replace("utf-8", "utf-16"));
        row("no declaration", clean().section('\n', 1));
        row("blank lines first", "\n\n  " + clean());
        row("spaces", clean().replace("width=\"2\"", "width = \" 2 \""));
        row("one line", clean().remove('\n'));
        row("CRLF", clean().replace('\n', "\r\n"));
        row("single quotes", clean().replace('"', '\''));
        row("decimal commas", clean().replace("3.25", "3,25").replace("-2.5", "-2,5"));
        row("exponents", clean().replace("3.25", "+3.25E0"));
        row("defaults",
            clean().remove(" rotation=\"0\"").remove(" scaleY=\"1\"").remove(" material=\"\""));
        row("fillers", clean()
                           .replace("material=\"\"", "material=\"None\"")
                           .replace("type=\"\"", "type=\"TNT\""));
        row("letter case", clean()
                               .replace(R"(<Block type="RectFat" material="wood" x)",
                                        R"(<BLOCK Type="rectfat" Material="WOOD" X)")
                               .replace("</Birds>", "</birds>")
                               .replace("<Level", "<level"));
        row("nested in Birds", clean().remove("</Birds>").replace("</Level>", "</Birds></Level>"));
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, true);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, true);
        QTest::newRow("UTF-16 without a mark") << encoded(QStringConverter::Utf16LE, false);
        QTest::newRow("UTF-16, big-endian") << encoded(QStringConverter::Utf16BE, true);
        QTest::newRow("UTF-32") << encoded(QStringConverter::Utf32LE, true);
        QTest::newRow("Windows-1252") << clean().toLatin1();
    }

    void readsEveryDialect()
    {
        QFETCH(QByteArray, bytes);
        QVERIFY(bytes != clean().toUtf8());
        QVERIFY(parse(bytes).level == parse(clean().toUtf8()).level);
        QVERIFY(parse(bytes).warnings.empty());
    }

    void readsTheCodePageThatIsDeclared()
    {
        const QByteArray bytes = clean()
                                     .replace("utf-8", "Shift_JIS")
                                     .toLatin1()
                                     .replace("Gr\xFC\xDF"
                                              "e &amp; &lt;b&gt;",
                                              "\x93\xFA\x96\x7B");
        QCOMPARE(parse(bytes).level.objects[0].extras.attributes.at(0).second, "日本");
    }

    void keepsWhatItDoesNotKnowAndNamesWhatAnExportLeavesOut()
    {
        const QString text =
            clean()
                .replace("<Birds>",
                         R"(<Score highScore="7"/><Birds><!-- a <note> --><Bird type="BirdPink"/>)")
                .replace(
                    "</GameObjects>",
                    R"(<Trigger type="T" x="1" y="2"><Then/></Trigger><Block type="Dome" material="wood" x="0" y="0"/></GameObjects><Wind/>)");
        const app::LoadedLevel loaded = parse(text.toUtf8());
        QCOMPARE(loaded.level.objects.size(), 6U);
        QCOMPARE(loaded.level.objects[4].kind, physics::ObjectKind::Foreign);
        QCOMPARE(loaded.warnings.size(), 2);

        const app::ExportedLevel file = exported(loaded.level);
        QCOMPARE(whyTheGameRejects(file.bytes), "");
        for (const char* kept : {"<Score highScore=\"7\" />", "<Wind />", "a <note>"}) {
            VERIFY_CONTAINS(file.bytes, kept);
        }
        for (const char* named : {"Trigger", "Dome", "BirdPink"}) {
            VERIFY_CONTAINS(file.warnings.join('\n'), named);
            QVERIFY(!file.bytes.contains(named));
        }
    }

    void everyExportHasOneScore_data()
    {
        QTest::addColumn<QString>("own");
        QTest::addColumn<QString>("exportedScore");
        QTest::newRow("none") << "" << "0";
        QTest::newRow("its own") << "<score HighScore=' 12'/>" << "12";
        QTest::newRow("two") << "<Score highScore='7'/><Score highScore='8'/>" << "7";
        QTest::newRow("no number") << "<Score highScore='many'/>" << "0";
        QTest::newRow("no attribute") << "<Score/>" << "0";
    }

    void everyExportHasOneScore()
    {
        QFETCH(QString, own);
        QFETCH(QString, exportedScore);
        const QString text = clean().replace("</GameObjects>", "</GameObjects>" + own);
        const QByteArray file = exported(parse(text.toUtf8()).level).bytes;
        QCOMPARE(whyTheGameRejects(file), "");
        QCOMPARE(file.toLower().count("<score"), 1);
        VERIFY_CONTAINS(file, "<Score highScore=\"" + exportedScore + "\" />");
        QCOMPARE(exported(parse(file).level).bytes, file);
    }

    void refusesWithTheLine_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("cut in a tag")
            << clean().left(clean().indexOf("y=\"-2.815")) << "level.xml:10: The file is cut short";
        QTest::newRow("cut after a tag")
            << clean().left(clean().indexOf("<TNT")) << "level.xml:10: The file is cut short";
        QTest::newRow("no end") << clean().remove("</Level>")
                                << "level.xml:13: The file is cut short";
        QTest::newRow("not a number") << clean().replace("3.25", "three")
                                      << "level.xml:9: x=\"three\" is not a finite number";
        QTest::newRow("NaN") << clean().replace("3.25", "NaN")
                             << "level.xml:9: x=\"NaN\" is not a finite";
        QTest::newRow("infinite") << clean().replace("scaleX=\"3\"", "scaleX=\"1e999\"")
                                  << "level.xml:12: scaleX";
        QTest::newRow("far out") << clean().replace("3.25", "1e9")
                                 << "level.xml:9: x=\"1e9\" is out of range";
        QTest::newRow("no place") << clean().remove("x=\"5\"")
                                  << "level.xml:11: <TNT> needs a number for x";
        QTest::newRow("broken") << clean().replace("\"wood\"", "wood")
                                << "level.xml:9: The XML is broken";
        QTest::newRow("other XML") << "<html></html>" << "This is not a Science Birds level";
        QTest::newRow("prose") << "Dear reader" << "This is not a Science Birds level";
        QTest::newRow("two levels") << clean() + "<Level/>" << "A file holds one level";
        QTest::newRow("deep") << "<Level>" + QString("<a>").repeated(100'000) +
                                     QString("</a>").repeated(100'000) + "</Level>"
                              << "nested deeper";
        QTest::newRow("crowded") << clean().replace("<TNT",
                                                    QString("<TNT x='0' y='0'/>").repeated(20'000) +
                                                        "<TNT")
                                 << "limit of 20000 objects";
    }

    void refusesWithTheLine()
    {
        QFETCH(QString, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { parse(text.toUtf8()); }), message);
    }

    void takesAsManyObjectsAsTheLimitSays()
    {
        const QByteArray objects = QByteArray("<TNT x='0' y='0'/>").repeated(20'000);
        const physics::Level level =
            parse("<Level><GameObjects>" + objects +
                  "</GameObjects><Birds><Bird type='BirdRed'/></Birds></Level>")
                .level;
        QCOMPARE(level.objects.size(), 20'000);
        QCOMPARE(level.birds.size(), 1);
    }

    void findsTheNextFreeName()
    {
        Scratch scratch;
        QCOMPARE(app::nextFreeLevelPath(scratch.folder()), scratch.path("level-04.xml"));
        for (const char* name : {"level-4.xml", "LEVEL-05.XML", "level-07.xml"}) {
            scratch.write(name, "taken");
        }
        QCOMPARE(app::nextFreeLevelPath(scratch.folder()), scratch.path("level-06.xml"));
        scratch.write("level-06.solution.json", "another level's");
        QCOMPARE(app::nextFreeLevelPath(scratch.folder()), scratch.path("level-08.xml"));
    }

    void everyCorpusLevelSurvivesARoundTrip()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const QString& path : corpusLevels()) {
            physics::Level level = app::LevelReader::load(path, gameRules()).level;
            const app::ExportedLevel file = exported(level);
            const bool hadUnknowns =
                std::erase_if(level.objects, [](const physics::LevelObject& object) {
                    return !physics::bodyOf(object, gameRules());
                }) > 0;
            QVERIFY2(whyTheGameRejects(file.bytes).isEmpty(), qPrintable(path));
            QVERIFY2(parse(file.bytes).level == level, qPrintable(path));
            QCOMPARE(file.warnings.empty(), !hadUnknowns);
        }
    }
};

TOPPLE_SUITE(LevelFileTest)

} // namespace topple::testing

#include "level_file_test.moc"
