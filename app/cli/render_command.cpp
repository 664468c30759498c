#include "app/cli/render_command.h"

#include <QBuffer>

namespace topple::app::cli {

FileContent pictureFile(const QString& path, const physics::Level& level,
                        const physics::RuleSet& rules, const PictureDef& def)
{
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        return {path, renderSvg(level, rules, def)};
    }
    if (!path.endsWith(".png", Qt::CaseInsensitive)) {
        throw FileError(
            path, QCoreApplication::translate("cli", "A picture's name must end in .png or .svg."));
    }
    QBuffer buffer;
    renderImage(level, rules, def).save(&buffer, "png");
    return {path, buffer.data()};
}

Report runRender(const RenderOptions& options, const Context& context)
{
    Files::requireDistinct(options.level, options.output);
    Report report{.json = {{"picture", options.output},
                           {"width", options.picture.size.width()},
                           {"height", options.picture.size.height()}}};
    const Project project = context.open(options.level, report);
    Files::write({pictureFile(options.output, project.level, project.rules(), options.picture)});
    return report;
}

} // namespace topple::app::cli
