// The part of Document that keeps the list of levels, and knows which is open.

#include "app/document/document.h"
#include "app/document/pack_command.h"

#include <algorithm>
#include <utility>

namespace topple::app {
namespace {

bool canBeRead(const PackLevel& level)
{
    return level.findDamage().isEmpty();
}

} // namespace

bool Document::isLevelModified() const
{
    return isModified() && m_workedOn.contains(m_current);
}

void Document::markSaved()
{
    m_wasSaved = true;
    m_history.setClean();
}

void Document::reset(Pack pack)
{
    m_pack = std::move(pack);
    m_workedOn.clear();
    m_wasSaved = false;
    loadNearest(0);
    m_history.clear();
    Q_EMIT packReplaced();
    Q_EMIT packChanged();
    announceLevel();
}

bool Document::open(int index)
{
    if (index == currentIndex()) {
        return true;
    }
    if (!load(index)) {
        Q_EMIT levelChanged(index);
        return false;
    }
    announceLevel();
    return true;
}

bool Document::open(LevelId level)
{
    const int index = m_pack.indexOf(level);
    return index >= 0 && open(index);
}

void Document::loadNearest(int index)
{
    for (int distance = 0; distance <= index + m_pack.size(); ++distance) {
        for (const int tried : {index + distance, index - distance}) {
            if (tried >= 0 && tried < m_pack.size() && load(tried)) {
                return;
            }
        }
    }
}

void Document::announceLevel()
{
    Q_EMIT replaced();
    Q_EMIT changed({.sketch = true, .settings = true, .level = true});
    Q_EMIT selectionChanged();
}

void Document::storeOpenLevel()
{
    m_pack.levels[currentIndex()].replace(project());
    m_workedOn.insert(m_current);
    Q_EMIT levelChanged(currentIndex());
}

void Document::editPack(const QString& name, const std::function<void(Pack&)>& change)
{
    Pack next = m_pack;
    change(next);
    if (next.indexOf(m_current) < 0 && std::ranges::none_of(next.levels, canBeRead)) {
        next.levels.push_back(PackLevel::of(Project::blank(project().storedRules)));
    }
    if (next != m_pack) {
        m_history.push(new PackCommand(*this, name, std::move(next)));
    }
}

PackLevel* Document::findUnchanged(const PackLevel& from)
{
    const int index = m_pack.indexOf(from.id);
    return index >= 0 && from.id != m_current && m_pack.levels[index].outline == from.outline
               ? &m_pack.levels[index]
               : nullptr;
}

void Document::adoptBuildOf(const PackLevel& from, Project built)
{
    if (PackLevel* entry = findUnchanged(from)) {
        entry->replace(std::move(built));
        m_workedOn.insert(from.id);
        Q_EMIT levelChanged(m_pack.indexOf(from.id));
    }
}

void Document::noteDamageOf(const PackLevel& from, const QString& cause)
{
    if (PackLevel* entry = findUnchanged(from)) {
        entry->markDamaged(cause);
        Q_EMIT levelChanged(m_pack.indexOf(from.id));
    }
}

void Document::exchangePack(Pack& other, LevelId& otherCurrent)
{
    // A step of the pack is about the list alone, so builds that arrived since then are kept.
    int firstAdded = -1;
    for (int index = other.size() - 1; index >= 0; --index) {
        PackLevel& entry = other.levels[index];
        if (const int present = m_pack.indexOf(entry.id); present >= 0) {
            const QString name = entry.name;
            entry = m_pack.levels[present];
            entry.name = name;
        } else if (!entry.isDamaged()) {
            firstAdded = index;
        }
    }
    const int place = currentIndex();
    std::swap(m_pack, other);
    const int remembered = m_pack.indexOf(std::exchange(otherCurrent, m_current));
    if (firstAdded >= 0) {
        loadNearest(firstAdded);
    } else if (currentIndex() < 0) {
        loadNearest(remembered >= 0 ? remembered : place);
    }
    Q_EMIT packChanged();
    if (m_current != otherCurrent) {
        announceLevel();
    }
}

} // namespace topple::app
