#pragma once

#include "app/formats/io/files.h"
#include "app/serving/session/programme.h"

#include <QHash>
#include <QStringList>

#include <pugixml.hpp>

namespace topple::app {
class XmlFile;
}

namespace topple::app::serving {

struct ServerConfig {
    QStringList levelPaths;    ///< As the file has them, but with forward slashes; each once.
    std::vector<Trial> trials; ///< Their levels are indices into those.
};

/// Reads the config.xml of the game's own server. A fault raises a FileError with its line.
class ConfigFile {
    Q_DECLARE_TR_FUNCTIONS(ConfigFile)

public:
    static constexpr qint64 mostBytes = 100 * megabyte;

    [[nodiscard]] static ServerConfig load(const QString& path);
    [[nodiscard]] static ServerConfig parse(const FileContent& content);
    /// Where a level is that the file at `configPath` lists: beside that file, or else in the
    /// working folder, as for the game's server. Raises a FileError if it is in neither.
    [[nodiscard]] static QString locate(const QString& levelPath, const QString& configPath);

private:
    explicit ConfigFile(const XmlFile& file) : m_file(file) {}

    /// There must be one at least, and no element of another name.
    [[nodiscard]] std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent,
                                                         const char* name) const;
    [[nodiscard]] int limitOf(pugi::xml_node element, const char* name) const;
    [[nodiscard]] Trial readTrial(pugi::xml_node element);
    [[nodiscard]] LevelSeries readSeries(pugi::xml_node element);

    const XmlFile& m_file;
    QStringList m_paths;
    QHash<QString, int> m_indices;
};

} // namespace topple::app::serving
