#include "tests/fuzz/readers.h"

#include "app/formats/game/drop_program.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/game/solution_file.h"
#include "app/formats/game/structure_file.h"
#include "app/formats/generation/dimacs_file.h"
#include "app/formats/generation/entity_library_file.h"
#include "app/formats/generation/hyper_model_file.h"
#include "app/formats/generation/parameter_file.h"
#include "app/formats/generation/solution_report.h"
#include "app/formats/generation/tables_file.h"
#include "app/formats/io/file_error.h"
#include "app/formats/picture/decoding/raster_decoder.h"
#include "app/formats/picture/picture_file.h"
#include "app/formats/picture/picture_wording.h"
#include "app/formats/picture/svg/svg_packer.h"
#include "app/formats/project/pack_reader.h"
#include "app/formats/project/pack_writer.h"
#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_writer.h"
#include "app/serving/responder.h"
#include "app/serving/session/agent_session.h"
#include "app/serving/session/config_file.h"
#include "app/wording/formula_wording.h"
#include "physics/play/game.h"
#include "physics/world/body.h"

namespace topple::testing {
namespace {

const app::Project& blankProject()
{
    static const app::Project project =
        app::Project::blank(app::StoredRules::load(app::RuleSetFile::defaultName));
    return project;
}

/// A file of Topple's own that it refuses is a finding, and not bad input.
template <typename Read>
void requireReadable(Read read)
{
    try {
        std::ignore = read();
    } catch (const app::FileError& error) {
        throw std::logic_error(std::string("What was written is refused: ") + error.what());
    }
}

void saveAndExport(const app::Project& project)
{
    requireReadable([&] { return app::ProjectReader::parse({{}, app::projectBytes(project)}); });
    requireReadable([&] {
        return app::LevelReader::parse(
            {{}, app::LevelWriter::forGame(project.level, project.rules()).bytes}, project.rules());
    });
    std::ignore = physics::Game(project.level, project.rules()).highestScore();
}

void readLevel(const QByteArray& bytes)
{
    saveAndExport(
        app::Project::ofLevel(app::LevelReader::parse({{}, bytes}, blankProject().rules()).level,
                              blankProject().storedRules));
}

void readProgram(const QByteArray& bytes)
{
    std::ignore = app::DropProgram::isIn(bytes);
    saveAndExport(app::Project::ofLevel(app::DropProgram::parse({{}, bytes}).level,
                                        blankProject().storedRules));
}

void readProject(const QByteArray& bytes)
{
    saveAndExport(app::ProjectReader::parse({{}, bytes}));
}

int soundLevelsIn(const app::Pack& pack)
{
    return static_cast<int>(std::ranges::count_if(
        pack.levels, [](const app::PackLevel& level) { return level.findDamage().isEmpty(); }));
}

void readPack(const QByteArray& bytes)
{
    app::Pack pack = app::PackReader::parse({{}, bytes}).pack;
    std::ranges::reverse(pack.levels);
    requireReadable([&] {
        const app::Pack again = app::PackReader::parse({{}, app::packBytes(pack)}).pack;
        if (soundLevelsIn(again) < soundLevelsIn(pack)) {
            throw std::logic_error("Saving has lost a level.");
        }
        return again;
    });
}

void readRuleSet(const QByteArray& bytes)
{
    const physics::RuleSet rules = app::RuleSetFile::parse({{}, bytes});
    requireReadable([&] {
        return app::LevelReader::parse(
            {{}, app::LevelWriter::forGame(physics::emptyLevel(rules), rules).bytes}, rules);
    });
}

void readParameters(const QByteArray& bytes)
{
    const auto groups = app::ParameterFile::parse({{}, bytes}, blankProject().rules());
    std::ignore = app::indexesByGroup(groups, std::min(app::totalOf(groups), 1000));
}

void readSolution(const QByteArray& bytes)
{
    const physics::Shots shots = app::SolutionFile::parse({{}, bytes});
    requireReadable(
        [&] { return app::SolutionFile::parse({{}, app::solutionBytes({.shots = shots})}); });
}

void readStructure(const QByteArray& bytes)
{
    const app::SavedStructure structure =
        app::StructureFile::parse({{}, bytes}, blankProject().rules());
    requireReadable([&] {
        return app::StructureFile::parse({{}, app::StructureFile::bytesOf(structure)},
                                         blankProject().rules());
    });
}

void readEntities(const QByteArray& bytes)
{
    const procedural::EntityLibrary library = app::EntityLibraryFile::parse({{}, bytes});
    requireReadable([&] {
        return app::EntityLibraryFile::parse({{}, app::EntityLibraryFile::bytesOf(library)});
    });
}

void readTables(const QByteArray& bytes)
{
    const procedural::Method& method = *procedural::findMethod("eda");
    const physics::RuleSet& rules = blankProject().rules();
    const app::StoredTables tables = app::TablesFile::parse({{}, bytes}, method, rules);
    requireReadable([&] {
        return app::TablesFile::parse({{}, app::TablesFile::bytesOf(method, tables)}, method,
                                      rules);
    });
}

void readModel(const QByteArray& bytes)
{
    const agents::HyperTraining training = app::HyperModelFile::parse({{}, bytes});
    requireReadable(
        [&] { return app::HyperModelFile::parse({{}, app::HyperModelFile::bytesOf(training)}); });
}

void readServerConfig(const QByteArray& bytes)
{
    const app::serving::ServerConfig config = app::serving::ConfigFile::parse({{}, bytes});
    app::serving::Schedule schedule(config.trials);
    for (int step = 0; step < 100; ++step) {
        schedule.acknowledge();
        if (const std::optional<int> place = schedule.askForNext()) {
            std::ignore = config.levelPaths.at(schedule.series().levels.at(*place));
            schedule.countLoad(*place);
        }
    }
}

/// All that an agent sends on one connection.
void readRequests(const QByteArray& bytes)
{
    using namespace app::serving;
    constexpr int mostRequests = 40; // Pictures and shots are slow.
    physics::Level level = physics::emptyLevel(blankProject().rules());
    level.birds = {{"BirdBlue"}, {"BirdWhite"}, {"BirdBlack"}};
    level.objects = {{.kind = physics::ObjectKind::Pig, .type = "BasicSmall", .pose = {{0, -3.2}}}};
    const Programme programme{
        {ServedLevel::of({}, {level, {blankProject().storedRules, &blankProject().rules()}})}};
    SessionObserver observer;
    AgentSession session(programme, observer);
    QByteArrayView rest = bytes;
    for (int count = 0; count < mostRequests; ++count) {
        const ParsedRequest parsed = parseRequest(rest);
        if (parsed.status != ParsedRequest::Status::Complete) {
            return;
        }
        if (parseRequest(rest.first(parsed.size - 1)).status != ParsedRequest::Status::Incomplete) {
            throw std::logic_error("A part of a request is taken for something else.");
        }
        std::ignore = respond(session, parsed.request);
        rest = rest.sliced(parsed.size);
    }
}

void buildAndRetype(const procedural::Formula& formula)
{
    static const physics::RuleSet rules = app::RuleSetFile::load("logic");
    std::ignore = procedural::logicLevelOf(formula, rules);
    const auto again = procedural::parseFormula(procedural::textOf(formula));
    const auto* read = std::get_if<procedural::Formula>(&again);
    // One that has only empty clauses names no variable.
    const bool namesNone = std::ranges::all_of(
        formula.clauses, [](const procedural::Clause& it) { return it.literals.empty(); });
    if (read != nullptr ? read->isSatisfiable() != formula.isSatisfiable() : !namesNone) {
        throw std::logic_error("A formula does not read as it was written.");
    }
}

void readDimacs(const QByteArray& bytes)
{
    buildAndRetype(app::DimacsFile::parse({{}, bytes}));
}

void readTypedFormula(const QByteArray& bytes)
{
    const auto parsed =
        procedural::parseFormula(app::FormulaWording::forParsing(QString::fromUtf8(bytes)));
    if (const auto* fault = std::get_if<procedural::Refusal>(&parsed)) {
        throw app::FileError({}, app::FormulaWording::of(*fault));
    }
    buildAndRetype(std::get<procedural::Formula>(parsed));
}

constexpr int fuzzedSide = 64; // Pixels.

void readPicture(const QByteArray& bytes)
{
    std::ignore = app::PictureFile::parse({{}, bytes}, {.side = fuzzedSide, .isFromFile = false});
}

/// The fuzzer cannot see into the decoder's process, so our part of reading an SVG runs here too.
void packSvg(const QByteArray& bytes)
{
    app::LinkedFiles files({});
    app::SvgPacker packer(files, [](const app::LinkedFile& file) {
        return app::decodeRaster({.bytes = file.bytes, .side = fuzzedSide}, app::PictureKind::Png);
    });
    try {
        std::ignore = packer.pack({bytes, {}});
    } catch (const app::PictureFault& fault) {
        throw app::FileError({}, app::PictureWording::of(fault));
    }
}

} // namespace

void FuzzedReader::readOrRefuse(const QByteArray& bytes) const
{
    try {
        read(bytes);
    } catch (const app::FileError& error) {
        if (error.message().count(' ') < 3) {
            throw std::logic_error(std::string("A refusal names no cause: ") + error.what());
        }
    }
}

std::span<const FuzzedReader> fuzzedReaders()
{
    static constexpr auto all = std::to_array<FuzzedReader>(
        {{"level", "tests/data/level.xml", readLevel},
         {"program", "tests/data/reply.txt", readProgram},
         {"project", "tests/data/version-3.topple", readProject},
         {"pack", "tests/data/pack-3.topple", readPack},
         {"rules", "resources/rules/science-birds.xml", readRuleSet},
         {"parameters", "tests/data/parameters.txt", readParameters},
         {"solution", "tests/data/solution.json", readSolution},
         {"structure", "tests/data/structure-1.xml", readStructure},
         {"entities", "tests/data/entities-1.xml", readEntities},
         {"tables", "tests/data/tables-1.json", readTables},
         {"model", "tests/data/model-1.json", readModel},
         {"config", "tests/data/server-config.xml", readServerConfig},
         {"requests", "tests/data/agent-dialogue.bin", readRequests},
         {"dimacs", "tests/data/formula.cnf", readDimacs},
         {"formula", "tests/data/formula.txt", readTypedFormula},
         {"png", "tests/data/pictures/marks.png", readPicture},
         {"heic", "tests/data/pictures/marks.heic", readPicture},
         {"avif", "tests/data/pictures/turned-mirrored.avif", readPicture},
         {"pdf", "tests/data/pictures/marks.pdf", readPicture},
         {"svg", "tests/data/pictures/marks.svg", readPicture},
         {"packer", "tests/data/pictures/marks.svg", packSvg}});
    return all;
}

} // namespace topple::testing
