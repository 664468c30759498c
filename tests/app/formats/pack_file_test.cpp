#include "app/formats/project/pack_export.h"
#include "app/formats/project/pack_reader.h"
#include "app/formats/project/pack_writer.h"
#include "app/formats/project/project_writer.h"
#include "tests/support/dice.h"
#include "tests/support/packs.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace topple::testing {

class PackFileTest : public QObject {
    Q_OBJECT

    static app::LoadedPack load(const QByteArray& bytes)
    {
        return app::PackReader::parse({"work.topple", bytes});
    }

    static QByteArray threeHuts() { return app::packBytes(packOfHuts({"A", "B", "C"})); }

    /// How many of the first three huts are in the pack, whole.
    static int hutsIn(const app::Pack& pack)
    {
        int found = 0;
        for (int number = 0; number < 3; ++number) {
            found += std::ranges::any_of(pack.levels,
                                         [&](const app::PackLevel& level) {
                                             return level.findDamage().isEmpty() &&
                                                    level.read() == numberedHut(number);
                                         })
                         ? 1
                         : 0;
        }
        return found;
    }

private Q_SLOTS:
    void levelsKeepTheirOrderNamesAndContent()
    {
        app::Pack pack = packOfHuts({"Hills", "<PackLevel name=\"x\"> & 'co' %1", "丘の城"});
        pack.insert(1, {app::PackLevel::of(unbuiltSketch())});
        const QByteArray bytes = app::packBytes(pack);
        const auto [again, warnings] = load(bytes);
        QCOMPARE(warnings, QStringList());
        QCOMPARE(namesIn(again), namesIn(pack));
        for (int index = 0; index < pack.size(); ++index) {
            QVERIFY(again.levels[index].read() == pack.levels[index].read());
            QVERIFY(again.levels[index].outline->storedRules ==
                    again.levels[0].outline->storedRules);
        }
        QVERIFY(again.levels[1].outline->drawing.isEmpty());
        QCOMPARE(app::packBytes(again), bytes);
    }

    void aPackOfOneIsAPlainProject()
    {
        QCOMPARE(app::packBytes(app::Pack::of(numberedHut(0))), app::projectBytes(numberedHut(0)));
        QCOMPARE(namesIn(load(app::packBytes(packOfHuts({"Alone"}))).pack), "Alone");
        for (const char* name : {"version-1", "version-2", "version-3"}) {
            const QString path = QString(TOPPLE_TEST_DATA "/%1.topple").arg(name);
            QCOMPARE(load(app::Files::read(path, app::megabyte)).pack.size(), 1);
        }
    }

    void theSampleOfAPackIsRead()
    {
        const app::Pack pack =
            load(app::Files::read(TOPPLE_TEST_DATA "/pack-3.topple", app::megabyte)).pack;
        QCOMPARE(namesIn(pack), "level version-2");
        QVERIFY(!pack.levels[1].read().drawing.isEmpty());
    }

    void aDamagedLevelSparesTheOthersAndSurvivesSaving_data()
    {
        QTest::addColumn<QByteArray>("part");
        QTest::addColumn<QByteArray>("replacement");
        const auto add = [](const char* title, const QByteArray& part, const QByteArray& spoilt) {
            QTest::newRow(title) << part << spoilt;
        };
        add("a number", "<Slingshot x=\"", "<Slingshot x=\"far");
        add("an open tag", "</Level>", "");
        add("an open quote", "<Slingshot x=\"", R"(<Slingshot x=""")");
        add("an open comment", "<Birds>", "<!-- <Birds>");
        add("an early end", "<Birds>", "</ToppleProject>");
        add("bytes that are no text", "<Birds>", QByteArray("\0\xff\xfe<\0", 5));
        add("its start tag", "<PackLevel", "<PackLev#l");
        add("its end tag", "</PackLevel>", "");
        add("a newer format", "version=\"3\"", "version=\"99\"");
        add("its sketch", "<Sketch", "<Sketch><Stroke/></Sketch><Sketch");
    }

    void aDamagedLevelSparesTheOthersAndSurvivesSaving()
    {
        QFETCH(QByteArray, part);
        QFETCH(QByteArray, replacement);
        for (const int index : {0, 1, 2}) {
            const QByteArray name(1, static_cast<char>('A' + index));
            app::Pack pack = load(withLevelSpoilt(threeHuts(), name, part, replacement)).pack;
            QCOMPARE(namesIn(pack), "A B C");
            VERIFY_CONTAINS(pack.levels[index].findDamage(), "work.topple");
            QCOMPARE(hutsIn(pack), 2);

            const QByteArray kept = pack.levels[index].stored->bytes;
            QVERIFY(kept.contains(replacement));
            pack.move({pack.levels[2].id}, 0);
            const QByteArray saved = app::packBytes(pack);
            QVERIFY(saved.contains(kept));
            QCOMPARE(namesIn(load(saved).pack), "C A B");
            QCOMPARE(app::packBytes(load(saved).pack), saved);
        }
    }

    void brokenXmlInASketchIsFoundWhenThatIsRead()
    {
        app::Pack pack = packOfHuts({"A"});
        pack.insert(1, {app::PackLevel::of(unbuiltSketch(), "B")});
        const QByteArray bytes =
            withLevelSpoilt(app::packBytes(pack), "B", "<Stroke", "<Stroke <\xff");
        pack = load(bytes).pack;
        VERIFY_CONTAINS(pack.levels[1].findDamage(), "The XML is broken");
        QCOMPARE(app::packBytes(pack), bytes);
    }

