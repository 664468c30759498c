#include "app/formats/game/level_reader.h"
#include "app/wording/level/level_wording.h"
#include "generator/building/model/silhouette.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/corpus.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <sys/resource.h>

namespace topple::bench {
namespace {

constexpr int runsPerSketch = 5;

QJsonObject answerOf(const QStringList& arguments)
{
    QProcess process;
    process.start(TOPPLE_CLI, arguments + QStringList{"--json"});
    process.waitForFinished(-1);
    return QJsonDocument::fromJson(process.readAllStandardOutput()).object();
}

bool isSolved(const testing::LabelledSketch& sketch, const QString& output)
{
    return answerOf({"build", sketch.path, "--verify", "-o", output})["solved"].toBool();
}

QString tracedOf(const testing::LabelledSketch& sketch)
{
    testing::Rects found;
    for (const QJsonValue numbers : answerOf({"trace", sketch.path})["rectangles"].toArray()) {
        found.push_back({numbers[0].toDouble(), numbers[1].toDouble(), numbers[2].toDouble(),
                         numbers[3].toDouble()});
    }
    if (sketch.rectangles.empty()) {
        return QString("%1 pieces").arg(found.size());
    }
    const int matches = testing::countMatches(sketch.rectangles, found);
    return QString("%1 of %2, %3 extra")
        .arg(matches)
        .arg(sketch.rectangles.size())
        .arg(std::ssize(found) - matches);
}

} // namespace

void benchCorpus()
{
    if (skipsWithoutCorpus()) {
        return;
    }
    const QTemporaryDir folder;
    const QString output = folder.filePath("level.xml");
    std::vector<double> likenesses;
    std::vector<double> times;
    printHeader({"Sketch", "Traced", "Likeness", "Blocks", "Props", "Size", "Verdict", "ms",
                 "Furnished and solved"});
    for (const testing::LabelledSketch& sketch : testing::corpusSketches()) {
        QJsonObject answer;
        std::vector<double> runs(runsPerSketch);
        for (double& run : runs) {
            run = millisecondsOf(
                [&] { answer = answerOf({"build", sketch.path, "--bare", "-o", output}); });
        }
        times.push_back(median(runs));
        if (answer.contains("error")) {
            likenesses.push_back(0);
            printRow({sketch.name, answer["error"].toString()});
            continue;
        }
        const physics::Level level = app::LevelReader::load(output, testing::gameRules()).level;
        const std::vector<physics::Box> boxes = testing::blockBoxes(level);
        const physics::Box size = physics::hullOf(boxes);
        likenesses.push_back(
            building::Silhouette(sketch.solid).likeness(building::Silhouette(boxes)));
        printRow(
            {sketch.name, tracedOf(sketch), fixed(likenesses.back(), 3),
             fixed(answer["blocks"].toInt()), fixed(answer["props"].toInt()),
             fixed(size.width(), 1) + " × " + fixed(size.height(), 1),
             app::LevelWording::codeOf(physics::checkRest(level, testing::gameRules()).verdict),
             fixed(times.back()), isSolved(sketch, output) ? "yes" : "no"});
    }
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    printLine(QString("\nMean likeness %1. Median %2 ms, worst %3 ms, peak memory %4 MB.")
                  .arg(fixed(mean(likenesses), 3), fixed(median(times)),
                       fixed(std::ranges::max(times)),
                       fixed(static_cast<double>(usage.ru_maxrss) / 1024)));
}

} // namespace topple::bench
