#include "app/cli/build_command.h"

#include "app/cli/json.h"
#include "app/cli/render_command.h"
#include "app/formats/level/level_writer.h"
#include "app/formats/xml/xml_file.h"
#include "app/wording/level_wording.h"

namespace topple::app::cli {
namespace {

generator::BuildSettings settingsOf(const BuildOptions& options, const Context& context)
{
    generator::BuildSettings settings = options.settings;
    settings.seed = context.seed;
    settings.excludedBlocks.clear();
    for (const std::string& name : options.settings.excludedBlocks) {
        const auto found =
            std::ranges::find_if(context.rules().blocks, [&](const physics::BlockType& type) {
                return isSameName(type.name, name);
            });
        if (found == context.rules().blocks.end()) {
            throw FileError("--without", QCoreApplication::translate(
                                             "cli", "The rule set has no block called %1.")
                                             .arg(QString::fromStdString(name)));
        }
        settings.excludedBlocks.insert(found->name);
    }
    return settings;
}

Report reportOf(const generator::Candidate& best, const QString& path)
{
    const int props = best.props;
    return {.json = {{"level", path},
                     {"blocks", best.level.count(physics::ObjectKind::Block)},
                     {"pigs", best.level.count(physics::ObjectKind::Pig)},
                     {"birds", static_cast<int>(best.level.birds.size())},
                     {"props", props},
                     {"likeness", rounded(best.likeness)},
                     {"similarity", rounded(best.similarity)}},
            .text = QCoreApplication::translate("cli", "%1: %2, %n prop(s). Likeness %3. At rest.",
                                                nullptr, props)
                        .arg(path, LevelWording::contentsOf(best.level),
                             QString::number(best.likeness, 'f', 2))};
}

} // namespace

Report runBuild(const BuildOptions& options, const Context& context)
{
    const QString& sketch = options.trace.sketch;
    Files::requireDistinct(sketch, options.output);
    if (!options.preview.isEmpty()) {
        Files::requireDistinct(sketch, options.preview);
        Files::requireDistinct(options.output, options.preview);
    }
    const generator::BuildSettings settings = settingsOf(options, context);
    const TracedFile traced = traceFile(options.trace);
    const generator::Build build = generator::build(traced.trace, context.rules(), settings);
    if (build.failure) {
        return {.status = ExitStatus::AnswerIsNo,
                .error = FileError(sketch, BuildWording::of(*build.failure)).message()};
    }

    const generator::Candidate& best = build.candidates.front();
    std::vector<FileContent> files{
        {options.output, LevelWriter::forGame(best.level, context.rules()).bytes}};
    if (!options.preview.isEmpty()) {
        files.push_back(pictureFile(options.preview, best.level, context.rules(), {}));
    }
    Files::write(files);

    Report report = reportOf(best, options.output);
    traced.report(BuildWording::noticesOf(traced.trace), report);
    traced.report(BuildWording::noticesOf(best), report);
    return report;
}

} // namespace topple::app::cli
