#include "app/editor/window/preferences.h"
#include "app/wording/translation.h"
#include "tests/support/cli_driver.h"
#include "tests/support/editor_driver.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QProcess>
#include <QSettings>

#include <pugixml.hpp>

namespace topple::testing {

class LanguagesTest : public QObject {
    Q_OBJECT

    /// By context and source text, each form of the translation. An unfinished one has none.
    using Catalogue = std::map<std::pair<QString, QString>, QStringList>;

    static Catalogue catalogueAt(const QString& path)
    {
        pugi::xml_document document;
        document.load_file(qPrintable(path));
        Catalogue catalogue;
        for (const pugi::xpath_node found : document.select_nodes("//message")) {
            const pugi::xml_node message = found.node();
            // A comment tells two meanings of one text apart.
            const QString context =
                QString(message.parent().child_value("name")) + message.child_value("comment");
            QStringList& forms = catalogue[{context, message.child_value("source")}];
            for (const pugi::xpath_node text :
                 message.select_nodes("translation[not(@type)]//text()")) {
                forms << text.node().value();
            }
        }
        return catalogue;
    }

    static Catalogue catalogueOf(const QString& language)
    {
        return catalogueAt(TOPPLE_SOURCE "/translations/topple_" + language + ".ts");
    }

    static QStringList placeholdersOf(const QString& text)
    {
        static const QRegularExpression placeholder(R"(%L?[\dn])");
        QStringList found;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) {
            found << match.captured();
        }
        found.sort();
        return found;
    }

    static QStringList textsIn(const QWidget& window)
    {
        QStringList texts;
        for (const QObject* part : window.findChildren<QObject*>()) {
            for (const char* property : {"text", "toolTip", "windowTitle", "accessibleName"}) {
                texts << part->property(property).toString();
            }
        }
        return texts;
    }

private Q_SLOTS:
    void cleanup()
    {
        QSettings().clear();
        app::Preferences::apply();
    }

    void noTextOfTheCodeIsUnfinished()
    {
        const Scratch scratch;
        const QString root = TOPPLE_SOURCE;
        QCOMPARE(QProcess::execute(TOPPLE_LUPDATE, {"-silent", root + "/app", "-I", root, "-ts",
                                                    scratch.path("all.ts")}),
                 0);
        const Catalogue wanted = catalogueAt(scratch.path("all.ts"));
        QVERIFY(wanted.size() > 500);
        QVERIFY(app::languages().contains("de") && app::languages().contains("ja"));
        for (const QString& language : app::languages()) {
            Catalogue translated = catalogueOf(language);
            for (const auto& [key, none] : wanted) {
                const QString& source = key.second;
                const bool isPlural = source.contains("%n");
                if (language == "en" && !isPlural) {
                    continue;
                }
                const QStringList& forms = translated[key];
                QVERIFY2(forms.size() == (isPlural && language != "ja" ? 2 : 1),
                         qPrintable(language + " lacks: " + source));
                // A singular may spell out its number.
                QCOMPARE(placeholdersOf(forms.back()), placeholdersOf(source));
                QCOMPARE(placeholdersOf(QString(forms.front()).remove("%n")),
                         placeholdersOf(QString(source).remove("%n")));
            }
        }
    }

    void theChosenLanguageReachesEveryControl()
    {
        {
            EditorDriver editor;
            editor.answer("OK");
            editor.trigger("preferences/language/ja");
            QVERIFY(editor.sawOnlyExpectedDialogs());
        }
        app::Preferences::apply();
        EditorDriver editor;
        editor.load(hut());
        editor.trigger("generate");
        editor.trigger("analyse");
        editor.settle();

        // In Japanese, three English words in a row have been missed.
        static const QRegularExpression english("[A-Za-z]+ [a-z]+ [a-z]+");
        const QStringList texts = textsIn(editor.window());
        QCOMPARE(texts.filter(english), QStringList());
        for (const auto& [key, forms] : catalogueOf("ja")) {
            QVERIFY2(forms.contains(key.second) || !texts.contains(key.second),
                     qPrintable(key.second));
        }
    }

    void darkColoursAreRemembered()
    {
        const auto lightness = [] { return QApplication::palette().window().color().lightness(); };
        const int usual = lightness();
        EditorDriver editor;
        editor.trigger("preferences/colours/dark");
        app::Preferences::apply();
        QVERIFY(lightness() < 100);
        editor.trigger("preferences/colours/");
        QCOMPARE(lightness(), usual);
    }

    void underAGermanLocaleFilesHaveDecimalPoints()
    {
        const Scratch locales;
        if (QProcess::execute("localedef",
                              {"-i", "de_DE", "-f", "UTF-8", locales.path("de_DE.UTF-8")}) != 0) {
            QSKIP("This system cannot make a German locale.");
        }
        const auto outputs = [] {
            const CliDriver cli;
            cli.run({"generate", "--method", "mcts", "--verify", "-o", "."});
            cli.run({"convert", "level-04.xml", "a.topple"});
            cli.run({"render", "a.topple", "-o", "a.svg"});
            cli.run({"tables", "--method", "eda", "--untrained", "-o", "a.json"});
            QList<QByteArray> all{
                cli.run({"analyze", "a.topple", "--no-play", "--csv"}).out.toUtf8(),
                cli.run({"check", "a.topple", "--json"}).out.toUtf8()};
            for (const QString& name : cli.names()) {
                all << cli.read(name);
            }
            return all;
        };
        const QList<QByteArray> english = outputs();
        QCOMPARE(english.size(), 7);
        QVERIFY(!english.contains(QByteArray()));

        qputenv("LOCPATH", locales.folder().toLocal8Bit());
        qputenv("LC_ALL", "de_DE.UTF-8");
        const auto restore = qScopeGuard([] {
            qunsetenv("LOCPATH");
            qputenv("LC_ALL", "C.UTF-8");
        });
        VERIFY_CONTAINS(CliDriver().run({"check", "none.xml"}).err, "Datei");
        QCOMPARE(outputs(), english);
    }
};

TOPPLE_SUITE(LanguagesTest)

} // namespace topple::testing

#include "languages_test.moc"
