#pragma once

#include "app/formats/io/files.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace topple::app {

/// The JSON that Topple reads: one object, in any Unicode encoding.
class JsonFile {
    Q_DECLARE_TR_FUNCTIONS(JsonFile)

public:
    /// `kind` is what the user would call such a file. A fault raises a FileError with its line.
    [[nodiscard]] static QJsonObject parse(const FileContent& content, const QString& kind);
    /// The same for one of Topple's own formats, which names itself and its version.
    [[nodiscard]] static QJsonObject parseVersioned(const FileContent& content, const QString& kind,
                                                    const char* format, int newestKnown);
};

/// Digits beyond these are noise, and would only make outputs differ.
[[nodiscard]] inline double rounded(double value, int decimals = 4)
{
    const double factor = std::pow(10.0, decimals);
    return std::round(value * factor) / factor + 0.0;
}

[[nodiscard]] inline QJsonValue toJson(const std::optional<double>& value)
{
    return value ? QJsonValue(rounded(*value)) : QJsonValue();
}

[[nodiscard]] inline QJsonArray toJson(const std::vector<int>& numbers)
{
    QJsonArray array;
    for (const int number : numbers) {
        array << number;
    }
    return array;
}

} // namespace topple::app
