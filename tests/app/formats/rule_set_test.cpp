#include "app/formats/game/rule_correction.h"
#include "app/formats/game/rule_set_file.h"
#include "tests/support/corpus.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace topple::testing {

class RuleSetTest : public QObject {
    Q_OBJECT

    static physics::RuleSet parse(const QString& content, int version = 3)
    {
        return app::RuleSetFile::parse(
            {"rules.xml", QString("<RuleSet version='%1' name='mine'>\n%2</RuleSet>")
                              .arg(version)
                              .arg(content)
                              .toUtf8()});
    }

    static QString blockWith(const QString& rings)
    {
        return "<Blocks><Block name='A'>\n" + rings + "</Block></Blocks>";
    }

    static physics::RuleSet sample(int version)
    {
        return app::RuleSetFile::load(QString(TOPPLE_TEST_DATA "/rules-%1.xml").arg(version));
    }

private Q_SLOTS:
    void theDefaultHasTheGamesFigures()
    {
        const physics::RuleSet& rules = gameRules();
        QCOMPARE(rules.world.groundY, -3.5);
        QCOMPARE(rules.blocks.size(), 12U);
        QCOMPARE(physics::findNamed(rules.blocks, "SquareTiny")->shape.height, 0.21);
        QCOMPARE(physics::findNamed(rules.materials, "ice")->friction, 0.74);
        QCOMPARE(physics::findNamed(rules.pigs, "BasicSmall")->mass, 0.1);
        QCOMPARE(rules.tnt.shape.width, 0.66);
        QCOMPARE(app::RuleSetFile::builtInNames(),
                 (QStringList{"science-birds", "classic", "llms4pcg", "logic", "phy-q"}));
    }

    void whatIsLeftOutComesFromTheDefault()
    {
        const physics::RuleSet rules = parse(
            "<World gravity='1,62'/><Blocks><Block name='Slab' width='1' height='0.5'/></Blocks>");
        QCOMPARE(rules.world.gravity, 1.62);
        QCOMPARE(rules.world.timeStep, 0.02);
        QCOMPARE(rules.blocks.size(), 1U);
        QCOMPARE(rules.pigs.size(), 3U);
    }

    void eachBuiltInSetHasTheNameOfItsFile()
    {
        for (const QString& name : app::RuleSetFile::builtInNames()) {
            QCOMPARE(app::RuleSetFile::load(name).name, name.toStdString());
        }
    }

    void theSetsOfThePublicGameHaveItsTrueOutlines()
    {
        for (const QString name : {"science-birds", "classic", "llms4pcg"}) {
            const physics::RuleSet rules = app::RuleSetFile::load(name);
            const physics::Shape& pig = physics::findNamed(rules.pigs, "BasicMedium")->shape;
            QCOMPARE(physics::outlineOf(pig).size(), 15U);
            COMPARE_NEAR(pig.width, 0.78, 1e-9);
            COMPARE_NEAR(pig.flat, 0.4, 1e-9);
            QCOMPARE(
                physics::holesOf(physics::findNamed(rules.blocks, "TriangleHole")->shape).size(),
                1U);
            QCOMPARE(physics::findNamed(rules.birds, "BirdRed")->handling.angularDamping, 0);
            QVERIFY(!physics::findNamed(rules.birds, "BirdBlack")->handling.angularDamping);
        }
    }

    void earlierVersionsAmendTheFiguresOfTheirTime()
    {
        for (const int version : {1, 2}) {
            const physics::RuleSet rules = sample(version);
            QCOMPARE(rules.world.gravity, 1.62);
            QVERIFY(!rules.pigs.at(1).shape.polygon && !rules.post.shape);
            QVERIFY(rules.engine.continuousCollision && !rules.queue.diesOutside);
            QCOMPARE(rules.spent.speed, 0.1);
            QCOMPARE(rules.birds.at(0).power, physics::Power::Split);
            QVERIFY(!rules.birds.at(0).handling.angularDamping);
            QCOMPARE(rules.damageFactor(rules.birds.at(0), 2), 2);
        }
        QCOMPARE(sample(2).damageFactor(sample(2).birds.at(0), 0), 3);
    }

