#pragma once

#include <QCoreApplication>

namespace topple::app {

/// What the editor and the command line both say of a pack's levels.
class PackWording {
    Q_DECLARE_TR_FUNCTIONS(PackWording)

public:
    [[nodiscard]] static QString damageOf(const QString& levelName, const QString& cause);
    /// A remark on one level, with its name.
    [[nodiscard]] static QString about(const QString& levelName, const QString& remark);
    [[nodiscard]] static QString emptyLevel();
};

} // namespace topple::app
