#pragma once

#include "app/formats/io/xml_file.h"
#include "app/formats/project/project.h"

#include <map>
#include <mutex>

namespace topple::app {

/// Reads each rule set once, however many levels have it. Any thread may use it.
class RuleShelf {
public:
    [[nodiscard]] std::shared_ptr<const StoredRules> read(const XmlFile& file,
                                                          pugi::xml_node element);

private:
    std::mutex m_mutex;
    std::map<std::string, std::shared_ptr<const StoredRules>> m_byMarkup;
};

/// Reads the project of one level, in every format version so far. Any fault raises a FileError.
class ProjectReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectReader)

public:
    static constexpr qint64 mostBytes = 100 * megabyte;

    [[nodiscard]] static Project parse(const FileContent& content);

    // Its two steps. The root of `file` is the element that holds the level's parts.

    /// All but the sketch and the build memory.
    [[nodiscard]] static Project readOutline(const XmlFile& file, RuleShelf& shelf);
    static void readSketch(const XmlFile& file, Project& project);
};

} // namespace topple::app
