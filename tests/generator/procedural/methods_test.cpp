#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "generator/common/thread_limit.h"
#include "physics/play/rest_check.h"
#include "tests/support/corpus.h"
#include "tests/support/game_loader.h"
#include "tests/support/series.h"
#include "tests/support/suite.h"

namespace topple::testing {

/// What holds for every method. The two that make levels to order have a suite of their own.
class MethodsTest : public QObject {
    Q_OBJECT

    static void addMethods()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"structures", "genetic", "eda", "tanager", "quotes", "mcts", "scrap"}) {
            QTest::newRow(name) << QString(name);
        }
    }

    static const procedural::Method& methodOfRow()
    {
        return *procedural::findMethod(QTest::currentDataTag());
    }

    static std::optional<procedural::Refusal::Kind> refusalFor(const char* method,
                                                               const procedural::Request& request)
    {
        const auto refusal = procedural::refusalOf(*procedural::findMethod(method), request);
        return refusal ? std::optional(refusal->kind) : std::nullopt;
    }

private Q_SLOTS:
    void levelsDifferLoadInTheGameAndAreAtRest_data() { addMethods(); }
    void levelsDifferLoadInTheGameAndAreAtRest()
    {
        const auto series = seriesOf(methodOfRow(), briefRequest(), 3, 2);
        QCOMPARE(series.size(), 2);
        QVERIFY(series[0].piece.level != series[1].piece.level);
        for (const procedural::GeneratedLevel& made : series) {
            QVERIFY(made.piece.level.count(physics::ObjectKind::Block) > 0 &&
                    made.piece.level.count(physics::ObjectKind::Pig) > 0);
            const QByteArray file = app::LevelWriter::forGame(made.piece.level, gameRules()).bytes;
            QCOMPARE(whyTheGameRejects(file), QString());
            QVERIFY(physics::isAtRest(app::LevelReader::parse({{}, file}, gameRules()).level,
                                      gameRules()));
        }

        const common::ThreadLimit alone(1);
        const auto again = procedural::generateLevel(methodOfRow(), briefRequest(), 3, 1);
        QVERIFY(again && again->piece.level == series[1].piece.level);
    }

    void aHeapOfScrapDoesNotStandByLuck()
    {
        const auto series = seriesOf(*procedural::findMethod("scrap"), briefRequest(), 11, 2);
        QCOMPARE(series.size(), 2);
        for (const procedural::GeneratedLevel& made : series) {
            // The generator does not try these seeds.
            for (const std::uint64_t seed : {101, 102, 103}) {
                const auto [level, rules] = physics::reloaded(made.piece.level, gameRules(), seed);
                QVERIFY(level != made.piece.level && physics::isAtRest(level, rules));
            }
        }
    }

    void forbiddenBlocksAndThePigRangeAreObeyed_data() { addMethods(); }
    void forbiddenBlocksAndThePigRangeAreObeyed()
    {
        procedural::Request request = briefRequest();
        request.pigs = {8, 10};
        for (const physics::BlockType& type : gameRules().blocks) {
            request.palette.forbidden.insert({"wood", type.name});
        }
        request.palette.forbidden.insert({{"ice", "RectMedium"}, {"stone", "RectMedium"}});
        const auto series = seriesOf(methodOfRow(), request, 5, 1);
        QCOMPARE(series.size(), 1);
        const physics::Level& level = series.front().piece.level;
        QVERIFY(request.pigRange().contains(level.count(physics::ObjectKind::Pig)));
        QVERIFY(level.count(physics::ObjectKind::Block) > 0);
        QVERIFY(std::ranges::none_of(level.objects, [](const physics::LevelObject& it) {
            return it.material == "wood" || it.type == "RectMedium";
        }));
    }

    void aStoppedOrderDeliversNothing_data() { addMethods(); }
    void aStoppedOrderDeliversNothing()
    {
        const std::stop_source source;
        procedural::Request request = briefRequest();
        request.stop = source.get_token();
        bool hasEvolved = false;
        request.onGeneration = [&](const auto&) {
            hasEvolved = true;
            source.request_stop();
        };
        int delivered = 0;
        procedural::generateSeries(methodOfRow(), request, 1, {0, 1, 2, 3}, [&](int, const auto&) {
            ++delivered;
            source.request_stop();
        });
        QCOMPARE(delivered, hasEvolved ? 0 : 1);
    }

    void aVerifiedLevelComesWithASolutionThatReplays()
    {
        procedural::Request request = briefRequest();
        request.verifies = true;
        const auto made =
            present(procedural::generateLevel(*procedural::findMethod("mcts"), request, 1, 0));
        const physics::Game game(made.piece.level, gameRules());
        QCOMPARE(game.outcomeOf(game.replay(game.start(), present(made.solution).shots)),
                 physics::Outcome::Won);
    }

    void aMaximumBelowTheUsualMinimumHolds()
    {
        procedural::Request request{.rules = gameRules(), .pigs = {{1, 2}}};
        const auto platformsMade = [&] {
            return present(procedural::generateLevel(*procedural::findMethod("structures"), request,
                                                     1, 0))
                .piece.level.count(physics::ObjectKind::Platform);
        };
        request.values.changed = {{"hills", 0}};
        QVERIFY(platformsMade() > 0);
        request.values.changed["platforms-max"] = 0;
        QCOMPARE(platformsMade(), 0);
    }

    void whatCannotBeMetIsRefusedAtOnce()
    {
        using enum procedural::Refusal::Kind;
        procedural::Request request = briefRequest();
        QVERIFY(!refusalFor("quotes", request));
        request.values.text = "PIGS & CO";
        QCOMPARE(refusalFor("quotes", request), UnknownCharacter);
        request.values.text = std::string(300, 'A');
        QCOMPARE(refusalFor("quotes", request), TextTooLong);

        request.values.changed["deception"] = static_cast<int>(procedural::Trick::Strength);
        QVERIFY(!refusalFor("deceptive", request));
        request.palette.forbidden = {{"stone", "RectBig"}, {"stone", "RectMedium"}};
        QCOMPARE(refusalFor("deceptive", request), NoStrongLid);

        for (const physics::BlockType& type : gameRules().blocks) {
            for (const physics::Material& material : gameRules().materials) {
                request.palette.forbidden.insert({material.name, type.name});
            }
        }
        QCOMPARE(refusalFor("structures", request), NoBlocks);
        request.pigs = {500, 600};
        QCOMPARE(refusalFor("scrap", request), TooManyPigs);
    }
};

TOPPLE_SUITE(MethodsTest)

} // namespace topple::testing

#include "methods_test.moc"
