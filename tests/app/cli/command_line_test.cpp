#include "app/formats/game/level_writer.h"
#include "tests/support/cli_driver.h"
#include "tests/support/game_loader.h"
#include "tests/support/hand.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QSvgRenderer>

namespace topple::testing {

class CommandLineTest : public QObject {
    Q_OBJECT

    using Outcome = CliOutcome;

    Outcome run(const QStringList& arguments) { return m_scratch->run(arguments); }

    std::unique_ptr<CliDriver> m_scratch;
    KnownPicture m_drawing = drawByHand(randomTowers(2), {}, 2);

private Q_SLOTS:
    void init()
    {
        m_scratch = std::make_unique<CliDriver>();
        QVERIFY(m_drawing.image.save(m_scratch->path("skizze ü.png")));
    }

    void traces()
    {
        const Outcome outcome = run({"trace", "skizze ü.png", "--json"});
        QCOMPARE(outcome.status, 0);
        Rects found;
        for (const QJsonValue box : outcome.json["rectangles"].toArray()) {
            found.push_back(
                {box[0].toDouble(), box[1].toDouble(), box[2].toDouble(), box[3].toDouble()});
        }
        QCOMPARE(countMatches(m_drawing.rectangles, found), std::ssize(m_drawing.rectangles));
        QCOMPARE(outcome.json["warnings"], QJsonArray());

        const QString inside = QString("%1,%2").arg(found[0].x + 10).arg(found[0].y + 10);
        QCOMPARE(run({"trace", "--flip", inside, "skizze ü.png"}).out.count('\n'),
                 std::ssize(found) - 1);
    }

    void buildsALevelThatChecksAsAtRest()
    {
        const Outcome built =
            run({"build", "skizze ü.png", "-o", "level.xml", "--preview", "level.png", "--json"});
        QCOMPARE(built.status, 0);
        QVERIFY(built.json["likeness"].toDouble() > 0.7 &&
                built.json["similarity"].toDouble(1) <= 0);
        QCOMPARE(built.json["props"], 0);
        QCOMPARE(whyTheGameRejects(m_scratch->read("level.xml")), "");
        QCOMPARE(QImage(m_scratch->path("level.png")).size(), QSize(1600, 900));

        const Outcome checked = run({"check", "level.xml", "--json"});
        QCOMPARE(checked.status, 0);
        QCOMPARE(checked.json["verdict"], "at-rest");
        QCOMPARE(checked.json["equilibrium"], true);
        QCOMPARE(checked.json["blocks"].toInt(), m_scratch->read("level.xml").count("<Block "));
        QCOMPARE(checked.json["blocks"], built.json["blocks"]);
        QVERIFY(checked.json["pigs"].toInt() > 0 && checked.json["birds"].toInt() > 0);
    }

    void givesTheSameBytesWhateverTheJobs()
    {
        run({"build", "skizze ü.png", "-o", "one.xml", "--jobs", "1", "--seed", "7"});
        run({"build", "skizze ü.png", "-o", "many.xml", "--jobs", "4", "--seed", "7"});
        run({"build", "skizze ü.png", "-o", "other.xml", "--seed", "8"});
        QVERIFY(!m_scratch->read("one.xml").isEmpty() && !m_scratch->read("other.xml").isEmpty());
        QCOMPARE(m_scratch->read("one.xml"), m_scratch->read("many.xml"));
        QVERIFY(m_scratch->read("one.xml") != m_scratch->read("other.xml"));
    }

    void passesTheSettingsOn()
    {
        run({"build", "skizze ü.png", "-o", "usual.xml", "--bare", "--scale", "max", "--rules",
             "classic"});
        QVERIFY(m_scratch->read("usual.xml").contains("RectBig") ||
                m_scratch->read("usual.xml").contains("RectFat"));
        const Outcome outcome =
            run({"build", "--without", "rectbig,RectFat", "skizze ü.png", "-o", "level.xml",
                 "--bare", "--scale", "max", "--rules", "classic", "--json"});
        QCOMPARE(outcome.json["pigs"], 0);
        QVERIFY(!m_scratch->read("level.xml").contains("RectBig") &&
                !m_scratch->read("level.xml").contains("RectFat"));
    }

