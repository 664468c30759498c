#pragma once

#include "app/formats/io/json_file.h"
#include "physics/play/shot.h"

namespace topple::app {

/// The JSON that `solve` prints. Only `shots` is read back, so other tools' files need no more.
class SolutionFile {
    Q_DECLARE_TR_FUNCTIONS(SolutionFile)

public:
    static constexpr int mostShots = 20'000;
    static constexpr double widestAngle = 360; ///< Either way, in degrees.
    static constexpr double latestTap = 3600;  ///< Seconds.

    [[nodiscard]] static QJsonObject jsonOf(const physics::Shot& shot);

    // Any fault raises a FileError that names the shot.
    [[nodiscard]] static physics::Shots parse(const FileContent& content);
    [[nodiscard]] static physics::Shots load(const QString& path);

private:
    [[nodiscard]] static physics::Shot shotOf(const QJsonValue& entry, int number,
                                              const QString& path);
};

} // namespace topple::app
