#include "app/editor/window/file_actions.h"
#include "app/editor/window/main_window.h"
#include "app/editor/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char* argv[])
{
    // A tablet's pen sends many more positions than there are frames, and each is part of the line.
    QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Topple");
    QApplication::setApplicationName("Topple");
    QApplication::setApplicationDisplayName("Topple");
    QApplication::setApplicationVersion(TOPPLE_VERSION);
    QApplication::setDesktopFileName("app.topple.Topple");
    topple::app::Preferences::apply();

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "A level editor for Science Birds."));
    parser.addPositionalArgument(
        "FILE", QApplication::translate("main", "A picture of a drawing, a level or a project."),
        "[FILE]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);

    topple::app::MainWindow& window = topple::app::MainWindow::openNew();
    QTimer::singleShot(0, &window, [&] {
        if (!window.files().offerRecovery() && !parser.positionalArguments().empty()) {
            window.files().open(parser.positionalArguments().front());
        }
    });
    return QApplication::exec();
}