    void answersNoWithStatus1()
    {
        m_scratch->writeLevel("falls.xml", levelWith({blockAt("RectFat", 0, 3), tntAt(4, skin)}));
        const Outcome checked = run({"check", "falls.xml", "--json"});
        QCOMPARE(checked.status, 1);
        QCOMPARE(checked.json["verdict"], "collapses");
        QCOMPARE(checked.json["moved"], QJsonArray{0});
        QCOMPARE(checked.json["tnt"], 1);
        QCOMPARE(
            run({"build", "skizze ü.png", "-o", "level.xml", "--without",
                 "SquareHole,RectFat,SquareSmall,SquareTiny,RectTiny,RectSmall,RectMedium,RectBig"})
                .status,
            1);
    }

    void renders()
    {
        m_scratch->writeLevel("hut.xml", hut());
        QCOMPARE(run({"render", "hut.xml", "-o", "hut.svg"}).status, 0);
        QVERIFY(QSvgRenderer(m_scratch->path("hut.svg")).isValid());
        QCOMPARE(run({"render", "hut.xml", "-o", "hut.png", "--close-up", "--width", "300",
                      "--height", "200"})
                     .status,
                 0);
        const QImage picture(m_scratch->path("hut.png"));
        QCOMPARE(picture.size(), QSize(300, 200));
        // Sky above, and the pink pig in the middle near the ground.
        QVERIFY(picture.pixelColor(5, 5).blue() > 200);
        QVERIFY(picture.pixelColor(150, 130).red() > picture.pixelColor(150, 130).green() + 30);
    }

    void convertsBothWays()
    {
        m_scratch->writeLevel("hut.xml", hut());
        m_scratch->write("fork.xml", m_scratch->read("hut.xml").replace(
                                         "</GameObjects>", "<Trigger x='0' y='0'></GameObjects>"));
        QCOMPARE(run({"convert", "fork.xml", "hut.topple"}).status, 0);
        VERIFY_CONTAINS(m_scratch->read("hut.topple"), "<Trigger");
        QCOMPARE(run({"check", "hut.topple"}).status, 0);
        const Outcome back = run({"convert", "hut.topple", "back.xml", "--json"});
        VERIFY_CONTAINS(back.json["warnings"].toArray().last().toString(), "Trigger");
        QCOMPARE(m_scratch->read("back.xml"), m_scratch->read("hut.xml"));
    }

    void warnsWhereMoreIsPinnedThanWasAskedFor()
    {
        QCOMPARE(run({"build", "skizze ü.png", "-o", "two.xml", "--pigs", "2"}).status, 0);
        QCOMPARE(run({"convert", "two.xml", "two.topple"}).status, 0);
        const auto furnished = [this](const QString& input) {
            return run({"furnish", input, "-o", "one.xml", "--pigs", "1", "--json"}).json;
        };
        QCOMPARE(furnished("two.xml").value("warnings"), QJsonArray());
        const QJsonObject pinned = furnished("two.topple");
        QCOMPARE(pinned.value("pigs"), 2);
        QCOMPARE(pinned.value("warning_details")[0]["code"], "pins-kept");
    }

    void warnsOfAnOlderSolutionBesideANewLevel()
    {
        m_scratch->writeLevel("hut.xml", hut());
        m_scratch->write("level.solution.json", "another level's");
        const auto firstWarningOf = [this](const QStringList& arguments) {
            return run(arguments).json.value("warning_details")[0]["code"].toString();
        };
        QCOMPARE(firstWarningOf({"build", "skizze ü.png", "-o", "level.xml", "--json"}),
                 "stale-solution");
        const QStringList convert{"convert", "hut.xml", "level.xml", "--json"};
        QCOMPARE(firstWarningOf(convert), "stale-solution");
        // This time nothing changes.
        QCOMPARE(run(convert).json.value("warnings"), QJsonArray());
        QCOMPARE(m_scratch->read("level.solution.json"), "another level's");
    }

