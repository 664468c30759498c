#include "app/cli/arguments.h"
#include "app/cli/heap.h"
#include "app/cli/syntax.h"
#include "app/formats/game/rule_set_file.h"
#include "app/wording/failure_wording.h"
#include "app/wording/translation.h"
#include "generator/common/common.h"

#include <QGuiApplication>

#include <optional>

namespace {

using namespace topple::app;

cli::Report run(const cli::Invocation& invocation)
{
    try {
        std::optional<topple::common::ThreadLimit> limit;
        if (invocation.jobs > 0) {
            limit.emplace(invocation.jobs);
        }
        const bool areRulesChosen = !invocation.rules.isEmpty();
        // Cutting the outlines takes as long as decoding a picture, so the two overlap.
        const bool isInBackground = !areRulesChosen && invocation.jobs != 1;
        const std::shared_future rules = std::async(
            isInBackground ? std::launch::async | std::launch::deferred : std::launch::deferred,
            StoredRules::load,
            areRulesChosen ? invocation.rules : QString(RuleSetFile::defaultName));
        if (areRulesChosen) {
            rules.get(); // Their faults come before any other.
        }
        return invocation.action.run({rules, areRulesChosen, invocation.seed,
                                      RuleSetFile::builtInNames().contains(invocation.rules)
                                          ? QString()
                                          : invocation.rules});
    } catch (const cli::UsageError& error) {
        return cli::usageReport(QString::fromUtf8(error.what()));
    } catch (const FileError& error) {
        return {.status = cli::ExitStatus::BadInput, .error = error.message()};
    } catch (const std::exception& error) {
        return {.status = cli::ExitStatus::BadInput,
                .error = QCoreApplication::translate("cli", "topple-cli could not finish: %1")
                             .arg(FailureWording::of(error))};
    }
}

} // namespace

int main(int argc, char* argv[])
try {
    cli::prepareHeap();
    // Decoders complain on their own of what the report says in one line.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg) {
            QTextStream(stderr) << message << Qt::endl;
        }
    });
    // Qt gets no arguments, or it would take some of ours for its own.
    int programOnly = 1;
    auto application = std::make_unique<QCoreApplication>(programOnly, argv);
    installTranslations();

    const cli::Invocation invocation = cli::parseArguments({argv, static_cast<std::size_t>(argc)});
    if (invocation.action.draws()) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application.reset(); // There can be only one at a time.
        application = std::make_unique<QGuiApplication>(programOnly, argv);
        installTranslations();
    }
    return cli::print(run(invocation), invocation.json);
} catch (const std::exception& error) {
    QTextStream(stderr) << error.what() << Qt::endl;
    return static_cast<int>(cli::ExitStatus::BadInput);
}
