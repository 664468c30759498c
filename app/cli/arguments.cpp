// The only file that includes CLI11, which is slow to compile.

#include "app/cli/arguments.h"

#include "app/cli/build_command.h"
#include "app/cli/check_command.h"
#include "app/cli/convert_command.h"
#include "app/cli/render_command.h"

#include <CLI/CLI.hpp>

#include <charconv>

namespace topple::app::cli {
namespace {

constexpr int largestPicture = 8192;

CLI::Option* addPath(CLI::App& command, const std::string& names, QString& path,
                     const std::string& help)
{
    return command
        .add_option_function<std::string>(
            names, [&path](const std::string& text) { path = QString::fromLocal8Bit(text); }, help)
        ->type_name("FILE");
}

/// CLI11 would take -1 for the largest number, and 010 for eight.
void readSeed(const std::string& text, std::uint64_t& seed)
{
    const char* end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(text.data(), end, seed);
    if (error != std::errc() || stop != end) {
        throw CLI::ValidationError("--seed", text + " is not a whole number from 0 up");
    }
}

/// Adds a command with the flags that all share. `run` gets the options as parsed.
template <typename Options, typename Run>
std::pair<CLI::App&, Options&> addCommand(CLI::App& app, Invocation& invocation,
                                          const std::string& name, const std::string& help, Run run)
{
    CLI::App& command = *app.add_subcommand(name, help);
    const std::string shared = "Options of every command";
    command.add_flag("--json", invocation.json, "Print one JSON object")->group(shared);
    command
        .add_option_function<std::string>(
            "--seed", [&](const std::string& text) { readSeed(text, invocation.seed); },
            "Decides all chance (default 1)")
        ->type_name("N")
        ->group(shared);
    command.add_option("--jobs", invocation.jobs, "Threads to use (default: all cores)")
        ->check(CLI::Range(1, 4096))
        ->option_text("N")
        ->group(shared);
    addPath(command, "--rules", invocation.rules,
            "science-birds (default), classic, or a rule-set file")
        ->type_name("NAME|FILE")
        ->group(shared);

    const auto options = std::make_shared<Options>();
    command.callback([&invocation, options, run] {
        invocation.run = [options, run](const Context& context) { return run(*options, context); };
    });
    return {command, *options};
}

void addTraceOptions(CLI::App& command, TraceOptions& options)
{
    addPath(command, "SKETCH", options.sketch, "A picture of the drawing")->required();
    command.add_flag("--as-is", options.asIs, "Do not look for the page or correct a tilt");
    command
        .add_option("--flip", options.flips,
                    "Turn the region around this pixel from block to room, or back")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->option_text("X,Y");
}

void addTrace(CLI::App& app, Invocation& invocation)
{
    const auto [command, options] = addCommand<TraceOptions>(
        app, invocation, "trace",
        "List the rectangles in a sketch, as x, y, width and height in pixels",
        [](const TraceOptions& parsed, const Context&) { return runTrace(parsed); });
    addTraceOptions(command, options);
}

void addBuild(CLI::App& app, Invocation& invocation)
{
    const auto [command, options] = addCommand<BuildOptions>(
        app, invocation, "build", "Build the best level for a sketch", runBuild);
    generator::BuildSettings& settings = options.settings;
    addTraceOptions(command, options.trace);
    addPath(command, "-o,--output", options.output, "The level file to write")->required();
    addPath(command, "--preview", options.preview,
            "Also write a picture of the level (.png or .svg)");
    command.add_flag("--bare", settings.bare, "Blocks only: no pigs, no birds, one material");

    std::vector<std::string> names;
    names.reserve(scaleNames.size());
    for (const ScaleName& scale : scaleNames) {
        names.emplace_back(scale.name);
    }
    command
        .add_option_function<std::string>(
            "--scale",
            [&settings](const std::string& name) {
                settings.scale = std::ranges::find(scaleNames, name, &ScaleName::name)->rule;
            },
            "How large to build (default auto: the best likeness)")
        ->check(CLI::IsMember(names))
        ->option_text("auto|max|min|mid|mean|median");
    command
        .add_option("--detail", settings.detail,
                    "Multiplies the block budget: 0.25 to 4 (default 1)")
        ->check(
            CLI::Range(generator::BuildSettings::leastDetail, generator::BuildSettings::mostDetail))
        ->check([](const std::string& text) {
            return std::isnan(std::strtod(text.c_str(), nullptr)) ? "not a number" : "";
        })
        ->option_text("FACTOR");
    command.add_flag_callback(
        "--no-props", [&settings] { settings.props = false; },
        "Leave out what would fall, rather than prop it up");
    command.add_flag_callback(
        "--no-composites", [&settings] { settings.composites = false; },
        "One block for each rectangle");
    command.add_option("--without", settings.excludedBlocks, "Block types not to use")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->option_text("TYPE,...");
}

void addCheck(CLI::App& app, Invocation& invocation)
{
    const auto [command, path] = addCommand<QString>(
        app, invocation, "check", "Test whether a level is at rest; exit 1 unless it is", runCheck);
    addPath(command, "LEVEL", path, "A level or a project")->required();
}

void addConvert(CLI::App& app, Invocation& invocation)
{
    const auto [command, options] = addCommand<ConvertOptions>(
        app, invocation, "convert", "Convert between levels and projects, repairing dialects",
        runConvert);
    addPath(command, "IN", options.input, "A level or a project")->required();
    addPath(command, "OUT", options.output, "The level (.xml) or project (.topple) to write")
        ->required();
}

void addRender(CLI::App& app, Invocation& invocation)
{
    const auto [command, options] = addCommand<RenderOptions>(
        app, invocation, "render", "Draw a picture of a level", runRender);
    PictureDef& picture = options.picture;
    addPath(command, "LEVEL", options.level, "A level or a project")->required();
    addPath(command, "-o,--output", options.output, "The picture to write (.png or .svg)")
        ->required();
    command.add_option("--width", picture.size.rwidth(), "In pixels (default 1600)")
        ->check(CLI::Range(16, largestPicture))
        ->option_text("N");
    command.add_option("--height", picture.size.rheight(), "In pixels (default 900)")
        ->check(CLI::Range(16, largestPicture))
        ->option_text("N");
    command.add_flag_callback(
        "--close-up", [&picture] { picture.view = PictureView::Objects; },
        "Show the objects without the slingshot");
}

Invocation reporting(const Report& report, bool json)
{
    return {.run = [report](const Context&) { return report; }, .json = json};
}

} // namespace

Invocation parseArguments(std::span<char*> arguments)
{
    Invocation invocation;
    CLI::App app("Turns sketches into Science Birds levels, and checks and draws levels.",
                 "topple-cli");
    app.set_version_flag("--version", "topple-cli " TOPPLE_VERSION);
    app.footer("Exit status: 0 done, 1 the answer is no, 2 bad usage or bad input.");
    app.require_subcommand(0, 1);
    addTrace(app, invocation);
    addBuild(app, invocation);
    addCheck(app, invocation);
    addConvert(app, invocation);
    addRender(app, invocation);
    try {
        app.parse(static_cast<int>(arguments.size()), arguments.data());
        if (!invocation.run) {
            throw CLI::RequiredError("A command");
        }
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        return reporting({.text = QString::fromStdString(text.str()).trimmed()}, false);
    } catch (const CLI::ParseError& error) {
        const bool json = std::ranges::count(arguments, std::string_view("--json")) > 0;
        return reporting({.status = ExitStatus::BadInput,
                          .error = QString("topple-cli: %1. See --help.")
                                       .arg(QString::fromLocal8Bit(error.what()).simplified())},
                         json);
    }
    return invocation;
}

} // namespace topple::app::cli
