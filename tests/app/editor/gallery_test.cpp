#include "app/editor/generating/analysis_window.h"
#include "app/formats/game/level_writer.h"
#include "physics/world/body.h"
#include "tests/support/cli_driver.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/logic_play.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTableWidget>

namespace topple::testing {

class GalleryTest : public QObject {
    Q_OBJECT

    static void choose(EditorDriver& editor, const char* box, const char* name)
    {
        auto& choices = editor.find<QComboBox>(box);
        choices.setCurrentIndex(choices.findData(name));
    }

    static QListWidget& openGallery(EditorDriver& editor, const char* method, int count)
    {
        editor.trigger("generate");
        choose(editor, "method", method);
        editor.find<QDoubleSpinBox>("level-count").setValue(count);
        return editor.find<QListWidget>("gallery");
    }

private Q_SLOTS:
    void aChosenLevelOpensAndIsTheOneThatTheCommandLineWrites()
    {
        EditorDriver editor;
        QListWidget& gallery = openGallery(editor, "structures", 3);
        editor.settle();
        QCOMPARE(gallery.count(), 3);
        gallery.setCurrentRow(2);
        QVERIFY(editor.clickButton("Edit This Level"));
        editor.settle();
        QVERIFY(!gallery.isVisible());

        const CliDriver cli;
        cli.run({"generate", "--method", "structures", "--count", "3", "-o", "."});
        QCOMPARE(
            app::LevelWriter::forGame(editor.level(), editor.document().project().rules()).bytes,
            cli.read("level-06.xml"));
    }

