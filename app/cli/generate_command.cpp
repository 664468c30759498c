#include "app/cli/request_options.h"
#include "app/cli/series_writer.h"
#include "app/cli/shard.h"
#include "app/formats/generation/parameter_file.h"
#include "app/wording/method_wording.h"

namespace topple::app::cli {
namespace {

struct GenerateOptions {
    RequestOptions request;
    SeriesDef series;
    std::optional<int> count;
    QString parameters;
    std::optional<procedural::CountRange> pigs;
    bool verifies = false;
    Shard shard;

    void declare(Syntax& syntax)
    {
        request.declare(syntax);
        syntax.whole("--count", count, 1, ParameterFile::mostLevels,
                     "Levels to make (default: as --parameters says, or 1)");
        syntax.text({"-o,--output", "The folder for level-04.xml and up", "DIR", true},
                    series.folder);
        syntax.text({"--parameters",
                     "The competition's input file: counts, forbidden blocks, pigs and minutes"},
                    parameters);
        syntax.option(
            {"--pigs", "The range of pigs (default: the method's own)", "MIN,MAX"},
            [this](const QString& range) {
                const int least = Syntax::wholeOf(range.section(',', 0, 0), 1, 1000);
                pigs = {least, Syntax::wholeOf(range.contains(',') ? range.section(',', 1) : range,
                                               least, 1000)};
            });
        syntax.flag("--verify", verifies,
                    "Also solve each level, and write its solution beside it");
        syntax.option(
            {"--shard", "Make only every Nth level, from the Ith; 0/N is the same as N/N", "I/N"},
            [this](const QString& share) {
                shard = Shard::of(share);
                series.isShared = true;
            });
        syntax.flag("--overwrite", series.overwrites,
                    "Replace the files of another run, rather than refuse");
        syntax.text({"--sheet", "Also write a picture of the first 24 levels (.png)"},
                    series.sheet);
    }

    [[nodiscard]] std::vector<SeriesPart> partsIn(const Context& context, Progress& progress) const
    {
        const std::vector<LevelGroup> groups =
            parameters.isEmpty() ? std::vector<LevelGroup>(1)
                                 : ParameterFile::load(parameters, context.rules());
        std::vector<std::vector<int>> indexes =
            indexesByGroup(groups, count.value_or(totalOf(groups)));
        const procedural::Request shared = request.requestIn(context, progress);

        std::vector<SeriesPart> parts;
        for (std::size_t place = 0; place < groups.size(); ++place) {
            const LevelGroup& group = groups[place];
            std::erase_if(indexes[place], [&](int index) { return !shard.takes(index); });
            SeriesPart& part =
                parts.emplace_back(SeriesPart{shared, std::move(indexes[place]), group.minutes});
            part.request.palette = group.palette;
            part.request.pigs = pigs ? pigs : group.pigs;
            part.request.verifies = verifies;
            if (const std::optional<procedural::Refusal> refusal =
                    procedural::refusalOf(request.method(), part.request)) {
                const int line = group.lineOf(*refusal);
                throw FileError(line > 0 ? parameters : "topple-cli", MethodWording::of(*refusal),
                                line);
            }
        }
        return parts;
    }

    [[nodiscard]] bool draws() const { return !series.sheet.isEmpty(); }

    [[nodiscard]] Report run(Context context) const
    {
        const QString preferred = QString::fromUtf8(request.method().preferredRules);
        const bool takesPreferred = !context.areRulesChosen && !preferred.isEmpty();
        if (takesPreferred) {
            context.comingRules = std::async(std::launch::deferred, StoredRules::load, preferred);
        }
        Progress progress;
        Report report = writeSeries(request.method(), partsIn(context, progress), series,
                                    context.seed, progress);
        report.json["rules"] = QString::fromStdString(context.rules().name);
        if (takesPreferred) {
            report.text +=
                ' ' + QCoreApplication::translate("cli", "Play with --rules %1.").arg(preferred);
        }
        return report;
    }
};

} // namespace

Command generateCommand()
{
    return commandOf<GenerateOptions>("generate",
                                      "Make levels without a sketch; run it again to resume");
}

} // namespace topple::app::cli
