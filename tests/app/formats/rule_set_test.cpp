#include "app/formats/game/rule_set_file.h"
#include "tests/support/corpus.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace topple::testing {

class RuleSetTest : public QObject {
    Q_OBJECT

    static physics::RuleSet parse(const QString& content)
    {
        return app::RuleSetFile::parse(
            {"rules.xml",
             ("<RuleSet version='1' name='mine'>\n" + content + "</RuleSet>").toUtf8()});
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
        QCOMPARE(app::RuleSetFile::builtInNames(), (QStringList{"science-birds", "classic"}));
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
        QTest::newRow("no room") << "<Layout left='5' right='5'/>" << "leaves no room";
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
