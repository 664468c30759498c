// Results that a refactoring must not alter. `./dev pin` takes today's as the right ones.

#include "app/formats/game/level_writer.h"
#include "app/formats/io/files.h"
#include "generator/building/building.h"
#include "generator/editing/arranging.h"
#include "tests/support/cli_driver.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QJsonDocument>

namespace topple::testing {

class PinnedTest : public QObject {
    Q_OBJECT

    static constexpr const char* pinsPath = TOPPLE_TEST_DATA "/pinned.json";

    static bool isRepinning() { return qEnvironmentVariableIsSet("TOPPLE_REPIN"); }

    /// The JSON of each command, less its sentences, and then every file that they wrote.
    static QByteArray resultOf(const QStringList& commands)
    {
        const CliDriver cli;
        QByteArray result;
        for (const QString& command : commands) {
            QStringList arguments = command.split(' ') << "--json";
            arguments.replaceInStrings("SAMPLES", TOPPLE_SOURCE "/resources/samples");
            CliOutcome outcome = cli.run(arguments);
            if (outcome.status != 0) {
                throw std::runtime_error((command + ": " + outcome.err).toStdString());
            }
            outcome.json.remove("warnings");
            outcome.json.remove("warning_details");
            result += QJsonDocument(outcome.json).toJson();
        }
        QStringList files;
        for (QDirIterator it(cli.folder(), {"*.xml"}, QDir::Files, QDirIterator::Subdirectories);
             it.hasNext();) {
            files << QDir(cli.folder()).relativeFilePath(it.next());
        }
        files.sort();
        for (const QString& file : files) {
            result += cli.read(file);
        }
        return result;
    }

    /// Draws on in three steps, with hand edits before the third, and then adds a base under it
    /// all.
    static QByteArray resultOfDrawingOn(int seed)
    {
        const Rects whole = randomTowers(seed);
        std::vector<Rects> steps;
        for (const std::size_t quarters : {2, 3, 4}) {
            steps.emplace_back(whole.begin(), whole.begin() + whole.size() * quarters / 4);
        }
        steps.push_back(whole);
        steps.back().push_back({-40, 0, 1000, 30});

        QByteArray result;
        building::PreviousBuild previous;
        for (const Rects& step : steps) {
            const building::Build build = building::build(traceOf(step), gameRules(), {}, previous);
            const building::Candidate& built = build.candidates.at(build.preferred);
            result += app::LevelWriter::forGame(built.level, gameRules()).bytes;
            physics::Level level = built.level;
            if (&step == &steps[1]) {
                level.objects.front().material = "ice";
                level.objects.front().isPinned = true;
                editing::remove(level, {level.count(physics::ObjectKind::Block) - 1});
            }
            previous = {level, built.memory};
        }
        return result;
    }

    void compareWithPin(const QByteArray& result)
    {
        const QString hash =
            QCryptographicHash::hash(result, QCryptographicHash::Sha256).toHex().left(16);
        if (isRepinning()) {
            m_pins[QTest::currentDataTag()] = hash;
        }
        QCOMPARE(hash, m_pins[QTest::currentDataTag()].toString());
    }

    QJsonObject m_pins;

private Q_SLOTS:
    void initTestCase()
    {
        if (!isRepinning()) {
            m_pins = QJsonDocument::fromJson(app::Files::read(pinsPath, app::megabyte)).object();
        }
    }

    void cleanupTestCase()
    {
        if (isRepinning()) {
            app::Files::write({{pinsPath, QJsonDocument(m_pins).toJson()}});
        }
    }

    void commandsGiveTheirPinnedResults_data()
    {
        QTest::addColumn<QStringList>("commands");
        const auto add = [](const QString& name, const QStringList& commands) {
            QTest::newRow(qPrintable(name)) << commands;
        };
        for (const QString sample : {"bridge", "castle", "robot"}) {
            add("trace " + sample, {"trace SAMPLES/" + sample + ".svg"});
            add("build " + sample, {"build SAMPLES/" + sample + ".svg -o built.xml"});
        }
        add("furnish and check",
            {"build SAMPLES/castle.svg -o bare.xml --bare --scale mean",
             "furnish bare.xml -o furnished.xml --irregular --materials mixed --tnt 2 "
             "--protect harden,support,shield",
             "check furnished.xml", "analyze furnished.xml --no-play"});
        for (const QString method : {"structures", "genetic", "eda", "quotes", "mcts", "scrap"}) {
            add("generate " + method, {"generate -o out --method " + method});
        }
        add("generate deceptive", {"generate -o out --method deceptive --count 4"});
        add("solve and replay",
            {"generate -o out --method structures --pigs 3,3 --seed 2",
             "solve out/level-04.xml -o win.json", "replay out/level-04.xml win.json"});
    }

    void commandsGiveTheirPinnedResults()
    {
        QFETCH(const QStringList, commands);
        compareWithPin(resultOf(commands));
    }

    void rebuildsGiveTheirPinnedResults_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 6; ++seed) {
            QTest::addRow("rebuild %d", seed) << seed;
        }
    }

    void rebuildsGiveTheirPinnedResults()
    {
        QFETCH(const int, seed);
        compareWithPin(resultOfDrawingOn(seed));
    }
};

TOPPLE_SUITE(PinnedTest)

} // namespace topple::testing

#include "pinned_test.moc"