    void refusesInOneLineAndHarmsNothing_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QStringList& arguments,
                            const QString& message) {
            QTest::newRow(name) << arguments << message;
        };
        row("no command", {}, "A command is required");
        row("unknown flag", {"check", "kept.xml", "--wrong"}, "--wrong");
        row("no output", {"build", "skizze ü.png"}, "--output is required");
        row("bad scale", {"build", "skizze ü.png", "-o", "kept.xml", "--scale", "huge"}, "huge");
        row("bad style", {"build", "skizze ü.png", "-o", "kept.xml", "--style", "gothic"},
            "gothic");
        row("scale of another style",
            {"build", "skizze ü.png", "-o", "kept.xml", "--style", "frame", "--scale", "max"},
            "--style paper");
        row("correction of the paper's reading",
            {"trace", "skizze ü.png", "--style", "paper", "--correct", "1,1,pig"}, "--flip");
        row("bad seed", {"build", "skizze ü.png", "-o", "kept.xml", "--seed", "-1"}, "--seed");
        row("bad detail", {"build", "skizze ü.png", "-o", "kept.xml", "--detail", "nan"},
            "--detail");
        row("bad block", {"build", "skizze ü.png", "-o", "kept.xml", "--without", "Cube"}, "Cube");
        row("bad rules", {"build", "skizze ü.png", "-o", "kept.xml", "--rules", "none"},
            "no such rule set");
        row("missing", {"build", "none.png", "-o", "kept.xml"}, "none.png: There is no such file");
        row("blank", {"build", "blank.png", "-o", "kept.xml"}, "blank.png: The page is blank");
        row("no image", {"trace", "kept.xml"}, "kept.xml: This is not a picture");
        row("cut short", {"build", "cut.png", "-o", "kept.xml"},
            "cut.png: The picture is cut short");
        row("no folder", {"build", "skizze ü.png", "-o", "kept.xml", "--preview", "none/a.png"},
            "folder does not exist");
        row("over its input", {"build", "blank.png", "-o", "./blank.png"}, "would be overwritten");
        row("no level", {"render", "blank.png", "-o", "new.png"}, "not a Science Birds level");
        row("bad ending", {"convert", "kept.xml", "new.txt"}, "must end in");
    }

    void refusesInOneLineAndHarmsNothing()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, message);
        QImage blank(200, 200, QImage::Format_RGB32);
        blank.fill(Qt::white);
        blank.save(m_scratch->path("blank.png"));
        m_scratch->write("cut.png", m_scratch->read("skizze ü.png").left(900));
        m_scratch->write("kept.xml", "as it was");
        const QStringList before = m_scratch->names();

        const Outcome outcome = run(arguments);
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, message);
        QCOMPARE(outcome.err.count('\n'), 1);
        QCOMPARE(outcome.out, "");
        QCOMPARE(m_scratch->names(), before);
        QCOMPARE(m_scratch->read("kept.xml"), "as it was");
    }

    void reportsErrorsAsJsonToo()
    {
        VERIFY_CONTAINS(run({"check", "none.xml", "--json"}).json["error"].toString(),
                        "no such file");
    }

    void everyCommandHasHelp()
    {
        for (const char* command : {"trace", "build", "check", "convert", "render"}) {
            const Outcome outcome = run({command, "--help"});
            QCOMPARE(outcome.status, 0);
            VERIFY_CONTAINS(outcome.out, "--json");
        }
    }

    void failsIfItsResultCannotBeWritten()
    {
        m_scratch->writeLevel("hut.xml", hut());
        QProcess process;
        process.setStandardOutputFile("/dev/full");
        process.start(TOPPLE_CLI, {"check", m_scratch->path("hut.xml")});
        QVERIFY(process.waitForFinished(-1));
        QCOMPARE(process.exitCode(), 2);
        VERIFY_CONTAINS(process.readAllStandardError(), "standard output");
    }

    void everyCorpusSketchGivesALevelAtRest()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const LabelledSketch& labelled : corpusSketches()) {
            QCOMPARE(run({"build", labelled.path, "-o", "level.xml"}).status, 0);
            QCOMPARE(whyTheGameRejects(m_scratch->read("level.xml")), "");
            QVERIFY2(run({"check", "level.xml"}).status == 0, qPrintable(labelled.name));
        }
    }
};

TOPPLE_SUITE(CommandLineTest)

} // namespace topple::testing

#include "command_line_test.moc"
