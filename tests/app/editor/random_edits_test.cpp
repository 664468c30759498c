#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_writer.h"
#include "tests/support/dice.h"
#include "tests/support/editor_driver.h"
#include "tests/support/suite.h"

namespace topple::testing {

class RandomEditsTest : public QObject {
    Q_OBJECT

    static void makeRandomEdit(EditorDriver& editor, Dice& dice)
    {
        const QStringList actions{"tool-objects",   "tool-brush",   "add-RectBig",  "add-Triangle",
                                  "add-BasicSmall", "add-Platform", "add-TNT",      "material-ice",
                                  "material-stone", "select-all",   "duplicate",    "delete",
                                  "copy",           "paste",        "rotate-left",  "tilt-right",
                                  "mirror-x",       "drop",         "pin",          "align-left",
                                  "distribute-y",   "add-BirdBlue", "bird-remove",  "tool-pen",
                                  "tool-rectangle", "tool-eraser",  "tool-strokes", "tool-pig",
                                  "tool-correct",   "undo",         "redo",         "discard-edits",
                                  "mode-simulate",  "mode-edit",    "group",        "ungroup",
                                  "tool-camera"};
        app::Canvas& view = dice.chance(0.6) ? editor.levelView() : editor.sketchView();
        const auto anywhere = [&] {
            return QPoint{dice.whole(5, view.width() - 5),
                          dice.whole(view.height() / 3, view.height() - 5)};
        };
        if (dice.chance(0.5)) {
            const QString& action = actions[dice.whole(0, static_cast<int>(actions.size()) - 1)];
            const bool multiplies = action == "duplicate" || action == "paste";
            if (!multiplies || editor.level().objects.size() < 60) {
                editor.trigger(action);
            }
        } else {
            const QPoint start = anywhere();
            EditorDriver::drag(view, dice.chance(0.4) ? QList{start}
                                                      : QList{start, anywhere(), anywhere()});
        }
        if (dice.chance(0.15)) {
            editor.settle();
        }
    }

private Q_SLOTS:
    void randomEditsUndoToTheStartAndSurviveSaving()
    {
        for (int seed = 0; seed < 4; ++seed) {
            Dice dice(seed);
            EditorDriver editor;
            editor.drawHut();
            editor.settle();
            editor.document().history().clear();
            const app::Project start = editor.document().project();
            for (int edit = 0; edit < 120; ++edit) {
                makeRandomEdit(editor, dice);
            }
            editor.settle();
            QVERIFY(editor.document().history().count() > 10);
            const app::Project end = editor.document().project();
            QVERIFY(app::ProjectReader::parse({"random.topple", app::projectBytes(end)}) == end);
            editor.document().history().setIndex(0);
            editor.settle();
            QVERIFY(editor.document().project() == start);
        }
    }
};

TOPPLE_SUITE(RandomEditsTest)

} // namespace topple::testing

#include "random_edits_test.moc"
