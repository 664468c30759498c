#include "physics/world/body.h"
#include "tests/support/cli_driver.h"
#include "tests/support/game_loader.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>

namespace topple::testing {

class LettersTest : public QObject {
    Q_OBJECT

    /// They overlap unless they are as short as the competition has them.
    static constexpr const char* twoPlanks = "drop_block('b31', 1)\ndrop_block('b31', 4)\n";
    /// The plank rests on the post with one end, and falls.
    static constexpr const char* overhang = "drop_block('b13', 0)\ndrop_block('b31', 1)\n";

private Q_SLOTS:
    void stabilityCountsBlocksPigsAndTntThatEndElsewhere()
    {
        const CliDriver cli;
        cli.writeLevel("a.xml", levelWith({blockAt("RectSmall", -2, 0.06),
                                           blockAt("RectSmall", 0, 0.2), pigAt(2, 0), tntAt(4, 0),
                                           physics::platformOver({{6, 7}, {0, 1}}, gameRules())}));
        const QJsonObject json = cli.run({"check", "a.xml", "--json"}).json;
        QCOMPARE(json["stability"].toDouble(), 0.75);
        QCOMPARE(json["starting_objects"].toInt(), 4);
        QCOMPARE(json["moving_objects"].toInt(), 1);
        VERIFY_CONTAINS(cli.run({"check", "a.xml"}).out, "Stability: 0.75, with 1 of 4");
        cli.writeLevel("empty.xml", levelWith({}));
        QCOMPARE(cli.run({"check", "empty.xml", "--json"}).json["stability"].toDouble(), 1);
    }

    void aProgramBringsItsRulesUnlessOthersAreChosen()
    {
        const CliDriver cli;
        cli.write("p.txt", twoPlanks);
        QCOMPARE(cli.run({"check", "p.txt"}).status, 0);
        const CliOutcome other = cli.run({"check", "p.txt", "--rules", "science-birds", "--json"});
        QCOMPARE(other.json["overlapping"].toArray().size(), 2);
        cli.write("q.txt", overhang);
        QCOMPARE(cli.run({"pack", ".", "-o", "both.topple"}).status, 0);
        QCOMPARE(cli.run({"check", "both.topple#p"}).status, 0);
        QVERIFY(cli.run({"check", "both.topple#q", "--json"}).json["stability"].toDouble(1) < 1);
    }

    void aReplyIsConvertedOrRefusedWithItsLine()
    {
        const CliDriver cli;
        const CliOutcome done =
            cli.run({"convert", TOPPLE_TEST_DATA "/reply.txt", "u.xml", "--json"});
        QCOMPARE(done.json["warning_details"][0]["code"].toString(), "program-note");
        VERIFY_CONTAINS(cli.read("u.xml"), R"(x="2.36015" y="-3.37995")");
        QCOMPARE(whyTheGameRejects(cli.read("u.xml")), QString());

        cli.write("bad.txt", "```\ndrop_block('b31', 19)\n```");
        const CliOutcome refused = cli.run({"convert", "bad.txt", "bad.xml"});
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.err, "bad.txt:2: drop_block('b31', 19) would pass a side");
        QVERIFY(!cli.names().contains("bad.xml"));
    }

    void theClassifiersPictureIsFittedInsideItsMargin()
    {
        const CliDriver cli;
        cli.write("i.txt", "drop_block('b13', 5)");
        QCOMPARE(cli.run({"render", "i.txt", "--classifier", "-o", "i.png"}).status, 0);
        const QImage image(cli.path("i.png"));
        QCOMPARE(image.size(), QSize(1024, 1024));
        for (const QPoint inside : {QPoint(512, 102), {512, 921}, {390, 512}, {634, 512}}) {
            QCOMPARE(image.pixelColor(inside), Qt::black);
        }
        for (const QPoint outside : {QPoint(512, 97), {512, 926}, {365, 512}, {659, 512}}) {
            QCOMPARE(image.pixelColor(outside), Qt::white);
        }
        QCOMPARE(cli.run({"render", "i.txt", "--classifier", "-o", "i.svg"}).status, 2);
        QCOMPARE(
            cli.run({"render", "i.txt", "--classifier", "--width", "99", "-o", "j.png"}).status, 2);
    }
};

TOPPLE_SUITE(LettersTest)

} // namespace topple::testing

#include "letters_test.moc"
