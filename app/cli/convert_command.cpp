#include "app/cli/convert_command.h"

#include "app/formats/level/level_writer.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/project_writer.h"

namespace topple::app::cli {

Report runConvert(const ConvertOptions& options, const Context& context)
{
    const QString suffix = QFileInfo(options.output).suffix().toLower();
    if (suffix != "xml" && suffix != projectSuffix) {
        throw FileError(
            options.output,
            QCoreApplication::translate(
                "cli", "The name must end in .xml for a level, or .topple for a project."));
    }
    Files::requireDistinct(options.input, options.output);
    Report report{.json = {{"output", options.output}}};
    const Project project = context.open(options.input, report);
    if (suffix == projectSuffix) {
        Files::write({{options.output, projectBytes(project)}});
    } else {
        const auto [bytes, omissions] = LevelWriter::forGame(project.level, project.rules());
        Files::write({{options.output, bytes}});
        report.warn("left-out", omissions);
    }
    return report;
}

} // namespace topple::app::cli
