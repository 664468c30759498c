#pragma once

#include "app/formats/project/project.h"
#include "generator/analysis/analysis.h"

namespace topple::app {

/// The designer's own wins and losses, level by level. It stays on this computer.
class PlayRecord {
    Q_DECLARE_TR_FUNCTIONS(PlayRecord)

public:
    static constexpr int formatVersion = 1;
    /// The oldest are forgotten: they say less of a player who improves, and each must be rated.
    static constexpr std::size_t mostLevels = 12;
    /// Fewer games than this tell nothing.
    static constexpr int leastAttempts = 3;

    struct Entry {
        std::shared_ptr<const StoredRules> rules;
        physics::Level level;
        int attempts = 0;
        int wins = 0;
    };

    /// In the user's own data folder, for the editor and the command line alike.
    [[nodiscard]] static QString usualPath();
    /// Empty if there is no such file. A damaged one raises a FileError.
    [[nodiscard]] static PlayRecord load(const QString& path);
    /// Raises a FileError.
    void save(const QString& path) const;

    void add(const std::shared_ptr<const StoredRules>& rules, physics::Level level, bool isWin);
    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] int attempts() const;

    /// The agents, the most alike first. This plays each of them, and takes a while.
    /// With too few games it raises a FileError that says so.
    [[nodiscard]] std::vector<analysis::AgentMatch>
    agentsMostAlike(std::uint64_t seed, const std::stop_token& stop = {}) const;

private:
    std::vector<Entry> m_entries;
};

} // namespace topple::app