    void evolutionIsPlottedAndCanBeStopped()
    {
        EditorDriver editor;
        const QListWidget& gallery = openGallery(editor, "genetic", 500);
        QTRY_VERIFY_WITH_TIMEOUT(editor.find<QWidget>("fitness").isVisible(), 120'000);
        QVERIFY(editor.clickButton("Stop"));
        editor.settle();
        QVERIFY(gallery.count() < 500);
    }

    void aRefusalIsShownInPlace()
    {
        EditorDriver editor;
        const QListWidget& gallery = openGallery(editor, "quotes", 1);
        editor.find<QLineEdit>("parameter-text").setText("<b>");
        editor.settle();
        QCOMPARE(gallery.count(), 0);
        VERIFY_CONTAINS(editor.find<QLabel>("gallery-status").text(), "no \"<\"");
    }

    void aTypedFormulaIsExplainedInPlaceAndGivesOneLevelUnderItsRules()
    {
        EditorDriver editor;
        const QListWidget& gallery = openGallery(editor, "logic", 3);
        auto& formula = editor.find<QLineEdit>("parameter-expression");
        const auto& fault = editor.find<QLabel>("formula-fault");
        formula.setText("a and (not b");
        editor.settle();
        QVERIFY(gallery.count() == 0 && fault.isVisible());
        VERIFY_CONTAINS(fault.text(), "\"(not b\" is not closed");

        formula.setText("a and (not b)");
        editor.settle();
        QVERIFY(gallery.count() == 1 && !fault.isVisible());
        VERIFY_CONTAINS(gallery.item(0)->text(), "Solutions: 1 of 4");
        const physics::Level expected =
            procedural::logicLevelOf(formulaOf("a and not b"), logicRules());
        QVERIFY(editor.clickButton("Edit This Level"));
        editor.settle();
        QVERIFY(editor.level() == expected && editor.document().project().hasFreshSolution());
        QCOMPARE(editor.document().project().rules().name, "logic");

        openGallery(editor, "structures", 1);
        QCOMPARE(editor.find<QComboBox>("series-rules").currentText(), "Science Birds");
    }

    void aDeceptiveLevelBringsItsSolutionAndItsTrick()
    {
        EditorDriver editor;
        openGallery(editor, "deceptive", 1);
        choose(editor, "parameter-deception", "rolling");
        editor.settle();
        QVERIFY(editor.clickButton("Edit This Level"));
        editor.settle();
        QVERIFY(editor.document().project().hasFreshSolution());
        QVERIFY(std::ranges::any_of(editor.window().findChildren<QLabel*>(), [](const QLabel* it) {
            return it->isVisible() && it->text().contains("Falling objects");
        }));
    }

    void aTrickIsAddedInOneStep()
    {
        EditorDriver editor;
        editor.load(hut());
        editor.settle();
        const physics::Level before = editor.level();
        editor.trigger("strength");
        const QLabel& account = editor.find<QLabel>("trick-account");
        editor.settle();
        VERIFY_CONTAINS(account.text(), "The trick was added");
        QVERIFY(editor.document().project().hasFreshSolution());
        QCOMPARE(editor.document().project().trick, procedural::Trick::Strength);
        editor.trigger("undo");
        QVERIFY(editor.level() == before && !editor.document().project().trick);
        QVERIFY(account.text().isEmpty());
    }

    void tablesCanBeEditedAndUsed()
    {
        EditorDriver editor;
        const QListWidget& gallery = openGallery(editor, "structures", 1);
        editor.settle();
        const QImage before = gallery.item(0)->icon().pixmap(220).toImage();
        editor.expectDialog([](QDialog& dialog) {
            dialog.findChild<QTableWidget*>()->item(0, 0)->setData(Qt::EditRole, 50.0);
            dialog.findChild<QPushButton*>("use-tables")->click();
        });
        QVERIFY(!editor.clickButton("Tables…"));
        editor.find<QAbstractButton>("advanced-generating").click();
        QVERIFY(editor.clickButton("Tables…"));
        editor.settle();
        QVERIFY(editor.sawOnlyExpectedDialogs());
        QVERIFY(gallery.item(0)->icon().pixmap(220).toImage() != before);
    }

    void analysisHasRoomForTheNumbersThatComeLate()
    {
        // Nothing gets to the pig, so each agent counts as needing all 20 birds.
        EditorDriver editor;
        editor.load(
            levelWith({pigAt(4, skin), physics::platformOver({{1, 7}, {-2.9, -1}}, gameRules()),
                       physics::platformOver({{1, 3}, {-3.5, -2.9}}, gameRules()),
                       physics::platformOver({{5, 7}, {-3.5, -2.9}}, gameRules())}));
        editor.trigger("analyse");
        editor.trigger("add-open-level");
        editor.settle();
        const auto& table = editor.find<QTableView>("analysis");
        QStringList means;
        for (int column = 0; column < table.model()->columnCount(); ++column) {
            const QModelIndex mean = table.model()->index(0, column);
            means << mean.data().toString();
            QVERIFY2(table.columnWidth(column) >= table.sizeHintForIndex(mean).width(),
                     qPrintable(means.back()));
        }
        QVERIFY(means.contains("20.00"));
    }

    void analysisSkipsWhatItCannotReadAndSavesTheRest()
    {
        EditorDriver editor;
        const CliDriver files;
        files.writeLevel("hut.xml", hut());
        files.write("<b>bad.xml", "no level");
        editor.trigger("analyse");
        app::LevelStudy& study = editor.find<app::AnalysisWindow>("analysis-window").study();
        for (const char* name : {"hut.xml", "<b>bad.xml"}) {
            study.addFiles({files.path(name)}, editor.document().project().storedRules);
        }
        editor.settle();
        QCOMPARE(study.table().rows().size(), 1);
        QVERIFY(study.table().rows().front().analysis.playability);
        VERIFY_CONTAINS(editor.find<QLabel>("analysis-status").text(), "<b>bad.xml");

        editor.chooseFile(files.path("levels.csv"));
        editor.trigger("save-csv");
        VERIFY_CONTAINS(files.read("levels.csv"), "hut.xml");

        QVERIFY(QDir(files.folder()).mkdir("empty"));
        study.addFiles({files.path("empty"), files.path("hut.xml")},
                       editor.document().project().storedRules);
        editor.settle();
        QCOMPARE(study.table().rows().size(), 2);
        VERIFY_CONTAINS(study.message(), "no levels in it");
    }
};

TOPPLE_SUITE(GalleryTest)

} // namespace topple::testing

#include "gallery_test.moc"
