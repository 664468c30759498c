#pragma once

#include "app/formats/io/json_file.h"
#include "generator/procedural/procedural.h"

namespace topple::app {

/// A method's tables, with the values of the parameters that they were made for.
struct StoredTables {
    procedural::Values values;
    procedural::Tables tables;
};

/// Any fault raises a FileError. That includes a name that the method does not know, which is most
/// likely a typo.
class TablesFile {
    Q_DECLARE_TR_FUNCTIONS(TablesFile)

public:
    static constexpr int formatVersion = 1;
    static constexpr double heaviestWeight = 1e6;

    [[nodiscard]] static QByteArray bytesOf(const procedural::Method& method,
                                            const StoredTables& stored);
    [[nodiscard]] static StoredTables parse(const FileContent& content,
                                            const procedural::Method& method,
                                            const physics::RuleSet& rules);
    [[nodiscard]] static StoredTables load(const QString& path, const procedural::Method& method,
                                           const physics::RuleSet& rules);
};

} // namespace topple::app
