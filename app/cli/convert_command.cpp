#include "app/cli/commands.h"

namespace topple::app::cli {
namespace {

struct ConvertOptions {
    QString input;
    QString output;

    void declare(Syntax& syntax)
    {
        syntax.text({"IN", "A level, a project, or a drop_block program", "FILE", true}, input);
        syntax.text({"OUT", "The level (.xml) or project (.topple) to write", "FILE", true},
                    output);
    }

    [[nodiscard]] Report run(const Context& context) const
    {
        requireLevelOrProjectName(output);
        context.requireSafe({output}, {input});
        Report report{.json = {{"output", output}}};
        writeLevelOrProject(output, context.open(input, report), report);
        return report;
    }
};

} // namespace

Command convertCommand()
{
    return commandOf<ConvertOptions>("convert",
                                     "Convert between levels and projects, repairing dialects");
}

} // namespace topple::app::cli
