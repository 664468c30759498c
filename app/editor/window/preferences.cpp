#include "app/editor/window/preferences.h"

#include "app/editor/common/dialogs.h"
#include "app/wording/translation.h"

#include <QActionGroup>
#include <QApplication>
#include <QFontDatabase>
#include <QMenu>
#include <QSettings>

namespace topple::app {
namespace {

constexpr const char* languageKey = "preferences/language";
constexpr const char* coloursKey = "preferences/colours";

QString preferenceAt(const char* key)
{
    return QSettings().value(key).toString();
}

/// Qt 6.4 cannot be asked for a light or a dark scheme, so each is derived from a few colours.
QPalette paletteOf(QColor window, QColor button, QColor base, QColor text)
{
    QPalette palette(button, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x8C, 0x8F, 0x94));
    }
    palette.setColor(QPalette::PlaceholderText, QColor(0x8C, 0x8F, 0x94));
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::Highlight, QColor(0x2A, 0x7F, 0xBE));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x3D, 0x95, 0xD6));
    return palette;
}

void applyColours()
{
    const QString colours = preferenceAt(coloursKey);
    if (colours == "dark") {
        QApplication::setPalette(paletteOf({0x3C, 0x3F, 0x45}, {0x50, 0x54, 0x5B},
                                           {0x1E, 0x20, 0x23}, {0xE6, 0xE8, 0xEB}));
    } else if (colours == "light") {
        QApplication::setPalette(
            paletteOf({0xEF, 0xEF, 0xEF}, {0xEF, 0xEF, 0xEF}, Qt::white, Qt::black));
    } else {
        QApplication::setPalette(QPalette()); // It sets no colour, so the system's come back.
    }
}

/// `choices` are the stored values with their titles.
QAction* choiceMenu(QWidget& window, const QString& title, const char* key,
                    const QList<std::pair<QString, QString>>& choices,
                    const std::function<void()>& onChange)
{
    auto* menu = new QMenu(title, &window);
    auto* group = new QActionGroup(menu);
    for (const auto& [value, text] : choices) {
        QAction* action = menu->addAction(text, menu, [key, stored = value, onChange] {
            QSettings().setValue(key, stored);
            onChange();
        });
        action->setObjectName(QString(key) + '/' + value);
        action->setCheckable(true);
        group->addAction(action);
        // Another window may have changed it.
        QObject::connect(menu, &QMenu::aboutToShow, action, [action, key, stored = value] {
            action->setChecked(preferenceAt(key) == stored);
        });
    }
    return menu->menuAction();
}

} // namespace

void Preferences::apply()
{
    installTranslations(preferenceAt(languageKey));
    applyColours();
}

QList<QAction*> Preferences::menus(QWidget& window)
{
    // A language is named in itself, so that whoever is lost in another can find it.
    const bool canShowJapanese = !QFontDatabase::families(QFontDatabase::Japanese).empty();
    return {choiceMenu(window, tr("Colo&urs"), coloursKey,
                       {{"", tr("As the System")}, {"light", tr("Light")}, {"dark", tr("Dark")}},
                       applyColours),
            choiceMenu(window, tr("Lan&guage"), languageKey,
                       {{"", tr("As the System")},
                        {"en", "English"},
                        {"de", "Deutsch"},
                        {"ja", canShowJapanese ? "日本語" : tr("Japanese (install a font first)")}},
                       [&window] { announceLanguage(window); })};
}

void Preferences::announceLanguage(QWidget& window)
{
    showNote(&window, tr("The language changes when you next start Topple."),
             tr("The German and Japanese texts were translated by a language model."));
}

} // namespace topple::app
