#pragma once

#include "app/formats/io/files.h"
#include "physics/world/rule_set.h"

#include <QStringList>

#include <pugixml.hpp>

namespace topple::app {

class XmlFile;

struct LoadedLevel {
    physics::Level level;
    QStringList warnings;
};

/// Reads a Science Birds level in any of its dialects. Nothing is dropped: what Topple does not
/// know stays in the level as extras. A file that cannot be read whole raises a FileError.
class LevelReader {
    Q_DECLARE_TR_FUNCTIONS(LevelReader)

public:
    static constexpr qint64 mostBytes = 20 * megabyte;
    /// There may be as many birds again.
    static constexpr int mostObjects = 20'000;
    /// No coordinate or size in a level may be larger than this.
    static constexpr double farthest = 10'000;

    [[nodiscard]] static LoadedLevel load(const QString& path, const physics::RuleSet& rules);
    [[nodiscard]] static LoadedLevel parse(const FileContent& content,
                                           const physics::RuleSet& rules);
    /// Reads a <Level> element that is part of a larger file.
    [[nodiscard]] static LoadedLevel read(const XmlFile& file, pugi::xml_node element,
                                          const physics::RuleSet& rules);

private:
    LevelReader(const XmlFile& file, const physics::RuleSet& rules);

    void readChildren(pugi::xml_node parent);
    [[nodiscard]] bool readKnown(pugi::xml_node element);
    void readCamera(pugi::xml_node element);
    void requireRoom(pugi::xml_node element, std::size_t present) const;
    void readBird(pugi::xml_node element);
    void readObject(pugi::xml_node element, physics::ObjectKind kind);
    void keepExtras(pugi::xml_node element, std::initializer_list<const char*> knownAttributes);
    void warnOfUnknowns();

    const XmlFile& m_file;
    const physics::RuleSet& m_rules;
    LoadedLevel m_result;
    int m_blocksWithoutMaterial = 0;
};

} // namespace topple::app
