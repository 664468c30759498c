#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/scratch.h"

#include <QApplication>
#include <QTextStream>

#include <array>

namespace {

/// The offscreen platform warns of every size hint, which would break up the tables.
void printUnlessNoise(QtMsgType /*type*/, const QMessageLogContext& /*context*/,
                      const QString& message)
{
    if (!message.contains("propagateSizeHints")) {
        QTextStream(stderr) << message << Qt::endl;
    }
}

} // namespace

int main(int argc, char* argv[])
{
    using namespace topple::bench;
    qInstallMessageHandler(printUnlessNoise);
    const topple::testing::PrivateHome home;
    const QApplication application(argc, argv);
    // The corpus comes first: a child's peak memory counts what this process held when it forked.
    const auto benchmarks =
        std::to_array<std::pair<QString, void (*)()>>({{"corpus", benchCorpus},
                                                       {"doodles", benchDoodles},
                                                       {"world", benchWorld},
                                                       {"doodles-verified", benchVerifiedDoodles},
                                                       {"pictures", benchPictures},
                                                       {"reading", benchReading},
                                                       {"robustness", benchRobustness},
                                                       {"scaling", benchScaling},
                                                       {"editor", benchEditor},
                                                       {"packs", benchPacks},
                                                       {"stability", benchStability},
                                                       {"records", benchRecords},
                                                       {"letters", benchLetters},
                                                       {"solver", benchSolver},
                                                       {"shots", benchShots},
                                                       {"reliability", benchReliability},
                                                       {"agents", benchAgents},
                                                       {"grades", benchGrades},
                                                       {"harder", benchHarder},
                                                       {"easier", benchEasier},
                                                       {"methods", benchMethods},
                                                       {"memory", benchMemory},
                                                       {"search", benchSearch},
                                                       {"hyper", benchHyper},
                                                       {"adaptive", benchAdaptive},
                                                       {"templates", benchTemplates},
                                                       {"deception", benchDeception},
                                                       {"serve", benchServe},
                                                       {"phy-q", benchPhyQ},
                                                       {"logic", benchLogic},
                                                       {"limits", benchLimits}});
    const QStringList wanted = QApplication::arguments().sliced(1);
    QStringList names;
    for (const auto& [name, run] : benchmarks) {
        names << name;
    }
    if (!std::ranges::all_of(wanted, [&](const QString& name) { return names.contains(name); })) {
        printLine("Usage: topple-bench [" + names.join("] [") + ']');
        return 2;
    }
    for (const auto& [name, run] : benchmarks) {
        if (wanted.empty() || wanted.contains(name)) {
            printLine("\n## " + name + '\n');
            run();
        }
    }
    return 0;
}
