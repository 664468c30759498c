#include "app/cli/level_set.h"
#include "app/cli/progress.h"
#include "app/formats/generation/hyper_model_file.h"
#include "app/wording/play_wording.h"

#include <atomic>

namespace topple::app::cli {
namespace {

struct TrainOptions {
    LevelSet levels;
    QString output;
    int attempts = agents::HyperTrainingDef().attempts;

    void declare(Syntax& syntax)
    {
        levels.declare(syntax);
        syntax.text({"-o,--output", "The model to write (.json)", "FILE", true}, output);
        syntax.whole("--attempts", attempts, 1, 1000,
                     "Plays of each level by each agent (default 6)");
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        Report report;
        const LevelSet::Games set = levels.playableIn(context, report);
        if (const QString refusal = PlayWording::refusalToTrainOn(set.paths.size());
            !refusal.isEmpty()) {
            throw FileError("topple-cli", refusal);
        }
        context.requireSafe({output}, levels.paths());
        Progress progress;
        std::atomic<int> done = 0;
        const agents::HyperTraining training = agents::trainHyper(
            set.games, {.attempts = attempts, .seed = context.seed, .onLevelPlayed = [&] {
                            progress.showCount(++done, set.paths.size());
                        }});
        Files::write({{output, HyperModelFile::bytesOf(training)}});

        QJsonObject agents;
        QStringList lines;
        for (const agents::HyperTraining::Member& member : training.members) {
            const QString agent = QString::fromStdString(member.agent);
            const QString kind =
                agents::regressorNames.at(static_cast<std::size_t>(member.regressor));
            agents[agent] = QJsonObject{{"model", kind}, {"error", member.error}};
            lines << QCoreApplication::translate("cli", "%1: %2, with a mean error of %3")
                         .arg(agent, kind)
                         .arg(member.error);
        }
        report.json = {{"output", output}, {"agents", agents}};
        report.text = lines.join('\n');
        return report;
    }
};

} // namespace

Command trainCommand()
{
    return commandOf<TrainOptions>("train", "Train a model for the hyper-agent on a set of levels");
}

} // namespace topple::app::cli
