#include "app/document/structure_library.h"

#include <QCollator>
#include <QDir>
#include <QUuid>

#include <algorithm>

namespace topple::app {
namespace {

StructureLibrary::Entry libraryEntryAt(const QFileInfo& file, const physics::RuleSet& rules)
{
    StructureLibrary::Entry entry{file.filePath(), file.lastModified(), file.size()};
    try {
        entry.structure = StructureFile::load(entry.path, rules);
    } catch (const FileError& error) {
        entry.damage = error.message();
    }
    if (entry.structure.name.isEmpty()) {
        entry.structure.name = file.completeBaseName();
    }
    return entry;
}

} // namespace

QString StructureLibrary::folder()
{
    return Files::ownDataPath("library");
}

void StructureLibrary::refresh(std::shared_ptr<const StoredRules> rules)
{
    const bool areRulesNew = rules != m_rules;
    m_rules = std::move(rules);
    std::vector<Entry> entries;
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.xml"}, QDir::Files)) {
        const auto known = std::ranges::find(m_entries, file.filePath(), &Entry::path);
        const bool isUnchanged = !areRulesNew && known != m_entries.end() &&
                                 known->modified == file.lastModified() &&
                                 known->size == file.size();
        entries.push_back(isUnchanged ? *known : libraryEntryAt(file, m_rules->rules));
    }
    QCollator alphabet;
    alphabet.setNumericMode(true);
    alphabet.setCaseSensitivity(Qt::CaseInsensitive);
    std::ranges::stable_sort(entries, [&](const Entry& first, const Entry& second) {
        return alphabet.compare(first.structure.name, second.structure.name) < 0;
    });
    if (areRulesNew || entries != m_entries) {
        m_entries = std::move(entries);
        Q_EMIT changed();
    }
}

QString StructureLibrary::add(const SavedStructure& structure)
{
    Files::makeFolder(folder());
    // The name is inside the file, so that it may have any character and need not be unique.
    QString path =
        QDir(folder()).filePath(QUuid::createUuid().toString(QUuid::Id128).left(12) + ".xml");
    Files::write({{path, StructureFile::bytesOf(structure)}});
    return path;
}

void StructureLibrary::rename(const Entry& entry, const QString& name)
{
    Files::write({{entry.path, StructureFile::bytesOf({name, entry.structure.objects})}});
    // The file's size and time may both be as before.
    if (const auto known = std::ranges::find(m_entries, entry.path, &Entry::path);
        known != m_entries.end()) {
        known->modified = {};
    }
}

void StructureLibrary::remove(const Entry& entry)
{
    if (QFile file(entry.path); file.exists() && !file.remove()) {
        throw FileError(entry.path, file.errorString());
    }
}

} // namespace topple::app