    void damageIsReportedAtItsLineOfTheFile()
    {
        const QByteArray bytes =
            withLevelSpoilt(threeHuts(), "C", "<Slingshot x=\"", "<Slingshot x=\"far");
        const qsizetype line = bytes.first(bytes.indexOf("\"far")).count('\n') + 1;
        VERIFY_CONTAINS(load(bytes).pack.levels[2].damage, QString("work.topple:%1: x=").arg(line));
    }

    void noiseInOneLevelNeverReachesAnother()
    {
        const QByteArray whole = threeHuts();
        const int start = static_cast<int>(whole.indexOf("</PackLevel>")) + 13;
        const int end = static_cast<int>(whole.lastIndexOf("<PackLevel"));
        for (int seed = 0; seed < 100; ++seed) {
            Dice dice(seed);
            QByteArray bytes = whole;
            const int from = dice.chance(0.3) ? start : dice.whole(start, end - 1);
            const int to = dice.chance(0.3) ? end : std::min(end, from + dice.whole(1, 200));
            for (int at = from; at < to; ++at) {
                bytes[at] = static_cast<char>(dice.whole(0, 255));
            }
            const app::Pack pack = load(bytes).pack;
            QVERIFY(pack.levels.front().read() == numberedHut(0));
            QVERIFY(pack.levels.back().read() == numberedHut(2));
        }
    }

    void aFileThatLostAPartGivesTheRestAndSaysSo()
    {
        const QByteArray whole = threeHuts();
        const qsizetype last = whole.lastIndexOf("<PackLevel");
        const app::LoadedPack between = load(whole.first(last));
        QCOMPARE(hutsIn(between.pack), 2);
        VERIFY_CONTAINS(between.warnings.value(0), "with 3 levels, and only 2");
        QVERIFY(app::GamePack::of(between.pack).levels.back().isDamaged);
        VERIFY_CONTAINS(load(whole.first(last + 900)).pack.levels[2].damage, "cut short");
        QCOMPARE(hutsIn(load(whole.sliced(300)).pack), 2);

        QByteArray merged = whole;
        merged.remove(last - 13, whole.indexOf('>', last) - last + 14);
        VERIFY_CONTAINS(load(merged).pack.levels[1].damage, "run into one");
    }

    void aPackWithNothingToOpenIsRefused()
    {
        const auto refusalOf = [](const QByteArray& bytes) {
            return errorOf([&] { std::ignore = load(bytes); });
        };
        VERIFY_CONTAINS(refusalOf(threeHuts().replace("</Level>", "")), "The XML is broken");
        VERIFY_CONTAINS(refusalOf(R"(<ToppleProject version="3" levels="0"/>)"), "no levels");
        VERIFY_CONTAINS(
            refusalOf(threeHuts().replace(R"(version="3" levels)", R"(version="9" levels)")),
            "newer Topple");
        VERIFY_CONTAINS(refusalOf(QByteArray("<PackLevel/>").repeated(1001)), "no more than 1000");
    }

    void whatALevelQuotesIsNoEdgeOfALevel()
    {
        const QByteArray comment = "<!-- </PackLevel> <PackLevel name='x'> <packlevel_ -->";
        const app::Project odd =
            load(app::projectBytes(numberedHut(0)).replace("</Level>", comment + "</Level>"))
                .pack.levels.front()
                .read();
        QVERIFY(app::projectBytes(odd).contains(comment));
        app::Pack pack = packOfHuts({"A", "B"});
        pack.insert(1, {app::PackLevel::of(odd, "Odd")});
        const app::Pack again = load(app::packBytes(pack)).pack;
        QCOMPARE(namesIn(again), "A Odd B");
        QVERIFY(again.levels[1].read() == odd);
    }

    void aPackIsReadAsTextEditorsSaveIt()
    {
        const QByteArray plain = app::packBytes(packOfHuts({"Tür", "Höhle", "C"}));
        const QString text = QString::fromUtf8(plain);
        for (const QByteArray& bytes :
             {QByteArray("\xEF\xBB\xBF" + plain), QByteArray(plain).replace("\n", "\r\n"),
              QByteArray(QStringEncoder(QStringConverter::Utf16)(text)), text.toLatin1(),
              QByteArray(plain).replace("<PackLevel", "<!-- next -->\n  <PackLevel"),
              QByteArray(plain + "<!-- end -->\x1a")}) {
            const app::Pack pack = load(bytes).pack;
            QCOMPARE(namesIn(pack), "Tür Höhle C");
            QCOMPARE(app::packBytes(pack), plain);
        }
    }

    void addedLevelsGetNamesOfTheirOwnAndMovesKeepTheirOrder()
    {
        app::Pack pack = app::Pack::of(numberedHut(0));
        pack.insert(0, {app::PackLevel::of(numberedHut(1))});
        QCOMPARE(namesIn(pack), "Level 2 Level 1");

        pack = packOfHuts({"A", "B", "C", "D"});
        pack.move({pack.levels[3].id, pack.levels[0].id}, 2);
        QCOMPARE(namesIn(pack), "B A D C");
        pack.insert(4, {pack.levels[0], pack.levels[0]});
        QCOMPARE(namesIn(pack), "B A D C B 2 B 3");
        QCOMPARE(pack.indexOf(pack.levels[5].id), 5);
        QCOMPARE(app::PackLevel::tidyName(" two\nlines\x01 "), "two lines");
    }
};

TOPPLE_SUITE(PackFileTest)

} // namespace topple::testing

#include "pack_file_test.moc"
