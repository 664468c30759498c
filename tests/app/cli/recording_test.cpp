#include "tests/support/cli_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>

namespace topple::testing {

class RecordingTest : public QObject {
    Q_OBJECT

    static std::vector<QJsonObject> linesIn(const QByteArray& bytes)
    {
        std::vector<QJsonObject> lines;
        for (const QByteArray& line : bytes.chopped(1).split('\n')) {
            lines.push_back(QJsonDocument::fromJson(line).object());
        }
        return lines;
    }

    /// The entries of that list in all lines.
    static std::vector<QJsonObject> allOf(const char* list, const std::vector<QJsonObject>& lines)
    {
        std::vector<QJsonObject> entries;
        for (const QJsonObject& line : lines) {
            for (const QJsonValue entry : line[list].toArray()) {
                entries.push_back(entry.toObject());
            }
        }
        return entries;
    }

    static void writeWonGame(const CliDriver& cli)
    {
        cli.writeLevel("a.xml",
                       levelWith({blockAt("RectSmall", -3, 0), pigAt(0, 0), tntAt(0.6, 0)}));
        QCOMPARE(cli.run({"solve", "a.xml", "--quick", "-o", "s.json"}).status, 0);
    }

    static QStringList filesIn(const QString& folder)
    {
        return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

private Q_SLOTS:
    void eachStepHasALineAndTheLastIsTheResult()
    {
        const CliDriver cli;
        writeWonGame(cli);
        const QJsonObject result =
            cli.run({"replay", "a.xml", "s.json", "--states", "s.jsonl", "--json"}).json;
        const std::vector<QJsonObject> lines = linesIn(cli.read("s.jsonl"));
        QCOMPARE(std::ssize(lines), result["steps"].toInt() + 1);
        for (int step = 0; step < std::ssize(lines); ++step) {
            QCOMPARE(lines[step].keys(), lines.front().keys());
            QCOMPARE(lines[step]["step"].toInt(), step);
            QCOMPARE(lines[step]["objects"][1]["kind"].toString(), "pig");
            QCOMPARE(lines[step]["outcome"].toString(),
                     step == result["steps"].toInt() ? "won" : "open");
        }
        QCOMPARE(lines.front()["version"].toInt(), 1);
        QCOMPARE(lines.front()["objects"][0]["x"].toDouble(), -3);
        QCOMPARE(lines.front()["waiting"].toArray(), QJsonArray{"BirdRed"});
        for (const char* key : {"score", "pigs_left", "birds_used"}) {
            QCOMPARE(lines.back()[key], result[key]);
        }

        QList<int> destroyed;
        for (const QJsonObject& event : allOf("events", lines)) {
            if (event["kind"] == "destroyed") {
                destroyed << event["object"].toInt();
            }
        }
        for (const QJsonObject& object : allOf("objects", {lines.back()})) {
            QCOMPARE(destroyed.count(object["id"].toInt()), object["alive"].toBool() ? 0 : 1);
        }
    }

    void birdsKeepIdsOfTheirOwnThroughALostGame()
    {
        const CliDriver cli;
        physics::Level level = levelWith({pigAt(8, 0)});
        level.birds = {{"BirdBlue"}, {"BirdRed"}};
        cli.writeLevel("a.xml", level);
        cli.write("s.json", R"({"shots": [{"angle": 60, "power": 0.6, "tap": 1},
                                          {"angle": 170, "power": 0.3}]})");
        QCOMPARE(cli.run({"replay", "a.xml", "s.json", "--states", "s.jsonl"}).status, 1);
        const std::vector<QJsonObject> lines = linesIn(cli.read("s.jsonl"));
        QSet<QString> birds;
        for (const QJsonObject& bird : allOf("birds", lines)) {
            birds << bird["type"].toString() + QString::number(bird["id"].toInt());
        }
        QCOMPARE(birds, QSet<QString>({"BirdBlue1", "BirdBlue2", "BirdBlue3", "BirdRed4"}));
        QStringList kinds;
        for (const QJsonObject& event : allOf("events", lines)) {
            kinds << event["kind"].toString();
        }
        kinds.removeAll("strike");
        QCOMPARE(kinds.join(' '), "launch power spent spent spent launch spent");
        QCOMPARE(lines.back()["outcome"].toString(), "lost");
    }

