#include "app/cli/render_command.h"

#include "app/cli/commands.h"
#include "app/formats/picture/png_file.h"
#include "app/render/classifier_picture.h"

namespace topple::app::cli {
namespace {

struct RenderOptions {
    QString level;
    QString output;
    std::optional<int> width;
    std::optional<int> height;
    bool isCloseUp = false;
    bool isForClassifier = false;

    void declare(Syntax& syntax)
    {
        constexpr int longestSide = 8192;
        syntax.text(levelArgument, level);
        syntax.text({"-o,--output", "The picture to write (.png or .svg)", "FILE", true}, output);
        syntax.whole("--width", width, 16, longestSide, "In pixels (default 1600)");
        syntax.whole("--height", height, 16, longestSide, "In pixels (default 900)");
        syntax.flag("--close-up", isCloseUp, "Show the objects without the slingshot");
        syntax.flag(
            "--classifier", isForClassifier,
            "Draw what the LLMs4PCG classifier sees: the blocks after 10 s, black on white");
    }

    [[nodiscard]] static bool draws() { return true; }

    [[nodiscard]] Report run(const Context& context) const
    {
        if (isForClassifier && (width || height || isCloseUp)) {
            throw UsageError("--classifier does not go with --width, --height or --close-up");
        }
        requirePngName(isForClassifier ? output : QString());
        context.requireSafe({output}, {level});
        const QSize usual = isForClassifier ? classifierSize : PictureDef().size;
        const QSize size(width.value_or(usual.width()), height.value_or(usual.height()));
        Report report{
            .json = {{"picture", output}, {"width", size.width()}, {"height", size.height()}}};
        const Project project = context.open(level, report);
        const PictureView view = isCloseUp ? PictureView::Objects : PictureView::WholeLevel;
        Files::write({isForClassifier
                          ? pngFile(output, renderForClassifier(project.level, project.rules()))
                          : pictureFile(output, project.level, project.rules(), {size, view})});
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
