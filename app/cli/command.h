#pragma once

#include "app/formats/project/project.h"
#include "app/wording/build_wording.h"
#include "generator/agents/agents.h"
#include "physics/play/game.h"

#include <QJsonObject>
#include <QStringList>

#include <cstdint>
#include <functional>
#include <future>

namespace topple::app {
enum class FileKind : std::uint8_t;
}

namespace topple::app::cli {

enum class ExitStatus : std::uint8_t { Done = 0, AnswerIsNo = 1, BadInput = 2 };

/// What a command has to say. It prints nothing itself.
struct Report {
    ExitStatus status = ExitStatus::Done;
    QJsonObject json;
    QString text;  ///< The answer for a person, on standard output.
    QString error; ///< Why there is no answer, on standard error.
    std::vector<Notice> warnings;

    void warn(const QString& code, const QStringList& messages);
    /// Adds how many blocks, pigs and so on there are to the JSON.
    void addCounts(const physics::Level& level);
    void warnOfShortfall(const physics::Level& level, const furnishing::FurnishingSettings& wanted);
    /// Before `level` is written: warns if a solution lies beside the file that it replaces.
    void warnOfStaleSolution(const FileContent& level);
    void warnOfBirdsOutside(const Project& project);
    /// `faults` are those of a pack's file as a whole.
    void warnOfPack(const QString& path, const QStringList& faults);
    void warnOfDamage(const QString& levelName, const QString& cause);
    /// The same report with the answer no.
    [[nodiscard]] Report refusing(const QString& path, const QString& cause) const;
    /// The same for --verify, which delivers only a solution that holds up.
    [[nodiscard]] Report refusing(const QString& path, const agents::Solution& solution) const;
    /// What --json prints.
    [[nodiscard]] QByteArray jsonLine() const;
};

/// A level file has no pins of its own. Usually all of it counts as somebody's work.
enum class Pinning : std::uint8_t { AllOfALevelFile, OnlyAsSaved };

/// What every command gets from the shared flags.
struct Context {
    /// The default rules are still being read when a command starts.
    std::shared_future<std::shared_ptr<const StoredRules>> comingRules;
    bool areRulesChosen = false; ///< --rules was given, and so overrides a project's own.
    std::uint64_t seed = 1;
    QString rulesFile; ///< Empty for built-in rules.

    [[nodiscard]] std::shared_ptr<const StoredRules> storedRules() const
    {
        return comingRules.get();
    }
    [[nodiscard]] const physics::RuleSet& rules() const { return comingRules.get()->rules; }
    /// Reads a level, a project or one level of a pack, and adds what there is to say of it to the
    /// report. `path` is a LevelReference.
    [[nodiscard]] Project open(const QString& path, Report& report,
                               Pinning pinning = Pinning::AllOfALevelFile) const;
    /// With the rules of --rules, if that was given.
    [[nodiscard]] Project underChosenRules(Project project) const;
    /// Raises a FileError unless each output can be written, and is neither another output, nor an
    /// input, nor the rules. Empty paths pass.
    void requireSafe(const QStringList& outputs, const QStringList& inputs) const;
};

/// A command, bound to the values of its arguments.
struct Action {
    std::function<Report(const Context&)> run;
    /// Whether it may paint a picture. That takes fonts, and so a GUI application.
    std::function<bool()> draws = [] { return false; };
};

/// That of what reading a level or a program has to say.
[[nodiscard]] QString warningCodeOf(FileKind kind);

[[nodiscard]] bool isProjectName(const QString& path);

// These raise a FileError.
/// It also makes sure that the picture can be written. An empty path passes.
void requirePngName(const QString& path);
void requirePlayable(const QString& path, const physics::Game& game);
void requireLevelOrProjectName(const QString& path);
/// Writes whichever the name asks for.
/// `solution` is the content of a file to write beside a level. A project holds its own.
void writeLevelOrProject(const QString& path, const Project& project, Report& report,
                         const QByteArray& solution = {});

/// Prints the report, as one JSON object or as text, and returns the exit status.
int print(const Report& report, bool asJson);

} // namespace topple::app::cli
