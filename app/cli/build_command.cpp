#include "app/cli/furnishing_options.h"
#include "app/cli/json.h"
#include "app/cli/render_command.h"
#include "app/cli/trace_command.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/generation/generated_files.h"
#include "app/formats/generation/solution_report.h"
#include "app/formats/io/xml_file.h"
#include "app/wording/level/level_wording.h"
#include "app/wording/play_wording.h"
#include "generator/editing/editing.h"
#include "generator/furnishing/furnishing.h"

#include <cmath>

namespace topple::app::cli {
namespace {

// In world units. Whether it fits into the world is only known with the drawing.
constexpr double lowestBuild = 0.2;
constexpr double highestBuild = 100;
constexpr double furthestBuild = 1000;

struct BuildOptions {
    TraceOptions trace;
    QString output;
    QString preview;
    QString solutionFile;
    building::BuildSettings settings;
    QStringList excluded;
    FurnishingOptions furnishing;
    std::optional<double> height;
    bool verifies = false;

    void declare(Syntax& syntax)
    {
        using building::BuildSettings;
        trace.declare(syntax);
        syntax.text({"-o,--output", "The level file to write", "FILE", true}, output);
        syntax.text({"--preview", "Also write a picture of the level (.png or .svg)"}, preview);
        syntax.flag("--bare", settings.bare, "Blocks only: no pigs, no birds, one material");
        syntax.flag("--verify", verifies,
                    "Also solve it, and let the solver set the number of birds");
        syntax.text({"--solution", "With --verify: the solution file to write"}, solutionFile);
        syntax.choice("--scale", settings.scale, scaleNames,
                      "How large to build (default auto: the best resemblance)");
        syntax.number("--height", height, lowestBuild, highestBuild,
                      "Build it about this high, in world units (default: as suits the blocks)");
        syntax.number("--at", settings.siting.middle, -furthestBuild, furthestBuild,
                      "Put its middle at this x of the world");
        syntax.number("--detail", settings.detail, BuildSettings::leastDetail,
                      BuildSettings::mostDetail,
                      "Multiplies the block budget: 0.25 to 4 (default 1)");
        syntax.flag("--no-props", settings.props,
                    "Leave out what would fall, rather than prop it up", false);
        syntax.flag("--no-composites", settings.composites, "One block for each rectangle", false);
        syntax.list({"--without", "Block types not to use", "TYPE,..."},
                    [this](const QString& type) { excluded << type; });
        furnishing.declare(syntax);
    }

    void checkUsage() const
    {
        if (verifies && settings.bare) {
            throw UsageError("--verify needs pigs and birds, which --bare leaves out");
        }
        if (settings.scale != building::ScaleRule::Auto &&
            (trace.style == building::Style::Frame || trace.style == building::Style::Solid)) {
            throw UsageError("a fixed --scale belongs to --style paper");
        }
        if (height && settings.scale != building::ScaleRule::Auto) {
            throw UsageError("--height does not go with a fixed --scale");
        }
        if (!verifies && !solutionFile.isEmpty()) {
            throw UsageError("--solution needs --verify");
        }
    }

    [[nodiscard]] building::BuildSettings settingsIn(const Context& context) const
    {
        building::BuildSettings whole = settings;
        whole.style = trace.style;
        whole.seed = context.seed;
        whole.furnishing = furnishing.appliedTo({});
        for (const QString& name : excluded) {
            const auto found =
                std::ranges::find_if(context.rules().blocks, [&](const physics::BlockType& type) {
                    return isSameName(type.name, name.toStdString());
                });
            if (found == context.rules().blocks.end()) {
                throw FileError("--without", QCoreApplication::translate(
                                                 "cli", "The rule set has no block called %1.")
                                                 .arg(name));
            }
            whole.excludedBlocks.insert(found->name);
        }
        return whole;
    }

