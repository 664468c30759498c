#include "app/cli/render_command.h"

#include "app/cli/commands.h"
#include "app/formats/picture/png_file.h"

namespace topple::app::cli {
namespace {

struct RenderOptions {
    QString level;
    QString output;
    QSize size = PictureDef().size;
    bool isCloseUp = false;

    void declare(Syntax& syntax)
    {
        constexpr int longestSide = 8192;
        syntax.text(levelArgument, level);
        syntax.text({"-o,--output", "The picture to write (.png or .svg)", "FILE", true}, output);
        syntax.whole("--width", size.rwidth(), 16, longestSide, "In pixels (default 1600)");
        syntax.whole("--height", size.rheight(), 16, longestSide, "In pixels (default 900)");
        syntax.flag("--close-up", isCloseUp, "Show the objects without the slingshot");
    }

    [[nodiscard]] static bool draws() { return true; }

    [[nodiscard]] Report run(const Context& context) const
    {
        context.requireSafe({output}, {level});
        Report report{
            .json = {{"picture", output}, {"width", size.width()}, {"height", size.height()}}};
        const Project project = context.open(level, report);
        Files::write(
            {pictureFile(output, project.level, project.rules(),
                         {size, isCloseUp ? PictureView::Objects : PictureView::WholeLevel})});
        return report;
    }
};

} // namespace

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
    return pngFile(path, renderImage(level, rules, def));
}

Command renderCommand()
{
    return commandOf<RenderOptions>("render", "Draw a picture of a level");
}

} // namespace topple::app::cli
