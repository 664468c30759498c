#include "app/editor/window/help.h"

#include "app/editor/common/controls.h"

#include <QCoreApplication>
#include <QMessageBox>

namespace topple::app {
namespace {

class HelpText {
    Q_DECLARE_TR_FUNCTIONS(HelpText)

public:
    static QString title() { return tr("&How to Draw"); }
    static QString aboutTitle() { return tr("&About Topple"); }

    static QString howToDraw()
    {
        return tr(
            "<ul>"
            "<li>Draw anything. Lines become planks, and small boxes, triangles and circles "
            "become blocks.</li>"
            "<li>A face is a pig, a box with a cross is TNT, and a long curve under things is "
            "a hill.</li>"
            "<li>The tints show what Topple took each thing for. Right-click one to change "
            "that.</li>"
            "<li>Ink that is marked in red has nothing built along it.</li>"
            "<li>A red arrow marks what would tip as drawn. Topple shifts it or props it up.</li>"
            "<li>Whatever you place or change in the level is pinned, and stays as you draw "
            "on.</li>"
            "<li>The wheel zooms. Drag with the middle button, or with Space held, to pan.</li>"
            "</ul>");
    }

    static QString about()
    {
        return tr("<h3>Topple %1</h3>"
                  "<p>Turns sketches into Science Birds levels, by the method of Stephenson, Renz, "
                  "Ge and "
                  "Zhang: <i>Generating Stable, Building Block Structures from Sketches</i> "
                  "(2018).</p>"
                  "<p>Levels are tested in Box2D with the game's own figures. That is a close "
                  "model of the "
                  "Unity build, which Topple does not run.</p>"
                  "<p>Free software under the MIT licence. The manual credits the papers behind "
                  "the agents and the generators.</p>")
            .arg(TOPPLE_VERSION);
    }
};

} // namespace

QList<QAction*> helpActions(QWidget& window)
{
    const auto page = [&window](const ActionDef& def, const QString& text) {
        return makeAction(&window, def, [&window, title = QString(def.text).remove('&'), text] {
            QMessageBox::about(&window, title, text);
        });
    };
    return {page({"how-to-draw", HelpText::title(), {}, {Qt::Key_F1}}, HelpText::howToDraw()),
            page({"about", HelpText::aboutTitle()}, HelpText::about())};
}

} // namespace topple::app
