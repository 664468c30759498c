#include "app/cli/commands.h"
#include "app/cli/frame_folder.h"
#include "app/cli/progress.h"
#include "app/formats/game/solution_file.h"
#include "app/formats/game/states_file.h"
#include "app/formats/io/json_file.h"
#include "app/wording/play_wording.h"

namespace topple::app::cli {
namespace {

/// What is written down of the play.
struct Recording {
    QString states;
    QString frames;
    std::optional<int> stride;
    std::optional<int> width;
    std::optional<int> height;

    void declare(Syntax& syntax)
    {
        constexpr int longestSide = 8192;
        syntax.text({"--states", "Write all objects and events, a line for each step (.jsonl)"},
                    states);
        syntax.text({"--frames", "Write pictures of the play into this folder", "DIR"}, frames);
        syntax.whole("--every", stride, 1, 100'000, "A picture of every Nth step (default 1)");
        syntax.whole("--width", width, 16, longestSide, "Of the pictures, in pixels (default 800)");
        syntax.whole("--height", height, 16, longestSide, "The same (default 450)");
    }

    void requireSense() const
    {
        if (frames.isEmpty() && (stride || width || height)) {
            throw UsageError("--every, --width and --height need --frames");
        }
        if (!states.isEmpty() && !states.endsWith(".jsonl", Qt::CaseInsensitive)) {
            throw FileError(
                states, QCoreApplication::translate("cli", "This file's name must end in .jsonl."));
        }
    }

    /// `inputs` must not be overwritten.
    void write(const physics::Game& game, const physics::Shots& shots, const QStringList& inputs,
               const Context& context, Report& report) const
    {
        // The folder comes first, as the states may go into it.
        std::optional<FrameFolder> folder;
        if (!frames.isEmpty()) {
            folder.emplace(frames, game, QSize(width.value_or(800), height.value_or(450)),
                           stride.value_or(1));
        }
        std::optional<StatesFile> file;
        if (!states.isEmpty()) {
            context.requireSafe({states}, inputs);
            file.emplace(states, game);
        }
        Progress progress;
        physics::playBack(game, shots, [&](const physics::Moment& moment) {
            if (file) {
                file->add(moment);
            }
            if (folder) {
                folder->add(moment);
            }
            report.json["steps"] = moment.step;
            progress.show(QCoreApplication::translate("cli", "Step %1").arg(moment.step));
        });
        if (folder) {
            folder->commit();
            const physics::Box view = folder->camera().view();
            report.json["frames"] = frames;
            report.json["frame_count"] = folder->count();
            report.json["view"] = QJsonObject{{"left", rounded(view.x.low)},
                                              {"right", rounded(view.x.high)},
                                              {"bottom", rounded(view.y.low)},
                                              {"top", rounded(view.y.high)}};
        }
        if (file) {
            file->commit();
            report.json["states"] = states;
        }
    }
};

struct ReplayOptions {
    QString level;
    QString solution;
    Recording recording;

    void declare(Syntax& syntax)
    {
        syntax.text(levelArgument, level);
        syntax.text({"SOLUTION", "A solution file (default: the one that the project keeps)"},
                    solution);
        recording.declare(syntax);
    }

    [[nodiscard]] bool draws() const { return !recording.frames.isEmpty(); }

    [[nodiscard]] Report run(const Context& context) const
    {
        recording.requireSense();
        Report report;
        const Project project = context.open(level, report);
        report.warnOfBirdsOutside(project);
        if (solution.isEmpty() && project.solution.empty()) {
            throw FileError(level,
                            QCoreApplication::translate(
                                "cli", "It keeps no solution. Name a solution file after it."));
        }
        const physics::Shots shots =
            solution.isEmpty() ? project.solution : SolutionFile::load(solution);
        const physics::Game game(project.level, project.rules());
        requirePlayable(level, game);
        const agents::Solution result = agents::confirm(game, game.start(), shots);

        const int used = static_cast<int>(result.shots.size());
        if (const int unused = static_cast<int>(shots.size()) - used; unused > 0) {
            report.warn(
                "shots-unused",
                {QCoreApplication::translate(
                    "cli", "The game was over with %n shot(s) still to play.", nullptr, unused)});
        }
        report.status = result.isSolved ? ExitStatus::Done : ExitStatus::AnswerIsNo;
        report.json = {{"solved", result.isSolved},
                       {"pigs_left", result.pigsLeft},
                       {"score", result.score},
                       {"birds_used", used}};
        if (!recording.states.isEmpty() || !recording.frames.isEmpty()) {
            recording.write(game, shots, {level, solution}, context, report);
        }
        const QString outcome =
            result.isSolved
                ? QCoreApplication::translate("cli", "Won with %n bird(s).", nullptr, used)
                : QCoreApplication::translate("cli", "Not won: %n pig(s) left.", nullptr,
                                              result.pigsLeft);
        report.text = QCoreApplication::translate("cli", "%1: %2 Score %3.")
                          .arg(level, outcome, QString::number(result.score));
        return report;
    }
};

} // namespace

Command replayCommand()
{
    return commandOf<ReplayOptions>("replay", "Play a solution's shots; exit 1 unless they win");
}

} // namespace topple::app::cli
