#include "app/formats/generation/play_record.h"

#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"

namespace topple::app {

QString PlayRecord::usualPath()
{
    return Files::ownDataPath("plays.xml");
}

PlayRecord PlayRecord::load(const QString& path)
{
    PlayRecord record;
    if (!QFileInfo::exists(path)) {
        return record;
    }
    const XmlFile file(path, decodeText(Files::read(path, 100 * megabyte)), "TopplePlays",
                       tr("a record of plays"));
    std::ignore = file.versionOf(file.root(), formatVersion);
    for (const pugi::xml_node element : file.root().children("Played")) {
        const pugi::xml_node rules = childOf(element, "RuleSet");
        Entry entry{std::make_shared<const StoredRules>(
            StoredRules{RuleSetFile::read(file, rules), markupOf(rules)})};
        entry.level = LevelReader::read(file, childOf(element, "Level"), entry.rules->rules).level;
        entry.attempts = file.wholeNumber(element, "attempts", {1, 1e6});
        entry.wins = file.wholeNumber(element, "wins", {0, 1.0 * entry.attempts});
        record.m_entries.push_back(std::move(entry));
    }
    return record;
}

void PlayRecord::save(const QString& path) const
{
    pugi::xml_document document;
    pugi::xml_node root = document.append_child("TopplePlays");
    setNumber(root, "version", formatVersion);
    for (const Entry& entry : m_entries) {
        const pugi::xml_node element = root.append_child("Played");
        setNumber(element, "attempts", entry.attempts);
        setNumber(element, "wins", entry.wins);
        appendMarkup(element, entry.rules->markup);
        LevelWriter::appendWhole(element, entry.level);
    }
    Files::makeFolder(QFileInfo(path).path());
    Files::write({{path, bytesOf(document)}});
}

void PlayRecord::add(const std::shared_ptr<const StoredRules>& rules, physics::Level level,
                     bool isWin)
{
    // As it will be read back, so that the same level is known again.
    level = LevelReader::parse({{}, LevelWriter::forGame(level, rules->rules).bytes}, rules->rules)
                .level;
    Entry entry{rules, std::move(level)};
    const auto known = std::ranges::find_if(
        m_entries, [&](const Entry& it) { return *it.rules == *rules && it.level == entry.level; });
    if (known != m_entries.end()) {
        entry = std::move(*known);
        m_entries.erase(known);
    }
    ++entry.attempts;
    entry.wins += isWin ? 1 : 0;
    m_entries.push_back(std::move(entry));
    if (m_entries.size() > mostLevels) {
        m_entries.erase(m_entries.begin());
    }
}

int PlayRecord::attempts() const
{
    return std::accumulate(m_entries.begin(), m_entries.end(), 0,
                           [](int sum, const Entry& entry) { return sum + entry.attempts; });
}

std::vector<analysis::AgentMatch> PlayRecord::agentsMostAlike(std::uint64_t seed,
                                                              const std::stop_token& stop) const
{
    if (attempts() < leastAttempts) {
        throw FileError(usualPath(), tr("Play at least %n game(s) to the end in the editor first, "
                                        "without taking a shot back.",
                                        nullptr, leastAttempts));
    }
    std::vector<analysis::PlayedGame> played;
    played.reserve(m_entries.size());
    for (const Entry& entry : m_entries) {
        played.push_back({{entry.level, entry.rules->rules}, entry.attempts, entry.wins});
    }
    return analysis::agentsMostLike(
        played, {.attempts = 8, .fidelity = physics::Fidelity::Rough, .seed = seed, .stop = stop});
}

} // namespace topple::app
