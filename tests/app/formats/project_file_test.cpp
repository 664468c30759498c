#include "app/formats/generation/generated_files.h"
#include "app/formats/project/opening.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_writer.h"
#include "physics/play/game.h"
#include "sketch/stroke_editing.h"
#include "tests/support/corpus.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ProjectFileTest : public QObject {
    Q_OBJECT

    static QByteArray sample(int version)
    {
        return app::Files::read(QString(TOPPLE_TEST_DATA "/version-%1.topple").arg(version),
                                app::megabyte);
    }

    static app::Project parse(const QByteArray& bytes)
    {
        return app::ProjectReader::parse({"work.topple", bytes});
    }

private Q_SLOTS:
    void opensVersion1Whole()
    {
        const app::Project project = parse(sample(1));
        QCOMPARE(project.rules().name, "moon");
        QCOMPARE(project.rules().world.gravity, 1.62);
        QVERIFY(project.settings == (building::BuildSettings{building::Style::Paper,
                                                             building::ScaleRule::Median,
                                                             2,
                                                             false,
                                                             false,
                                                             {"RectBig"},
                                                             true,
                                                             {},
                                                             18446744073709551615U}));
        QCOMPARE(project.level.objects.size(), 4U);
        QVERIFY(!project.level.objects[0].isPinned && project.level.objects[1].isPinned &&
                project.level.areBirdsPinned);
        QCOMPARE(project.level.objects[1].extras.attributes.at(0).second, "a <b> & \"c\"");
        QCOMPARE(project.level.objects[3].type, "Trigger");
        VERIFY_CONTAINS(project.level.extras.at("Level").markup.c_str(), "highScore");
        QCOMPARE(project.drawing.pictures.at(0).photo->gray.width, 8);
        QCOMPARE(project.drawing.pictures.at(0).upright->gray.width, 6);
        QCOMPARE(project.drawing.pictures.at(0).erasures.size(), 1U);
        QVERIFY(project.drawing.strokes.at(1) == (sketch::Stroke{{{5, 6.25}}, 2.4, "ice"}));
        QVERIFY(project.drawing.flips == (std::vector<sketch::Point>{{3, 4}}));
        QVERIFY(project.drawing.stamps.at(1) == (sketch::Stamp{sketch::StampKind::Tnt, {-7, 8}}));
        QVERIFY(project.memory.objects.at(0) ==
                (furnishing::BuiltObject{furnishing::Role::Piece,
                                         {sketch::PartId{1}, 0},
                                         {{2.5675, 3.4325}, {-3.4925, -3.0475}},
                                         true}));
        QVERIFY(project.isLevelStale);
        QVERIFY(project.memory.parts.entries.at(0).pieces ==
                (std::vector<sketch::Rect>{{0, 0, 85, 43}}));
        QVERIFY(project.memory.structures ==
                (std::vector<building::Structure>{
                    {{sketch::PartId{1}}, {{0.01, 0.0102}, 2.575, 43, 0.022}}}));
    }

    void opensWhatVersion2Adds()
    {
        const app::Project project = parse(sample(2));
        QVERIFY(project.settings.furnishing ==
                (furnishing::FurnishingSettings{4,
                                                0,
                                                2,
                                                furnishing::Difficulty::Hard,
                                                furnishing::MaterialStyle::Cluster,
                                                true,
                                                true,
                                                true,
                                                false,
                                                {1, 2, 3, 4, 5, 6}}));
        QVERIFY(project.solution == (physics::Shots{{31.25, 0.9, 1.14}, {-4, 1}}));
        QCOMPARE(project.trick, procedural::Trick::TntDecoy);
        QVERIFY(project.isSolutionStale && project.memory.objects.at(0).hasPen);
        QCOMPARE(project.memory.objects.back().role, furnishing::Role::Guard);
        QCOMPARE(project.rules().damageFactor(project.rules().birds.at(1), 0), 3);
    }

    void opensWhatVersion3Adds()
    {
        const building::BuildMemory memory = parse(sample(3)).memory;
        QCOMPARE(memory.parts.lastId, sketch::PartId{9});
        QCOMPARE(memory.parts.entries.at(1).kind, sketch::PartKind::Polygon);
        QCOMPARE(memory.parts.entries.at(1).pieces.size(), 2U);
        QVERIFY(memory.structures.at(0).parts ==
                (std::vector{sketch::PartId{1}, sketch::PartId{7}}));
        QCOMPARE(memory.structures.at(1).placement.scale.x, 0.02);
        QVERIFY(memory.objects.at(1).source == (sketch::PieceId{sketch::PartId{4}, 1}));
        QVERIFY(memory.objects.at(2).source.isNone());
    }

    void keepsTheStyleAndTheCorrections()
    {
        const app::Project project = parse(sample(3));
        QCOMPARE(project.settings.style, building::Style::Frame);
        QVERIFY(project.drawing.corrections ==
                (std::vector<sketch::Correction>{{{85, 20.5}, sketch::Meaning::Solid}}));
        QVERIFY(parse(sample(3).replace("\"solid\"", "\"tnt\"")) != project);
        QCOMPARE(parse(sample(2)).settings.style, building::Style::Paper);
    }

    void refusesPartsThatDoNotAddUp()
    {
        const auto errorWith = [](const char* before, const char* after) {
            return errorOf([&] { parse(sample(3).replace(before, after)); });
        };
        VERIFY_CONTAINS(errorWith("id=\"4\"", "id=\"1\""), "Two parts have the id 1");
        VERIFY_CONTAINS(errorWith("part=\"4\"", "part=\"5\""), "no part with the id 5");
        VERIFY_CONTAINS(errorWith("parts=\"1 7\"", "parts=\"1 8\""), "no part with the id 8");
        VERIFY_CONTAINS(errorWith("piece=\"1\"", "piece=\"2\""), "piece");
    }

    void everyVersionHasASampleThatSavesAndLoadsUnchanged()
    {
        for (int version = 1; version <= app::projectFormatVersion; ++version) {
            const app::Project project = parse(sample(version));
            QVERIFY(parse(app::projectBytes(project)) == project);
        }
    }

    void aWinKeptByTheFirstReleaseReplaysExactly()
    {
        const app::Project project =
            parse(app::Files::read(TOPPLE_TEST_DATA "/kept-win.topple", app::megabyte));
        const physics::Game game(project.level, project.rules());
        const physics::GameState end = game.replay(game.start(), project.solution);
        QCOMPARE(game.outcomeOf(end), physics::Outcome::Won);
        QCOMPARE(game.scoreOf(end.objects), 1875);
    }

    void refusesANewerVersionByName()
    {
        VERIFY_CONTAINS(errorOf([] {
                            parse(sample(1).replace("ToppleProject version=\"1\"",
                                                    "ToppleProject version=\"99\""));
                        }),
                        "work.topple:2: A newer Topple wrote this file, in format version 99");
    }

    void refusesDamage_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::newRow("cut short") << sample(1).chopped(200) << "cut short";
        QTest::newRow("pin") << sample(1).replace("objects=\"1 2 3\"", "objects=\"4\"")
                             << "out of range";
        QTest::newRow("points") << sample(1).replace("5 6.25", "5") << "wrong count";
        QTest::newRow("picture") << sample(1).replace("iVBOR", "AAAAA") << "picture is damaged";
        QTest::newRow("frame") << sample(1).replace("corners=\"1 0", "corners=\"900000 0")
                               << "picture is damaged";
        QTest::newRow("style") << sample(3).replace("\"frame\"", "\"gothic\"")
                               << "style=\"gothic\"";
        QTest::newRow("meaning") << sample(3).replace("\"solid\"", "\"cow\"") << "meaning=\"cow\"";
        QTest::newRow("stamp") << sample(1).replace("\"tnt\"", "\"cow\"") << "kind=\"cow\"";
    }

    void refusesDamage()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { parse(bytes); }), message);
    }

    void aGeneratedLevelWithTooManyBirdsOpensAgain()
    {
        app::Project project = parse(sample(3));
        const procedural::GeneratedLevel made{.furnishing = {.pigs = 50, .birds = 51}};
        QCOMPARE(app::projectOf(made, project.storedRules).settings.furnishing.birds, 50);
        project.settings.furnishing.birds = 51;
        QCOMPARE(parse(app::projectBytes(project)).settings.furnishing.birds, 50);
    }

    void knowsAFileByItsContent()
    {
        QCOMPARE(app::kindOf({"renamed.xml", sample(1)}), app::FileKind::Project);
        QCOMPARE(app::kindOf({"level.txt", "<?xml version='1.0'?>\n<!-- old -> new -->\n<Level>"}),
                 app::FileKind::Level);
        QCOMPARE(app::kindOf({"drawing.svg", "<?xml version='1.0'?><svg>"}),
                 app::FileKind::Picture);
    }

    void strokesFollowThePictureWhenItIsCropped()
    {
        app::Project project = parse(sample(3));
        sketch::reframe(project.drawing, 0,
                        sketch::wholeImage(project.drawing.pictures.at(0).photo->gray));
        COMPARE_NEAR(project.drawing.strokes[1].points[0].x, 6, 1e-4);
        COMPARE_NEAR(project.drawing.corrections[0].at.x, 86, 1e-3);
        QCOMPARE(project.drawing.pictures.at(0).erasures.size(), 1U);
    }

    void everyCorpusLevelSurvivesAsAProject()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const QString& path : corpusLevels()) {
            const app::Project project =
                app::openFile(path, app::StoredRules::load("science-birds")).project;
            QVERIFY2(parse(app::projectBytes(project)) == project, qPrintable(path));
        }
    }
};

TOPPLE_SUITE(ProjectFileTest)

} // namespace topple::testing

#include "project_file_test.moc"
