#include "tests/support/agent_client.h"
#include "tests/support/levels.h"
#include "tests/support/servers.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace topple::testing {

class GroundTruthTest : public QObject {
    Q_OBJECT

    static physics::Level oneOfEach()
    {
        physics::Level level = openPig();
        level.birds = {{"BirdYellow"}, {"BirdWhite"}};
        level.objects = {physics::platformOver({{3.5, 7}, {2.5, 6}}, gameRules()), tntAt(2, skin),
                         blockAt("RectFat", 4, skin), blockAt("TriangleHole", 6, skin),
                         pigAt(8, skin)};
        level.objects[3].material = "ice";
        return level;
    }

    static Truth firstTruthOf(const app::serving::Programme& programme, int id = 62)
    {
        const LocalServer local(programme);
        AgentClient client(local.port());
        client.begin();
        return client.askTruth(id);
    }

private Q_SLOTS:
    void theSlingshotAndTheGroundAreWhereTheGameHasThem()
    {
        const Truth truth = firstTruthOf(programmeOf({openPig()}));
        QCOMPARE(truth.outline("Slingshot"),
                 QPolygon({{92, 286}, {92, 248}, {104, 248}, {104, 286}}));
        VERIFY_CONTAINS(truth.text, R"("label":"Ground","yindex":286,"colormap":[])");
        QVERIFY(truth.outline("bird").boundingRect().contains(97, 252));
    }

    void thingsComeInTheGamesOrderWithItsLabelsAndNumbers()
    {
        const Truth truth = firstTruthOf(programmeOf({oneOfEach()}));
        QCOMPARE(truth.labels().join(' '),
                 "Ground Slingshot pig_basic_small_1 bird_yellow_1 bird_white_1 ice_triang_hole_1 "
                 "wood_rect_fat_1 TNT Platform");
        QCOMPARE(truth.outline("Platform"),
                 QPolygon({{384, 176}, {384, 112}, {448, 112}, {448, 176}}));
        QCOMPARE(QJsonValue(truth.feature("ice"))["geometry"]["coordinates"].toArray().size(), 2);
        VERIFY_CONTAINS(truth.text, R"([{"color":125,"percent":1.0}],"currentLife":2})");
        VERIFY_CONTAINS(truth.text, R"([{"color":36,"percent":1.0}],"currentLife":3.402823E+38})");
        QVERIFY(!QString(truth.text).contains(QRegularExpression(R"(\[-?\d+\.|\.\d+\])")));
        QSet<int> ids;
        for (const QJsonValue feature : truth.features()) {
            ids << feature["properties"]["id"].toString().toInt();
        }
        QCOMPARE(ids.size(), truth.features().size());
    }

    void aHollowSquareHasItsHoleThoughItCollidesAsIfSolid()
    {
        physics::Level level = openPig();
        level.objects.push_back(blockAt("SquareHole", 4, skin));
        const Truth truth = firstTruthOf(programmeOf({level}));
        QCOMPARE(QJsonValue(truth.feature("wood_square_hole"))["geometry"]["coordinates"]
                     .toArray()
                     .size(),
                 2);
    }

    void aThingKeepsItsIdAndTheNextBirdIsLoaded()
    {
        const LocalServer local(programmeOf({oneOfEach()}));
        AgentClient client(local.port());
        QVERIFY(client.begin());
        const Truth before = client.askTruth();
        QCOMPARE(before.outline("bird_white").boundingRect().bottom(), 286);
        QVERIFY(client.shoot(missingRelease));
        const Truth after = client.askTruth();
        QVERIFY(!after.labels().contains("bird_yellow_1"));
        QVERIFY(after.outline("bird_white").boundingRect().contains(97, 252));
        QCOMPARE(after.feature("bird")["properties"], before.feature("bird_white")["properties"]);
    }

    void outsideDevModeThingsAreNamelessAndNoisy()
    {
        app::serving::Programme programme = programmeOf({oneOfEach()});
        programme.isDev = false;
        const Truth truth = firstTruthOf(programme);
        QCOMPARE(truth.labels().join(' '), "Ground Slingshot" + QString(" Object").repeated(7));
        QVERIFY(!truth.text.contains("currentLife"));
        QCOMPARE(firstTruthOf(programme, 64).text, truth.text);
        programme.seed = 2;
        QVERIFY(firstTruthOf(programme).text != truth.text);
    }

    void noiseMovesWholeOutlinesALittleAndSparesBirds()
    {
        const LocalServer local(programmeOf({oneOfEach()}));
        AgentClient client(local.port());
        QVERIFY(client.begin());
        const Truth exact = client.askTruth();
        QSet<QPoint> shifts;
        for (int look = 0; look < 50; ++look) {
            const Truth noisy = client.askTruth(64);
            const QPoint shift = noisy.outline("pig")[0] - exact.outline("pig")[0];
            QVERIFY(shift.manhattanLength() <= 3);
            QCOMPARE(noisy.outline("pig"), exact.outline("pig").translated(shift));
            QCOMPARE(noisy.outline("bird"), exact.outline("bird"));
            QCOMPARE(noisy.outline("Slingshot"), exact.outline("Slingshot"));
            shifts << shift;
        }
        QVERIFY(shifts.size() > 8);
    }

    void zoomingInLeavesOutWhatIsOffTheScreenButNoWaitingBirdIsLost()
    {
        physics::Level level = openPig();
        level.width = 3;
        level.birds.resize(15, {"BirdRed"});
        level.objects.push_back(tntAt(15, skin));
        const LocalServer local(programmeOf({level}));
        AgentClient client(local.port());
        QVERIFY(client.begin());
        QCOMPARE(client.askTruth().labels().count("bird_red_1"), 15);
        QCOMPARE(client.askByte(35), 1);
        QVERIFY(!client.askTruth().labels().contains("TNT"));
        QCOMPARE(client.askTruth().outline("Slingshot")[0], QPoint(0, 304));
        QCOMPARE(client.askByte(34), 1);
        QVERIFY(client.askTruth().labels().contains("TNT"));
    }

    void whatAnotherRuleSetAddsGetsALabelThatAgentsKnow()
    {
        physics::Level level = openPig();
        level.camera = {};
        level.objects.push_back(odd("Frame", 4, skin));
        const auto rules = std::make_shared<const physics::RuleSet>(oddRules());
        const Truth truth = firstTruthOf(
            {.levels = {app::serving::ServedLevel::of("odd", {level, rules})}, .isDev = true});
        QCOMPARE(truth.labels().back(), "wood_square_hole_1");
    }

    void thePictureShowsThingsWhereTheTruthHasThem()
    {
        const LocalServer local(programmeOf({openPig()}));
        AgentClient client(local.port());
        QVERIFY(client.begin());
        const Truth truth = client.askTruth(61);
        const QImage picture = client.readPicture();
        QCOMPARE(picture.size(), QSize(640, 480));
        const QColor bird =
            picture.pixelColor(truth.outline("bird").boundingRect().center() - QPoint(1, 0));
        QVERIFY2(bird.red() > bird.green() + 40, qPrintable(bird.name()));

        QVERIFY(client.shoot(hittingRelease()));
        client.send(agentMessage(11));
        const QRect pig = truth.outline("pig").boundingRect();
        const QImage after = client.readPicture();
        QVERIFY(after.copy(pig) != picture.copy(pig));
        QCOMPARE(after.copy(pig.translated(20, 0)), picture.copy(pig.translated(20, 0)));
    }
};

TOPPLE_SUITE(GroundTruthTest)

} // namespace topple::testing

#include "ground_truth_test.moc"
