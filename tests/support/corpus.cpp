#include "tests/support/corpus.h"

#include "app/formats/game/rule_set_file.h"
#include "physics/world/body.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace topple::testing {
namespace {

/// Labelled rings are not quite rectilinear, so they are cut into strips one pixel high.
std::vector<physics::Box> stripsOf(const QJsonArray& rings, int height)
{
    std::vector<physics::Box> strips;
    for (int row = 0; row < height; ++row) {
        const double y = row + 0.5;
        std::vector<double> crossings;
        for (const QJsonValueConstRef value : rings) {
            const QJsonArray ring = value.toArray();
            for (qsizetype index = 0; index < ring.size(); ++index) {
                const QJsonValue from = ring[index];
                const QJsonValue to = ring[(index + 1) % ring.size()];
                if ((from[1].toDouble() < y) != (to[1].toDouble() < y)) {
                    const double share =
                        (y - from[1].toDouble()) / (to[1].toDouble() - from[1].toDouble());
                    crossings.push_back(std::lerp(from[0].toDouble(), to[0].toDouble(), share));
                }
            }
        }
        std::ranges::sort(crossings);
        for (std::size_t entry = 0; entry + 1 < crossings.size(); entry += 2) {
            strips.push_back({{crossings[entry], crossings[entry + 1]}, {-y - 0.5, -y + 0.5}});
        }
    }
    return strips;
}

} // namespace

QString corpusFolder()
{
    const QString folder = qEnvironmentVariable("TOPPLE_CORPUS");
    return !folder.isEmpty() && QFileInfo(folder).isDir() ? folder : QString();
}

std::vector<LabelledSketch> corpusSketches()
{
    const QDir folder(corpusFolder() + "/sketches");
    const QJsonObject labels =
        QJsonDocument::fromJson(app::Files::read(folder.filePath("labels.json"), app::megabyte))
            .object();
    std::vector<LabelledSketch> sketches;
    for (const QString& name : labels.keys()) {
        const QJsonValue label = labels[name];
        LabelledSketch sketch{.name = name,
                              .path = folder.filePath(folder.entryList({name + ".*"}).value(0)),
                              .solid =
                                  stripsOf(label["rings"].toArray(), label["size"][1].toInt())};
        for (const QJsonValue numbers : label["rectangles"].toArray()) {
            const sketch::Rect& rect = sketch.rectangles.emplace_back(
                sketch::Rect{numbers[0].toDouble(), numbers[1].toDouble(), numbers[2].toDouble(),
                             numbers[3].toDouble()});
            sketch.solid.push_back({{rect.x, rect.right()}, {-rect.bottom(), -rect.y}});
        }
        sketches.push_back(std::move(sketch));
    }
    if (sketches.empty()) {
        throw app::FileError(folder.path(), "The corpus has no sketches here.");
    }
    return sketches;
}

std::vector<Doodle> corpusDoodles()
{
    const QDir folder(corpusFolder() + "/doodles");
    const QJsonObject strokesByName =
        QJsonDocument::fromJson(
            app::Files::read(folder.filePath("strokes.json"), 100 * app::megabyte))
            .object();
    std::vector<Doodle> doodles;
    for (const QString& name : strokesByName.keys()) {
        Doodle& doodle = doodles.emplace_back(Doodle{name, folder.filePath(name + ".png")});
        for (const QJsonValue stroke : strokesByName[name].toArray()) {
            sketch::Polyline& points = doodle.strokes.emplace_back();
            for (const QJsonValue point : stroke.toArray()) {
                points.push_back({point[0].toDouble(), point[1].toDouble()});
            }
        }
    }
    if (doodles.empty()) {
        throw app::FileError(folder.path(), "The corpus has no doodles here.");
    }
    return doodles;
}

QStringList corpusLevels(const QString& folder)
{
    QStringList paths;
    QDirIterator files(corpusFolder() + "/levels/" + folder, {"*.xml"}, QDir::Files,
                       QDirIterator::Subdirectories);
    while (files.hasNext()) {
        paths << files.next();
    }
    if (paths.empty() && !corpusFolder().isEmpty()) {
        throw app::FileError(files.path(), "The corpus has no levels here.");
    }
    paths.sort();
    return paths;
}

const physics::RuleSet& gameRules()
{
    static const physics::RuleSet rules = app::RuleSetFile::load();
    return rules;
}

const physics::RuleSet& earlierRules()
{
    static const physics::RuleSet rules =
        app::RuleSetFile::parse({"earlier.xml", R"(<RuleSet version="2" name="science-birds" />)"});
    return rules;
}

std::vector<physics::Box> blockBoxes(const physics::Level& level)
{
    std::vector<physics::Box> boxes;
    for (const physics::LevelObject& object : level.objects) {
        const std::optional<physics::Body> body = physics::bodyOf(object, gameRules());
        if (body && object.kind == physics::ObjectKind::Block) {
            boxes.push_back(physics::boundsOf(body->outline()).grown(gameRules().world.skin / 2));
        }
    }
    return boxes;
}

} // namespace topple::testing
