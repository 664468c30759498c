#pragma once

#include "app/formats/game/pack_folder.h"
#include "app/formats/project/pack.h"

#include <stop_token>

namespace topple::app {

/// The project with its level built anew, if that was behind the sketch. The result of a call that
/// was stopped means nothing.
[[nodiscard]] Project withLevelBuilt(Project project, const std::stop_token& stop = {});

struct GamePack {
    std::vector<PackFiles::Level> levels;
    QStringList warnings; ///< What had to be left out, by level. Damage is not among them.

    /// The levels as the game loads them. Empty and damaged ones get no bytes, and lost ones count
    /// as one more that is damaged.
    [[nodiscard]] static GamePack of(const Pack& pack);
    [[nodiscard]] bool isEmpty() const;
};

} // namespace topple::app
