#pragma once

#include "app/formats/project/project.h"

#include <QString>

#include <memory>
#include <vector>

namespace topple::app {

/// Tells a level from all others while the program runs, whatever its name, place and content.
enum class LevelId : quint64 { None }; // NOLINT(performance-enum-size): it is a counter.

/// A level as it stands in a pack's file.
struct StoredLevel {
    QByteArray bytes;
    int version = 0; ///< Of the format. A damaged level may have none.
    QString path;
    int firstLine = 1;
};

/// One named level of a pack. It is cheap to copy.
struct PackLevel {
    static constexpr int longestName = 80;

    LevelId id = LevelId::None;
    QString name; ///< Only the level of a pack of one may have none.
    /// Enough to show, play and export the level; null if it is damaged. Pictures are slow to
    /// decode, so a stored level's sketch and build memory are left to read().
    std::shared_ptr<const Project> outline;
    /// Null once the level has changed. Until then it is saved as these bytes.
    std::shared_ptr<const StoredLevel> stored;
    QString damage; ///< The file, the line and the cause.

    [[nodiscard]] static PackLevel of(Project project, const QString& name = {});
    [[nodiscard]] static LevelId newId();
    /// On one line, and no longer than the limit.
    [[nodiscard]] static QString tidyName(QString name);

    [[nodiscard]] bool isDamaged() const { return !outline; }
    /// The whole level, on any thread. Raises a FileError if it is damaged, or turns out to be.
    [[nodiscard]] Project read() const;
    /// What read() would raise; empty if nothing.
    [[nodiscard]] QString findDamage() const;
    void replace(Project project);
    void markDamaged(const QString& cause);

    /// Compares identity, not content.
    bool operator==(const PackLevel&) const = default;
};

/// The content of a .topple file: levels in the order in which they are played.
struct Pack {
    static constexpr int mostLevels = 1000;

    std::vector<PackLevel> levels;
    /// Its file was cut between two levels, and those that it lost have left no trace.
    bool hasLostLevels = false;

    [[nodiscard]] static Pack of(Project project);

    [[nodiscard]] int size() const { return static_cast<int>(levels.size()); }
    /// -1 if the level is not in the pack.
    [[nodiscard]] int indexOf(LevelId id) const;
    /// The level's name, or else its number.
    [[nodiscard]] QString titleOf(int index) const;

    /// Puts copies of the levels before `index`, each with an id and a name of its own.
    void insert(int index, std::vector<PackLevel> added);
    void remove(const std::vector<LevelId>& ids);
    /// Puts the levels, in their present order, before the one that is now at `index`.
    void move(const std::vector<LevelId>& ids, int index);

    bool operator==(const Pack&) const = default;
};

} // namespace topple::app