    void framesShowTheStatesThroughACameraThatHoldsStill()
    {
        const CliDriver cli;
        writeWonGame(cli);
        const QJsonObject result =
            cli.run({"replay", "a.xml", "s.json", "--frames", "f", "--states", "f/s.jsonl",
                     "--every", "50", "--width", "640", "--json"})
                .json;
        const QStringList names = QDir(cli.path("f")).entryList({"*.png"}, QDir::Files, QDir::Name);
        QCOMPARE(names.size(), (result["steps"].toInt() + 49) / 50 + 1);
        QCOMPARE(names.size(), result["frame_count"].toInt());
        const QImage first(cli.path("f/" + names.front()));
        const QImage last(cli.path("f/" + names.back()));
        QCOMPARE(first.size(), QSize(640, 450));
        QCOMPARE(first.copy(0, 440, 640, 10), last.copy(0, 440, 640, 10));

        const QJsonValue pig = linesIn(cli.read("f/s.jsonl")).front()["objects"][1];
        const QJsonValue view = result["view"];
        const double zoom = 640 / (view["right"].toDouble() - view["left"].toDouble());
        const QPointF place(pig["x"].toDouble() - view["left"].toDouble(),
                            view["top"].toDouble() - pig["y"].toDouble());
        QVERIFY(first.pixel((place * zoom).toPoint()) != last.pixel((place * zoom).toPoint()));
    }

    void aShorterRunRemovesOldFramesAndNothingElse()
    {
        const CliDriver cli;
        writeWonGame(cli);
        const QStringList replay{"replay", "a.xml", "s.json", "--frames", "f", "--every"};
        cli.run(replay + QStringList{"20"});
        QVERIFY(filesIn(cli.path("f")).size() > 2);
        for (const char* name : {"f/frame-7.png", "f/frame-000007.png.bak", "f/mine.png"}) {
            cli.write(name, "mine");
        }
        QCOMPARE(cli.run(replay + QStringList{"100000"}).status, 0);
        QCOMPARE(filesIn(cli.path("f")).join(' '),
                 "frame-000000.png frame-000001.png frame-000007.png.bak frame-7.png mine.png");
    }

    void aRunThatFailsLeavesTheLastOne()
    {
        const CliDriver cli;
        writeWonGame(cli);
        const QStringList replay{"replay", "a.xml",    "s.json",    "--frames",
                                 "f",      "--states", "f/s.jsonl", "--every"};
        cli.run(replay + QStringList{"100"});
        const QStringList names = filesIn(cli.path("f"));
        const QByteArray states = cli.read("f/s.jsonl");
        CliOutcome failed;
        withDiskFullAt(states.size() / 2, [&] { failed = cli.run(replay + QStringList{"50"}); });
        QCOMPARE(failed.status, 2);
        QCOMPARE(filesIn(cli.path("f")), names);
        QCOMPARE(cli.read("f/s.jsonl"), states);
    }

    void badOutputsAreRefused()
    {
        const CliDriver cli;
        writeWonGame(cli);
        cli.write("s.jsonl", cli.read("s.json"));
        const QStringList names = cli.names();
        const auto refusalOf = [&](const QStringList& flags) {
            const CliOutcome outcome = cli.run(QStringList{"replay", "a.xml", "s.jsonl"} + flags);
            return outcome.status == 2 ? outcome.err : QString();
        };
        VERIFY_CONTAINS(refusalOf({"--states", "s.jsonl"}), "named twice");
        VERIFY_CONTAINS(refusalOf({"--states", "s.json"}), "must end in .jsonl");
        VERIFY_CONTAINS(refusalOf({"--states", "no/s.jsonl"}), "does not exist");
        VERIFY_CONTAINS(refusalOf({"--frames", "a.xml"}), "not a folder");
        VERIFY_CONTAINS(refusalOf({"--every", "2"}), "need --frames");
        QCOMPARE(cli.names(), names);
    }
};

TOPPLE_SUITE(RecordingTest)

} // namespace topple::testing

#include "recording_test.moc"
