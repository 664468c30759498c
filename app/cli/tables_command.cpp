#include "app/cli/request_options.h"
#include "app/formats/generation/tables_file.h"
#include "app/wording/method_wording.h"
#include "generator/procedural/procedural.h"

namespace topple::app::cli {
namespace {

struct TablesOptions {
    RequestOptions request;
    QString output;
    bool isUntrained = false;

    void declare(Syntax& syntax)
    {
        request.declare(syntax);
        syntax.text({"-o,--output", "The tables to write (.json)", "FILE", true}, output);
        syntax.flag("--untrained", isUntrained, "Write them as they are before any training");
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        const procedural::Method& method = request.method();
        if (method.blankTables == nullptr) {
            throw UsageError("The method " + std::string(method.name) + " has no tables");
        }
        context.requireSafe({output}, request.learntFiles());
        Progress progress;
        const procedural::Request wish = request.requestIn(context, progress);
        if (const std::optional<procedural::Refusal> refusal =
                procedural::refusalOf(method, wish)) {
            throw FileError("topple-cli", MethodWording::of(*refusal));
        }
        const bool trains = !isUntrained && method.train != nullptr;
        const procedural::Tables tables = trains
                                              ? procedural::trainTables(method, wish, context.seed)
                                              : procedural::blankTables(method, wish);
        Files::write({{output, TablesFile::bytesOf(method, {wish.values, tables})}});
        return {.json = {{"output", output}, {"trained", trains}}};
    }
};

} // namespace

Command tablesCommand()
{
    return commandOf<TablesOptions>(
        "tables", "Train a method's tables, and write them to edit or to sample from");
}

} // namespace topple::app::cli
