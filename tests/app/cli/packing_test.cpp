#include "app/formats/project/pack_writer.h"
#include "tests/support/cli_driver.h"
#include "tests/support/game_loader.h"
#include "tests/support/levels.h"
#include "tests/support/packs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>

namespace topple::testing {

class PackingTest : public QObject {
    Q_OBJECT

    static QString exported(const CliDriver& cli)
    {
        return QDir(cli.path("out")).entryList(QDir::Files, QDir::Name).join(' ');
    }

    static QString valuesOf(const QJsonValue& entries, const char* key)
    {
        QStringList values;
        for (const auto& entry : entries.toArray()) {
            values << entry.toObject()[key].toString();
        }
        return values.join(' ');
    }

private Q_SLOTS:
    void exportingAFileThatIsCutShortKeepsTheLevelsThatItLost()
    {
        const CliDriver cli;
        const QByteArray whole = app::packBytes(packOfHuts({"A", "B", "C"}));
        cli.write("p.topple", whole);
        cli.run({"export", "p.topple", "-o", "out"});
        const qsizetype third = whole.lastIndexOf("<PackLevel");
        for (const qsizetype length : {third - 100, third}) {
            cli.write("p.topple", whole.left(length));
            cli.run({"export", "p.topple", "-o", "out"});
            QCOMPARE(QDir(cli.path("out")).entryList({"*.xml"}).size(), 3);
        }
    }

    void aPackIsExportedInItsOrderAndAgainInAnother()
    {
        const CliDriver cli;
        cli.writeLevel("hut.xml", hut());
        cli.writeLevel("ledge.xml", pigOnALedge());
        const CliOutcome packed =
            cli.run({"pack", "ledge.xml", "hut.xml", "hut.xml", "-o", "My Pack.topple", "--json"});
        QCOMPARE(valuesOf(packed.json["levels"], "name"), "ledge hut hut 2");
        QCOMPARE(cli.run({"export", "My Pack.topple", "-o", "out"}).status, 0);
        QCOMPARE(exported(cli), "my-pack_01_ledge.xml my-pack_02_hut.xml my-pack_03_hut-2.xml");
        QCOMPARE(cli.read("out/my-pack_02_hut.xml"), cli.read("hut.xml"));
        QCOMPARE(whyTheGameRejects(cli.read("out/my-pack_01_ledge.xml")), QString());

        cli.write("out/level-4.xml", "the game's");
        cli.run({"pack", "hut.xml", "ledge.xml", "-o", "My Pack.topple"});
        const CliOutcome again = cli.run({"export", "My Pack.topple", "-o", "out", "--json"});
        QCOMPARE(exported(cli), "level-4.xml my-pack_01_hut.xml my-pack_02_ledge.xml");
        QCOMPARE(again.json["removed"].toArray().size(), 3);
    }

    void byDifficultyPutsTheEasiestFirst()
    {
        const CliDriver cli;
        physics::Level easy = levelWith({pigAt(1, skin)});
        easy.birds.resize(4, easy.birds.front());
        cli.writeLevel("easy.xml", easy);
        cli.writeLevel("hard.xml", levelWith({pigAt(-3, skin), pigAt(6, skin)}));
        cli.writeLevel("pigless.xml", levelWith({tntAt(1, skin)}));
        const CliOutcome packed = cli.run({"pack", "pigless.xml", "hard.xml", "easy.xml", "-o",
                                           "p.topple", "--by-difficulty", "--json"});
        QCOMPARE(valuesOf(packed.json["levels"], "name"), "easy hard pigless");
        QVERIFY(packed.json["levels"][2]["grade"].isNull());
        QCOMPARE(cli.run({"check", "p.topple#2", "--json"}).json["pigs"], 2);
    }

    void aCommandForOneLevelIsToldWhich()
    {
        const CliDriver cli;
        cli.write("p.topple", app::packBytes(packOfHuts({"First", "Second"})));
        cli.writeLevel("second.xml", numberedHut(1).level);
        const CliOutcome unclear = cli.run({"check", "p.topple"});
        QCOMPARE(unclear.status, 2);
        VERIFY_CONTAINS(unclear.err, "as in p.topple#1");
        VERIFY_CONTAINS(cli.run({"check", "p.topple#3"}).err, "from 1 to 2");
        for (const char* level : {"p.topple#2", "p.topple#second"}) {
            QCOMPARE(cli.run({"convert", level, "copy.xml"}).status, 0);
            QCOMPARE(cli.read("copy.xml"), cli.read("second.xml"));
        }
        VERIFY_CONTAINS(cli.run({"convert", "p.topple#2", "p.topple"}).err, "named twice");
        VERIFY_CONTAINS(cli.run({"pack", "p.topple#2", "-o", "p.topple"}).err, "named twice");
        VERIFY_CONTAINS(cli.run({"pack", "second.xml", "-o", "p.xml"}).err, "end in .topple");
    }

    void aDamagedLevelIsNamedAndTheOthersAreUsed()
    {
        const CliDriver cli;
        const QByteArray whole = app::packBytes(packOfHuts({"A", "B", "C"}));
        cli.write("p.topple", whole);
        cli.run({"export", "p.topple", "-o", "out"});
        cli.write("p.topple", withLevelSpoilt(whole, "B", "</Level>", "<oops"));

        const CliOutcome analysed = cli.run({"analyze", "p.topple", "--no-play", "--json"});
        QCOMPARE(valuesOf(analysed.json["levels"], "level"), "p.topple#1 p.topple#3");
        QCOMPARE(valuesOf(analysed.json["warning_details"], "code"), "damaged-level");
        QCOMPARE(cli.run({"check", "p.topple#B"}).status, 2);

        const CliOutcome written = cli.run({"export", "p.topple", "-o", "out", "--json"});
        QCOMPARE(written.json["left_out"], 1);
        VERIFY_CONTAINS(written.err, "“B” is damaged");
        QCOMPARE(exported(cli), "p_01_a.xml p_02_b.xml p_03_c.xml");
        cli.run({"pack", "p.topple", "-o", "q.topple"});
        QVERIFY(cli.read("q.topple").contains("<oops"));
    }

    void aLevelThatIsBehindItsSketchIsBuiltForTheExport()
    {
        const CliDriver cli;
        cli.write("p.topple", app::packBytes(app::Pack::of(unbuiltSketch())));
        QCOMPARE(cli.run({"export", "p.topple", "-o", "out"}).status, 0);
        QVERIFY(cli.run({"check", "out/p_01.xml", "--json"}).json["blocks"].toInt() > 0);
    }
};

TOPPLE_SUITE(PackingTest)

} // namespace topple::testing

#include "packing_test.moc"
