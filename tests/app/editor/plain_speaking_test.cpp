#include "app/editor/window/preferences.h"
#include "app/render/level_picture.h"
#include "app/wording/level/plain_names.h"
#include "tests/support/cli_driver.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QSettings>
#include <QToolButton>

namespace topple::testing {

class PlainSpeakingTest : public QObject {
    Q_OBJECT

    static QColor colourAt(EditorDriver& editor, QPoint pixel)
    {
        return editor.levelView().viewport()->grab().toImage().pixelColor(pixel);
    }

private Q_SLOTS:
    void cleanup()
    {
        QSettings().clear();
        app::Preferences::apply();
    }

    void noControlShowsTheGamesNames()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.document().select({0, 3});
        QStringList texts;
        for (const QObject* part : editor.window().findChildren<QObject*>()) {
            texts << part->property("text").toString() << part->property("toolTip").toString();
            const auto* box = qobject_cast<const QComboBox*>(part);
            for (int row = 0; box != nullptr && row < box->count(); ++row) {
                texts << box->itemText(row);
            }
        }
        texts << editor.find<QListWidget>("birds").item(0)->toolTip();
        QVERIFY(texts.contains("Long plank") && texts.contains("Red bird") &&
                !texts.filter("2 screen").empty());
        static const QRegularExpression gamesName(
            "(Bird|Basic|Rect|Square|Circle|Triangle)[A-Z]|science-birds");
        QCOMPARE(texts.filter(gamesName), QStringList());
    }

    void namesFromOtherRulesAreSpelledOut()
    {
        QCOMPARE(app::PlainNames::pig("PinkBigPig"), "Pink big pig");
        QCOMPARE(app::PlainNames::block("TNTCrate2"), "TNT crate 2");
        QCOMPARE(app::PlainNames::material("dark_glass"), "Dark glass");
        QCOMPARE(app::PlainNames::bird("BirdPurple"), "Purple bird");
        QCOMPARE(app::PlainNames::bird("Birdie"), "Birdie");
        QCOMPARE(app::PlainNames::block("großerBogen"), "Großer bogen");
        QCOMPARE(app::PlainNames::block("屋根"), "屋根");
        QCOMPARE(app::PlainNames::block("_"), "_");
    }

    void theCamerasNumbersAreFoldedAwayAndItsFrameIsDragged()
    {
        EditorDriver editor;
        editor.load(hut());
        const auto& widest = editor.find<QDoubleSpinBox>("camera-max");
        QVERIFY(!widest.isVisible());
        editor.find<QToolButton>("advanced-world").click();
        QVERIFY(widest.isVisible());

        editor.trigger("tool-camera");
        const physics::Camera& camera = editor.level().camera;
        EditorDriver::drag(editor.levelView(), {editor.pixelOf({15, 2}), editor.pixelOf({8, 2})});
        COMPARE_NEAR(camera.maxWidth, 16, 0.2);
        QCOMPARE(camera.minWidth, camera.maxWidth);
        QCOMPARE(widest.value(), camera.maxWidth);
        EditorDriver::drag(editor.levelView(), {editor.pixelOf({0, 2}), editor.pixelOf({3, 1})});
        COMPARE_NEAR((camera.position - physics::Vec2{3, 1}).length(), 0, 0.1);
        QCOMPARE(editor.document().history().count(), 2);
        QVERIFY(EditorDriver().find<QDoubleSpinBox>("camera-max").isVisible());
    }

    void aLevelThatOnlySettlesRaisesNoAlarm()
    {
        EditorDriver editor;
        physics::Level level = levelWith({pigAt(2, skin)});
        for (int row = 0; row < 5; ++row) {
            level.objects.push_back(blockAt("RectFat", 0, 0.41 * row));
        }
        editor.load(level);
        const auto& problems = editor.find<QListWidget>("problems");
        QCOMPARE(problems.count(), 1);
        VERIFY_CONTAINS(problems.item(0)->text(), "The level stands.");
        const QColor settling = colourAt(editor, editor.pixelOfObject(1) + QPoint(0, 4));
        QVERIFY(settling.hue() > 28 && settling.hue() < 40); // Wood, with no tint of red.
        QVERIFY(editor.clickButton("Let It Settle"));
        editor.settle();
        QCOMPARE(problems.item(0)->text(), "None");
        QCOMPARE(editor.level().objects.size(), level.objects.size());
    }

    void aSlingshotInMidAirIsAProblemAndAWarning()
    {
        physics::Level level = hut();
        level.slingshot.y = 1;
        EditorDriver editor;
        editor.load(level);
        QCOMPARE(editor.find<QListWidget>("problems").item(0)->text(),
                 "The slingshot hangs in mid-air.");
        QVERIFY(editor.clickButton("Set It Down"));
        editor.settle();
        QVERIFY(editor.level().slingshot == hut().slingshot);

        const CliDriver cli;
        cli.writeLevel("air.xml", level);
        const CliOutcome outcome = cli.run({"check", "air.xml", "--json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json["warning_details"][0]["code"], "slingshot-in-air");
    }

    void theDarkSchemeBringsDuskToTheViewButNotToPictures()
    {
        EditorDriver editor;
        editor.load(hut());
        const QImage picture = app::renderImage(hut(), gameRules(), {{160, 90}});
        QVERIFY(colourAt(editor, {5, 5}).lightness() > 180);
        editor.trigger("preferences/colours/dark");
        editor.settle();
        QVERIFY(colourAt(editor, {5, 5}).lightness() < 100);
        QCOMPARE(app::renderImage(hut(), gameRules(), {{160, 90}}), picture);
        const QImage icon = editor.find<QAction>("add-Platform").icon().pixmap(22).toImage();
        QVERIFY(icon.pixelColor(8, 8).lightness() >
                editor.window().palette().window().color().lightness() + 35);
    }
};

TOPPLE_SUITE(PlainSpeakingTest)

} // namespace topple::testing

#include "plain_speaking_test.moc"
