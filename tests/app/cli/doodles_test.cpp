#include "app/formats/game/level_reader.h"
#include "app/wording/build_wording.h"
#include "generator/editing/editing.h"
#include "tests/support/cli_driver.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace topple::testing {

class DoodlesTest : public QObject {
    Q_OBJECT

    static QString samplePath(const QString& name)
    {
        return TOPPLE_SOURCE "/resources/samples/" + name + ".svg";
    }

    static QStringList valuesOf(const QJsonValue& objects, const QString& key)
    {
        QStringList values;
        for (const QJsonValue object : objects.toArray()) {
            values << object[key].toString();
        }
        return values;
    }

private Q_SLOTS:
    void listsPartsInTheFilesPixels()
    {
        const CliOutcome traced = CliDriver().run({"trace", samplePath("tower"), "--json"});
        const QStringList kinds = valuesOf(traced.json["parts"], "kind");
        QCOMPARE(kinds.count("pig"), 1);
        QCOMPARE(kinds.count("tnt"), 1);
        int postsOnTheLeft = 0;
        for (const QJsonValue part : traced.json["parts"].toArray()) {
            const QJsonValue points = part["points"];
            const auto isAtTheLeft = [&](int end) {
                return std::abs(points[end][0].toDouble() - 171) < 10;
            };
            postsOnTheLeft += part["kind"] == "beam" && isAtTheLeft(0) && isAtTheLeft(1) ? 1 : 0;
        }
        QCOMPARE(postsOnTheLeft, 1);
    }

    void thePapersStyleIgnoresOpenLinesAndSaysSo()
    {
        const CliDriver cli;
        cli.write("two.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='600' height='400'>"
                             "<rect width='600' height='400' fill='#fff'/>"
                             "<path fill='none' stroke='#000' stroke-width='3' "
                             "d='M50 250h100v100H50zM450 350V100'/></svg>");
        const QJsonObject traced = cli.run({"trace", "two.svg", "--style", "paper", "--json"}).json;
        QCOMPARE(valuesOf(traced["parts"], "kind"), (QStringList{"box", "ignored"}));
        QCOMPARE(valuesOf(traced["parts"], "reason").last(), "open-line");
        const QJsonObject built =
            cli.run({"build", "two.svg", "--style", "paper", "-o", "a.xml", "--json"}).json;
        QCOMPARE(built["style"], "paper");
        QCOMPARE(valuesOf(built["warning_details"], "code"), QStringList{"open-line"});
        QVERIFY(built["resemblance"].toDouble(1) < 0.5 && built["likeness"].toDouble() > 0.8);
    }

    void buildsInTheChosenStyle()
    {
        const CliDriver cli;
        for (const char* style : {"frame", "solid"}) {
            const CliOutcome built =
                cli.run({"build", samplePath("house"), "--style", style, "-o", "a.xml", "--json"});
            QCOMPARE(built.json["style"], style);
            QVERIFY(built.json["resemblance"].toDouble() > 0.6);
            QCOMPARE(cli.run({"check", "a.xml"}).status, 0);
        }
        VERIFY_CONTAINS(cli.run({"build", samplePath("house"), "-o", "a.xml"}).out,
                        "Resemblance 0.");
    }

    void buildsAtTheHeightAndPlaceThatAreAskedFor()
    {
        const CliDriver cli;
        for (const char* sample : {"house", "castle"}) {
            for (const auto& [height, x] : {std::pair(3.0, -2.0), std::pair(7.0, 8.0)}) {
                QCOMPARE(
                    cli.run({"build", samplePath(sample), "--bare", "--height",
                             QString::number(height), "--at", QString::number(x), "-o", "a.xml"})
                        .status,
                    0);
                const physics::Level level =
                    app::LevelReader::load(cli.path("a.xml"), gameRules()).level;
                const physics::Box box = editing::boundsOf(
                    level, editing::objectsTouching(level, physics::Box{}.grown(100), gameRules()),
                    gameRules());
                COMPARE_NEAR(box.height() / height, 1, 0.12);
                COMPARE_NEAR(box.x.centre(), x, 0.1);
            }
        }
        VERIFY_CONTAINS(
            cli.run({"build", samplePath("house"), "--height", "90", "-o", "b.xml"}).err,
            "up to a height of");
        VERIFY_CONTAINS(cli.run({"build", samplePath("house"), "--at", "-8", "-o", "b.xml"}).err,
                        "must lie between");
        QVERIFY(!cli.names().contains("b.xml"));
    }