    /// Raises a FileError if the drawing would be too large for the world.
    [[nodiscard]] std::optional<double> scaleFor(const sketch::Trace& traced,
                                                 const physics::RuleSet& rules) const
    {
        if (!height) {
            return std::nullopt;
        }
        const sketch::Rect drawn = building::builtBoundsOf(traced.parts);
        const double largest = building::largestScaleInWorld(drawn, rules);
        if (*height > largest * drawn.height) {
            throw FileError("--height",
                            QCoreApplication::translate(
                                "cli", "This drawing fits into the world up to a height of %1.")
                                .arg(std::floor(10 * largest * drawn.height) / 10));
        }
        return *height / drawn.height;
    }

    /// Raises a FileError if some of the level would be beyond the world or on the slingshot.
    void checkPlace(const physics::Level& level, const physics::RuleSet& rules) const
    {
        if (!settings.siting.middle) {
            return;
        }
        const physics::Interval room = building::groundBeyondSlingshot(level, rules);
        for (const physics::LevelObject& object : level.objects) {
            if (const physics::Interval x = editing::boundsOf(object, rules).x;
                room.hull(x) != room) {
                throw FileError("--at",
                                QCoreApplication::translate(
                                    "cli", "The structure must lie between x = %1 and x = %2.")
                                    .arg(room.low)
                                    .arg(room.high));
            }
        }
    }

    [[nodiscard]] bool draws() const { return !preview.isEmpty(); }

    [[nodiscard]] Report run(const Context& context) const
    {
        checkUsage();
        context.requireSafe({output, preview, solutionFile}, {trace.sketch});
        building::BuildSettings whole = settingsIn(context);
        const TracedFile traced = traceFile(trace, whole.reading());
        const physics::RuleSet& rules = context.rules();
        whole.siting.scale = scaleFor(traced.trace, rules);
        const building::Build build = building::build(traced.trace, rules, whole);
        if (build.failure) {
            return Report().refusing(trace.sketch, BuildWording::of(*build.failure));
        }
        const building::Candidate& best = build.candidates.front();
        checkPlace(best.level, rules);
        furnishing::BuiltLevel piece{best.level, best.memory.objects};
        Report report;
        traced.reportNotes(report);
        traced.report(BuildWording::noticesOf(traced.trace), report);
        traced.report(BuildWording::noticesOf(best, traced.trace), report);

        std::vector<FileContent> files;
        QString verdict;
        if (verifies) {
            const agents::Solution solution =
                furnishing::makeWinnable(piece, rules, building::furnishingOf(whole, rules),
                                         agents::SolverDef::forDelivery(context.seed));
            report.json = solutionJson(solution);
            verdict = PlayWording::of(solution, static_cast<int>(piece.level.birds.size())) + '.';
            if (!solution.holdsUp()) {
                return report.refusing(trace.sketch, solution);
            }
            if (!solutionFile.isEmpty()) {
                files.push_back({solutionFile, solutionBytes(solution)});
            }
        }
        files.push_back({output, LevelWriter::forGame(piece.level, rules).bytes});
        if (solutionFile.isEmpty() ||
            Files::resolved(solutionFile) != Files::resolved(solutionPathFor(output))) {
            report.warnOfStaleSolution(files.back());
        }
        if (!preview.isEmpty()) {
            files.push_back(pictureFile(preview, piece.level, rules, {}));
        }
        Files::write(files);

        report.addCounts(piece.level);
        report.warnOfShortfall(piece.level, whole.furnishing);
        report.json["level"] = output;
        report.json["props"] = best.props;
        report.json["style"] = styleNames.at(static_cast<std::size_t>(best.style));
        report.json["resemblance"] = rounded(best.resemblance);
        report.json["likeness"] = rounded(best.likeness);
        report.json["similarity"] = rounded(best.similarity);
        report.text =
            QCoreApplication::translate("cli", "%1: %2, %n prop(s). Resemblance %3. At rest. %4",
                                        nullptr, best.props)
                .arg(output, LevelWording::contentsOf(piece.level),
                     QString::number(best.resemblance, 'f', 2), verdict)
                .trimmed();
        return report;
    }
};

} // namespace

Command buildCommand()
{
    return commandOf<BuildOptions>("build", "Build the best level for a sketch");
}

} // namespace topple::app::cli
