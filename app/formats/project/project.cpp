#include "app/formats/project/project.h"

#include "app/formats/game/rule_correction.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/io/xml_file.h"
#include "physics/world/body.h"

namespace topple::app {

std::shared_ptr<const StoredRules> StoredRules::load(const QString& nameOrPath)
{
    const XmlFile file = RuleSetFile::open(RuleSetFile::fetch(nameOrPath));
    return std::make_shared<const StoredRules>(
        StoredRules{RuleSetFile::read(file, file.root()), markupOf(file.root())});
}

bool StoredRules::areEarlier() const
{
    return areEarlierRules(markup);
}

std::shared_ptr<const StoredRules> StoredRules::corrected() const
{
    const std::string text = correctedRules(markup);
    return std::make_shared<const StoredRules>(
        StoredRules{RuleSetFile::parse({{}, QByteArray::fromStdString(text)}), text});
}

Project Project::blank(std::shared_ptr<const StoredRules> rules)
{
    physics::Level level = physics::emptyLevel(rules->rules);
    return {.storedRules = std::move(rules), .level = std::move(level)};
}

Project Project::ofLevel(physics::Level level, std::shared_ptr<const StoredRules> rules)
{
    level.setAllPinned(true);
    return {.storedRules = std::move(rules), .level = std::move(level)};
}

bool Project::operator==(const Project& other) const
{
    const auto rest = [](const Project& it) {
        return std::tie(it.drawing, it.frame, it.settings, it.level, it.memory, it.isLevelStale,
                        it.solution, it.isSolutionStale, it.trick);
    };
    return rest(*this) == rest(other) &&
           (storedRules == other.storedRules ||
            (storedRules && other.storedRules && *storedRules == *other.storedRules));
}

bool playsAlike(const Project& first, const Project& second)
{
    const auto unpinned = [](physics::Level level) {
        level.setAllPinned(false);
        for (physics::LevelObject& object : level.objects) {
            object.group = 0;
        }
        return level;
    };
    return *first.storedRules == *second.storedRules &&
           unpinned(first.level) == unpinned(second.level);
}

void noteIfSolutionIsStale(const Project& before, Project& after)
{
    if (before.hasFreshSolution() && after.solution == before.solution &&
        !playsAlike(before, after)) {
        after.isSolutionStale = true;
    }
}

} // namespace topple::app
