#include "app/wording/translation.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QApplication>

/// Usage: topple-tests SUITE [Qt Test's own arguments]
int main(int argc, char* argv[])
{
    const topple::testing::PrivateHome home;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Topple");
    QApplication::setApplicationName("Topple");
    topple::app::installTranslations();

    const QStringList arguments = QApplication::arguments().sliced(1);
    const auto suite = topple::testing::suites().find(arguments.value(0));
    if (suite == topple::testing::suites().end()) {
        for (const auto& [name, make] : topple::testing::suites()) {
            QTextStream(stderr) << name << Qt::endl;
        }
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}
