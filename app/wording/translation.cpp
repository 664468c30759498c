#include "app/wording/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace topple::app {
namespace {

/// The first of the user's preferred languages that Topple speaks.
QString systemLanguage()
{
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (const QString code = wanted.section('-', 0, 0); languages().contains(code)) {
            return code;
        }
    }
    return languages().front();
}

} // namespace

QStringList languages()
{
    return {"en", "de", "ja"};
}

void installTranslations(const QString& language)
{
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QString code = languages().contains(language) ? language : systemLanguage();
    // Qt's own catalogue has the file dialogs and the names of keys.
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code,
          ":/translations/topple_" + code}) {
        if (auto* translator = new QTranslator(application); translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace topple::app