    void correctsAGuess()
    {
        const CliDriver cli;
        const auto runWith = [&](const QString& correction) {
            return cli.run({"trace", samplePath("house"), "--correct", correction, "--json"});
        };
        const QJsonObject withTnt = runWith("490,475,tnt").json;
        QCOMPARE(valuesOf(withTnt["parts"], "kind").count("tnt"), 1);
        QCOMPARE(valuesOf(withTnt["figures"], "meaning").count("tnt"), 1);
        const QJsonObject without = runWith("490,475,nothing").json;
        QCOMPARE(valuesOf(without["parts"], "reason").count("dismissed"), 1);
        QCOMPARE(valuesOf(without["warning_details"], "code").count("dismissed"), 1);

        for (const auto& [correction, message] :
             {std::pair{"10,10,pig", "Nothing is drawn at 10, 10"},
              {"490,475,cow", "cow is not one of"},
              {"490,475", "X,Y,MEANING"}}) {
            const CliOutcome refused = runWith(correction);
            QCOMPARE(refused.status, 2);
            VERIFY_CONTAINS(refused.err, message);
        }
    }

    void titlesSayHowCandidatesDiffer()
    {
        using building::Style;
        std::vector<building::Candidate> all;
        for (const auto& [style, scale] : {std::pair{Style::Frame, 1.0},
                                           {Style::Solid, 0.5},
                                           {Style::Frame, 0.6},
                                           {Style::Frame, 0.8},
                                           {Style::Frame, 1.3}}) {
            all.push_back({.style = style, .memory = {.structures = {{{}, {{scale, scale}}}}}});
        }
        QStringList titles;
        for (const building::Candidate& candidate : all) {
            titles << app::BuildWording::titleOf(candidate, all);
        }
        QCOMPARE(titles, (QStringList{"Framed", "Solid", "Framed, even smaller", "Framed, smaller",
                                      "Framed, larger"}));
    }

    void muchMissedInkGivesFewWarningsThatCoverIt()
    {
        sketch::Trace trace;
        trace.add(sketch::Part{.bounds = {0, 0, 1000, 1000}});
        building::Candidate candidate;
        for (int line = 0; line < 100; ++line) {
            const sketch::Point start{line * 37 % 100 * 9.0, line * 9.0};
            candidate.missedInk.push_back({start, {start.x + 5, start.y + 5}});
        }
        const std::vector<app::Notice> notices = app::BuildWording::noticesOf(candidate, trace);
        QVERIFY(!notices.empty() && notices.size() <= 4);
        for (const sketch::Polyline& line : candidate.missedInk) {
            QVERIFY(std::ranges::any_of(notices, [&](const app::Notice& notice) {
                return notice.code == "ink-left-out" &&
                       sketch::gapBetween(present(notice.where), sketch::boundsOf(line)) <= -5;
            }));
        }

        candidate.missedInk = {{{0, 0}, {50, 0}}, {{60, 0}, {90, 10}}, {{800, 900}, {900, 900}}};
        const std::vector<app::Notice> two = app::BuildWording::noticesOf(candidate, trace);
        QCOMPARE(two.size(), 2U);
        QVERIFY(two[0].where == (sketch::Rect{0, 0, 90, 10}));
    }
};

TOPPLE_SUITE(DoodlesTest)

} // namespace topple::testing

#include "doodles_test.moc"
