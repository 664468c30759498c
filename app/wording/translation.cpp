#include "app/wording/translation.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace topple::app {

void installTranslations()
{
    // The translator installed last is asked first.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, "topple", "_", ":/translations")) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace topple::app
