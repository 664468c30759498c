#pragma once

#include "app/formats/io/files.h"
#include "generator/procedural/procedural.h"

namespace topple::app {

/// One group of four lines.
struct LevelGroup {
    int count = 1;
    furnishing::Palette palette;
    std::optional<procedural::CountRange> pigs;
    std::optional<double> minutes;
    int line = 0; ///< Where it starts; 0 if it is from no file.

    bool operator==(const LevelGroup&) const = default;
    /// The line that an objection to it is about.
    [[nodiscard]] int lineOf(const procedural::Refusal& refusal) const;
};

/// The input file of the AIBIRDS level generation competition. Any fault raises a FileError with
/// its line.
class ParameterFile {
    Q_DECLARE_TR_FUNCTIONS(ParameterFile)

public:
    static constexpr int mostLevels = 1'000'000;

    [[nodiscard]] static std::vector<LevelGroup> parse(const FileContent& content,
                                                       const physics::RuleSet& rules);
    [[nodiscard]] static std::vector<LevelGroup> load(const QString& path,
                                                      const physics::RuleSet& rules);

private:
    ParameterFile(const FileContent& content, const physics::RuleSet& rules);

    [[nodiscard]] LevelGroup readGroup();
    [[nodiscard]] QString nextLine(const QString& wanted);
    [[nodiscard]] furnishing::Palette paletteOf(const QString& line) const;
    [[nodiscard]] procedural::CountRange pigsOf(const QString& line) const;
    [[noreturn]] void fail(const QString& cause) const;

    QString m_path;
    const physics::RuleSet& m_rules;
    QStringList m_lines;
    int m_linesRead = 0;
};

[[nodiscard]] int totalOf(const std::vector<LevelGroup>& groups);

/// The levels of each group, by their index in the whole series. Beyond the groups' own total, they
/// repeat from the first.
[[nodiscard]] std::vector<std::vector<int>> indexesByGroup(const std::vector<LevelGroup>& groups,
                                                           int count);

} // namespace topple::app
