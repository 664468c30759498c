#include "app/formats/project/pack.h"

#include "app/formats/project/pack_reader.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <atomic>
#include <tuple>

namespace topple::app {
namespace {

QString numberedTitle(int number)
{
    return QCoreApplication::translate("Pack", "Level %1").arg(number);
}

/// "Tower" becomes "Tower 2", and that "Tower 3".
QString unusedName(const QString& wanted, const QSet<QString>& used)
{
    static const QRegularExpression numbered(R"(^(.*) (\d{1,6})$)");
    const QRegularExpressionMatch match = numbered.match(wanted);
    const QString stem = match.hasMatch() ? match.captured(1) : wanted;
    QString name = wanted;
    for (int number = match.hasMatch() ? match.captured(2).toInt() + 1 : 2; used.contains(name);
         ++number) {
        const QString ending = ' ' + QString::number(number);
        name = PackLevel::tidyName(stem.left(PackLevel::longestName - ending.size())) + ending;
    }
    return name;
}

bool isAmong(const PackLevel& level, const std::vector<LevelId>& ids)
{
    return std::ranges::find(ids, level.id) != ids.end();
}

} // namespace

PackLevel PackLevel::of(Project project, const QString& name)
{
    return {.id = newId(),
            .name = tidyName(name),
            .outline = std::make_shared<const Project>(std::move(project))};
}

LevelId PackLevel::newId()
{
    static std::atomic<quint64> last = 0;
    return static_cast<LevelId>(++last);
}

QString PackLevel::tidyName(QString name)
{
    for (QChar& character : name) {
        if (character.category() == QChar::Other_Control || character.isNonCharacter()) {
            character = ' ';
        }
    }
    name = name.simplified().left(longestName);
    if (!name.isEmpty() && name.back().isHighSurrogate()) {
        name.chop(1);
    }
    return name.trimmed();
}

Project PackLevel::read() const
{
    return stored ? PackReader::readWhole(*stored, outline.get()) : *outline;
}

QString PackLevel::findDamage() const
{
    try {
        if (stored && !isDamaged()) {
            std::ignore = read();
        }
        return damage;
    } catch (const FileError& error) {
        return error.message();
    }
}

void PackLevel::replace(Project project)
{
    outline = std::make_shared<const Project>(std::move(project));
    stored = nullptr;
    damage.clear();
}

void PackLevel::markDamaged(const QString& cause)
{
    outline = nullptr;
    damage = cause;
}

Pack Pack::of(Project project)
{
    return {{PackLevel::of(std::move(project))}};
}

int Pack::indexOf(LevelId id) const
{
    const auto found = std::ranges::find(levels, id, &PackLevel::id);
    return found == levels.end() ? -1 : static_cast<int>(found - levels.begin());
}

QString Pack::titleOf(int index) const
{
    return levels[index].name.isEmpty() ? numberedTitle(index + 1) : levels[index].name;
}

void Pack::insert(int index, std::vector<PackLevel> added)
{
    // A number that stood in for a name must not change when its level moves.
    QSet<QString> used;
    for (int place = 0; place < size(); ++place) {
        levels[place].name = titleOf(place);
        used << levels[place].name;
    }
    int number = size();
    for (PackLevel& level : added) {
        ++number;
        level.id = PackLevel::newId();
        level.name = unusedName(level.name.isEmpty() ? numberedTitle(number) : level.name, used);
        used << level.name;
    }
    levels.insert(levels.begin() + index, added.begin(), added.end());
}

void Pack::remove(const std::vector<LevelId>& ids)
{
    std::erase_if(levels, [&](const PackLevel& level) { return isAmong(level, ids); });
}

void Pack::move(const std::vector<LevelId>& ids, int index)
{
    const auto gap = levels.begin() + index;
    std::stable_partition(levels.begin(), gap,
                          [&](const PackLevel& level) { return !isAmong(level, ids); });
    std::stable_partition(gap, levels.end(),
                          [&](const PackLevel& level) { return isAmong(level, ids); });
}

} // namespace topple::app
