#include "app/editor/window/file_actions.h"
#include "app/formats/project/pack_writer.h"
#include "app/formats/project/picture_element.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/dice.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/packs.h"
#include "tests/support/scratch.h"

#include <QEventLoop>

namespace topple::bench {
namespace {

/// 100 blocks, and a sketch of 60 strokes with 100 points each.
app::Project drawnLevel()
{
    testing::Dice dice(1);
    app::Project project = testing::numberedHut(0);
    project.level = testing::blockField(100);
    for (int stroke = 0; stroke < 60; ++stroke) {
        sketch::Stroke line{{{dice.between(100, 900), dice.between(100, 500)}}, 4};
        while (line.points.size() < 100) {
            const sketch::Point last = line.points.back();
            line.points.push_back({last.x + dice.between(0, 2), last.y + dice.within(1)});
        }
        project.drawing.strokes.push_back(line);
    }
    return project;
}

/// The same blocks, and a grainy picture of 1000 by 750 pixels.
app::Project photographedLevel()
{
    testing::Dice dice(2);
    app::Project project = testing::numberedHut(0);
    project.level = testing::blockField(100);
    sketch::GrayImage paper{1000, 750};
    for (int pixel = 0; pixel < paper.width * paper.height; ++pixel) {
        paper.pixels.push_back(static_cast<std::uint8_t>(dice.whole(220, 223)));
    }
    project.drawing.pictures = {app::PictureElement::prepared({paper})};
    return project;
}

void benchPack(const QString& title, app::Project project, int count)
{
    constexpr int rounds = 5;
    constexpr int edits = 200;
    const testing::Scratch folder;
    app::Pack pack;
    for (int level = 0; level < count; ++level) {
        project.level.camera.maxWidth = 40 + level;
        pack.insert(level, {app::PackLevel::of(project)});
    }
    const QString path = folder.create("pack.topple", app::packBytes(pack));

    testing::EditorDriver editor;
    app::Document& document = editor.document();
    std::vector<double> opening;
    std::vector<double> switching;
    std::vector<double> saving;
    for (int round = 0; round < rounds; ++round) {
        QEventLoop loop;
        QObject::connect(&editor.window().files(), &app::FileActions::opened, &loop,
                         &QEventLoop::quit);
        opening.push_back(millisecondsOf([&] {
            editor.window().files().open(path);
            loop.exec();
            editor.window().repaint();
        }));
        switching.push_back(millisecondsOf([&] { document.open(count - 1); }));
        saving.push_back(millisecondsOf([&] { editor.workspace().file.saveAs(path); }));
    }
    std::vector<double> editing;
    editing.reserve(edits);
    for (int edit = 0; edit < edits; ++edit) {
        editing.push_back(millisecondsOf([&] {
            document.editObjects("Nudge", [](physics::Level& level, app::Selection&) {
                level.objects.front().pose.position.x += 0.001;
            });
        }));
    }
    printRow({title, QString::number(count),
              fixed(static_cast<double>(QFileInfo(path).size()) / app::megabyte, 1),
              fixed(median(opening)), count > 1 ? fixed(median(switching)) : QString(),
              fixed(median(editing), 2), fixed(median(saving))});
}

} // namespace

void benchPacks()
{
    printHeader({"Each level", "Levels", "File, MB", "Open, ms", "Another level, ms", "Edit, ms",
                 "Save, ms"});
    for (const int count : {1, 200}) {
        benchPack("Strokes", drawnLevel(), count);
    }
    for (const int count : {1, 200}) {
        benchPack("A photo", photographedLevel(), count);
    }
}

} // namespace topple::bench