    void version3TakesOutlinesInEitherWinding()
    {
        const physics::RuleSet rules = sample(3);
        const physics::Shape& frame = rules.blocks.at(1).shape;
        QCOMPARE(frame.form, physics::Form::Irregular);
        COMPARE_NEAR(physics::areaOf(frame), 0.75, 1e-9);
        QCOMPARE(physics::outlineOf(frame).size(), 4U);
        QCOMPARE(rules.post.below, 1);
        QVERIFY(rules.pigs.at(1).shape.polygon && rules.engine.continuousCollision);
        QVERIFY(!rules.ground.isTiled && rules.queue.perRow == 4 && rules.spent.delay == 2);
    }

    void measuresReplaceAnInheritedOutline()
    {
        QVERIFY(parse("<Egg mass='2'/>").egg.shape.polygon);
        QVERIFY(!parse("<Egg width='0.6'/>").egg.shape.polygon);
        QVERIFY(parse("<Slingshot x='-6'/>").post.shape);
        QVERIFY(!parse("<Slingshot postAbove='1'/>").post.shape);
    }

    void correctingKeepsOnlyWhatTheDesignerChanged()
    {
        const std::string earlier = R"(<RuleSet version="2" name="mine">
            <World gravity="3" /><Egg width="0.7" />
            <Slingshot x="-6" postWidth="0.25" postBelow="1" postAbove="0.1" />
            <Pigs>
              <Pig name="BasicBig" form="round" width="0.99" height="0.97" flat="0.49"
                   mass="1" gravityScale="1" life="20"><Note /></Pig>
              <Pig name="BasicSmall" form="round" width="0.6" height="0.45" flat="0.38"
                   mass="0.1" gravityScale="0.5" life="2" />
            </Pigs></RuleSet>)";
        const std::string markup = app::correctedRules(earlier);
        QVERIFY(app::areEarlierRules(earlier) && !app::areEarlierRules(markup));
        const physics::RuleSet rules =
            app::RuleSetFile::parse({{}, QByteArray::fromStdString(markup)});
        QVERIFY(rules.world.gravity == 3 && rules.layout.slingshot.x == -6);
        QVERIFY(rules.post.shape == gameRules().post.shape && rules.queue.diesOutside);
        QVERIFY(rules.pigs[0].shape == gameRules().pigs[2].shape && rules.pigs[0].life == 20);
        QVERIFY(!rules.pigs[1].shape.polygon && rules.pigs[1].shape.width == 0.6);
        QVERIFY(rules.egg.shape == (physics::Shape{physics::Form::Round, 0.7, 0.58, 0.19}));
    }

    void anOutlineNeedsVersion3()
    {
        VERIFY_CONTAINS(errorOf([] { parse("<Egg><Outline points='0 0 1 0 0 1'/></Egg>", 2); }),
                        "needs a rule set of version 3");
    }

    void aListThatKeepsOthersReplacesNamesakesInPlace()
    {
        const physics::RuleSet rules =
            parse("<Blocks keepOthers='true'><Block name='Ball' radius='0.3'/>"
                  "<Block name='rectfat' width='1' height='0.5'/></Blocks>");
        QCOMPARE(rules.blocks.size(), 13U);
        QCOMPARE(rules.blocks[1].name, "RectFat");
        QCOMPARE(rules.blocks[1].shape.width, 1);
        QVERIFY(rules.blocks[2].shape == gameRules().blocks[2].shape);
        QVERIFY(rules.blocks.back().shape.circle == physics::Circle{.radius = 0.3});
    }

    void anExplosionWithoutFiguresOfItsOwnIsThatOfTnt()
    {
        const physics::RuleSet rules =
            parse("<Explosion radius='5'/><Explosion of='egg' damage='9'/>");
        QCOMPARE(rules.explosionOf(physics::Explosive::Bird).radius, 5);
        QCOMPARE(rules.explosionOf(physics::Explosive::Egg).radius, 5);
        QCOMPARE(rules.explosionOf(physics::Explosive::Egg).damage, 9);
        QCOMPARE(rules.explosionOf(physics::Explosive::Tnt).damage, 3);
    }

    void refusesMistakes_data()
    {
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("message");
        QTest::newRow("element") << "<Wrold/>" << "rules.xml:2: A rule set has no element <Wrold>";
        QTest::newRow("attribute") << "<World gravty='1'/>" << "no attribute gravty";
        QTest::newRow("range") << "<World timeStep='0'/>" << "out of range";
        QTest::newRow("missing") << "<Blocks><Block name='A' width='1'/></Blocks>"
                                 << "needs a number for height";
        QTest::newRow("empty list") << "<Materials/>" << "from 1 to 64";
        QTest::newRow("twice") << "<Birds><Bird name='A' width='1' height='1'/><Bird name='a' "
                                  "width='1' height='1'/></Birds>"
                               << "used twice";
        QTest::newRow("no polygon")
            << "<Blocks><Block name='A' form='round' width='1' height='1' flat='1'/></Blocks>"
            << "flat=\"1\" is out of range";
        QTest::newRow("circle") << "<TNT radius='1' width='2'/>" << "has no other measures";
        QTest::newRow("lives") << "<Blocks><Block name='A' radius='1' lives='1 2'/></Blocks>"
                               << "one number for each material, which makes 3";
        QTest::newRow("bounce") << "<TNT bounce='1.5'/>" << "out of range";
        QTest::newRow("source") << "<Explosion of='pig'/>" << "tnt, bird, egg";
        QTest::newRow("slingshots") << "<LevelFiles slingshots='1 2 3'/>" << "an x and a y";
        QTest::newRow("no room") << "<Layout left='5' right='5'/>" << "leaves no room";
        const auto outline = [](const char* row, const QString& points, const QString& message,
                                const QString& more = {}) {
            QTest::newRow(row) << blockWith("<Outline points='" + points + "'/>\n" + more)
                               << message;
        };
        const QString square = "0 0 1 0 1 1 0 1";
        outline("odd count", "0 0 1 0 1", "rules.xml:3: <Outline> takes only points");
        outline("two corners", "0 0 1 1", "at least three corners");
        outline("many corners", QString("0 0 1 1 ").repeated(40), "at most 64 corners");
        outline("bow tie", "0 0 1 1 1 0 0 1",
                "rules.xml:3: The edge from the corner (0, 0) crosses");
        outline("in line", "0 0 1 1 2 2", "crosses or touches");
        outline("welded", "0 0 1 0 1 0.002 0 1", "(1, 0) is too near");
        outline("sliver", "0 0 0.2 0.2 0.1 0.104", "next to no area");
        outline("flat", "0 0 2 0 1 0.04", "from 0.05 to 20 wide and high");
        outline("hole outside", square, "rules.xml:4: The hole with the corner (2, 2) is outside",
                "<Hole points='2 2 3 2 2 3'/>");
        outline("hole across", square, "rules.xml:4: The edge",
                "<Hole points='0.5 0.5 3 0.5 0.5 3'/>");
        outline("two outlines", square, "holds one <Outline>", "<Outline points='2 2 3 2 2 3'/>");
        QTest::newRow("outline and width")
            << "<Egg width='1'><Outline points='0 0 1 0 0 1'/></Egg>" << "takes its measures";
        QTest::newRow("no outline") << "<TNT form='irregular'/>" << "needs an <Outline>";
    }

    void refusesMistakes()
    {
        QFETCH(QString, content);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { parse(content); }), message);
    }

    void namesTheBuiltInSetsWhenOneIsUnknown()
    {
        VERIFY_CONTAINS(errorOf([] { std::ignore = app::RuleSetFile::load("clasic"); }),
                        "science-birds, classic");
    }
};

TOPPLE_SUITE(RuleSetTest)

} // namespace topple::testing

#include "rule_set_test.moc"
