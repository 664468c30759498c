#include "app/formats/game/solution_file.h"

namespace topple::app {

QJsonObject SolutionFile::jsonOf(const physics::Shot& shot)
{
    return {{"angle", shot.angle},
            {"power", shot.power},
            {"tap", shot.tap ? QJsonValue(*shot.tap) : QJsonValue()}};
}

physics::Shots SolutionFile::parse(const FileContent& content)
{
    const QJsonValue entries = JsonFile::parse(content, tr("a solution"))["shots"];
    if (!entries.isArray()) {
        throw FileError(content.path,
                        tr("This is not a solution: it has no list called \"shots\"."));
    }
    physics::Shots shots;
    for (const QJsonValue entry : entries.toArray()) {
        if (std::ssize(shots) == mostShots) {
            throw FileError(content.path,
                            tr("It has more than the limit of %1 shots.").arg(mostShots));
        }
        shots.push_back(shotOf(entry, static_cast<int>(shots.size()) + 1, content.path));
    }
    return shots;
}

physics::Shots SolutionFile::load(const QString& path)
{
    return parse({path, Files::read(path, 10 * megabyte)});
}

physics::Shot SolutionFile::shotOf(const QJsonValue& entry, int number, const QString& path)
{
    if (!entry.isObject()) {
        throw FileError(path,
                        tr("Shot %1 must be an object with angle, power and tap.").arg(number));
    }
    const auto read = [&](const char* key, double least, double most) {
        const QJsonValue value = entry[QLatin1String(key)];
        if (!value.isDouble() || value.toDouble() < least || value.toDouble() > most) {
            throw FileError(path, tr("Shot %1 needs a number from %2 to %3 for \"%4\".")
                                      .arg(number)
                                      .arg(least)
                                      .arg(most)
                                      .arg(key));
        }
        return value.toDouble();
    };
    physics::Shot shot{read("angle", -widestAngle, widestAngle), read("power", 0, 1)};
    if (const QJsonValue tap = entry[u"tap"]; !tap.isNull() && !tap.isUndefined()) {
        shot.tap = read("tap", 0, latestTap);
    }
    return shot;
}

} // namespace topple::app
