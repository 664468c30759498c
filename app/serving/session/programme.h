// What a server offers to each of its clients.
#pragma once

#include "physics/world/rule_set.h"

#include <QString>

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace topple::app::serving {

struct LevelAndRules {
    physics::Level level;
    std::shared_ptr<const physics::RuleSet> rules;
};

/// One entry of a server's list. It is read when a client asks for it, and not kept.
struct ServedLevel {
    QString name; ///< For people and logs: a path, or a title in a pack.
    /// Runs on the clients' threads, several at once. It may raise a FileError.
    std::function<LevelAndRules()> read;

    /// For a level that is in memory already.
    [[nodiscard]] static ServedLevel of(const QString& name, LevelAndRules content)
    {
        return {name, [content = std::move(content)] { return content; }};
    }
};

/// Levels that a client plays under the same terms. A limit of 0 is none.
struct LevelSeries {
    std::vector<int> levels; ///< Indices into Programme::levels. Clients number them from 1.
    int timeLimit = 0;       ///< Seconds.
    int loadLimit = 0;
    int attemptsPerLevel = 0;
    bool allowsSelection = true;

    bool operator==(const LevelSeries&) const = default;
};

/// Training, with the tests at each checkpoint and at its end. A limit of 0 is none.
struct Trial {
    LevelSeries training;
    std::vector<LevelSeries> tests;
    int executions = 1;
    int checkpointTime = 0; ///< Seconds.
    int checkpointLoads = 0;
    bool tellsOfNovelty = false;

    bool operator==(const Trial&) const = default;
};

struct Programme {
    std::vector<ServedLevel> levels;
    /// Without any, all levels are one training series.
    std::vector<Trial> trials;
    int attemptsPerLevel = 0; ///< For that series; 0 for no limit.
    /// Ground truth names each object and its life, and is exact unless noise is asked for.
    bool isDev = false;
    std::uint64_t seed = 1; ///< Of the noise.
};

} // namespace topple::app::serving
