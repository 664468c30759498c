#include "app/cli/level_reference.h"
#include "app/cli/level_set.h"
#include "app/cli/progress.h"
#include "app/cli/trace_command.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/generation/entity_library_file.h"
#include "app/formats/picture/photo_file.h"
#include "app/formats/project/opening.h"
#include "app/wording/method_wording.h"
#include "generator/procedural/procedural.h"

namespace topple::app::cli {
namespace {

physics::Level levelOrBuiltSketch(const LevelSet::Member& member, std::optional<int> page,
                                  const Context& context, Report& report)
{
    const QString path = LevelReference::of(member.path).path;
    if (member.ofPack ||
        kindOf({path, Files::read(path, PhotoFile::mostBytes)}) != FileKind::Picture) {
        return member.open(context, report).level;
    }
    const building::BuildSettings settings{.seed = context.seed};
    const TracedFile traced = traceFile({.sketch = path, .page = page}, settings.reading());
    traced.reportNotes(report);
    const building::Build build = building::build(traced.trace, context.rules(), settings);
    if (build.failure) {
        throw FileError(path, BuildWording::of(*build.failure));
    }
    return build.candidates.front().level;
}

struct EntitiesOptions {
    LevelSet levels;
    QString output;
    std::optional<int> page;
    int count = procedural::LibraryDef().mostEntities;

    void declare(Syntax& syntax)
    {
        levels.declare(syntax, "Levels, projects, pictures of sketches, or folders of levels");
        syntax.text({"-o,--output", "The library to write (.xml)", "FILE", true}, output);
        declarePage(syntax, page);
        syntax.whole("--count", count, 1, procedural::EntityLibrary::mostEntities,
                     "The most entities to keep (default 150)");
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        const QStringList paths = levels.paths();
        context.requireSafe({output}, paths);
        Report report;
        std::vector<physics::Level> sources;
        for (const LevelSet::Member& member : levels.members(context, report)) {
            sources.push_back(levelOrBuiltSketch(member, page, context, report));
        }
        // Unless rules are named, the library serves both that are built in.
        const physics::RuleSet classic = RuleSetFile::load("classic");
        std::vector ruleSets{&context.rules()};
        if (!context.areRulesChosen) {
            ruleSets.push_back(&classic);
        }
        Progress progress;
        const procedural::EntityLibrary library = procedural::makeLibrary(
            sources, ruleSets,
            {.mostEntities = count, .seed = context.seed, .onProgress = [&](double share) {
                 progress.showCount(qRound(100 * share), 100);
             }});
        const int made = static_cast<int>(library.entities.size());
        if (made == 0) {
            return report.refusing(paths.front(), MethodWording::noEntities());
        }
        Files::write({{output, EntityLibraryFile::bytesOf(library)}});
        report.json = {{"output", output}, {"entities", made}};
        report.text =
            QCoreApplication::translate("cli", "%1: %n entity(s).", nullptr, made).arg(output);
        return report;
    }
};

} // namespace

Command entitiesCommand()
{
    return commandOf<EntitiesOptions>("entities",
                                      "Make a library of entities for deceptive levels");
}

} // namespace topple::app::cli
