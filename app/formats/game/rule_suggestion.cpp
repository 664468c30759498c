#include "app/formats/game/rule_suggestion.h"

#include "app/formats/game/rule_set_file.h"

#include <algorithm>

namespace topple::app {
namespace {

using NamedFileRules = std::pair<QString, physics::LevelFileRules>;

const std::vector<NamedFileRules>& builtInFileRules()
{
    static const std::vector<NamedFileRules> all = [] {
        std::vector<NamedFileRules> found;
        for (const QString& name : RuleSetFile::builtInNames()) {
            found.emplace_back(name, RuleSetFile::levelFileRulesOf(RuleSetFile::fetch(name)));
        }
        return found;
    }();
    return all;
}

bool recognises(const physics::LevelFileRules& files, const physics::Level& level)
{
    const auto isItsOwn = [&](const physics::LevelObject& object) {
        return std::ranges::count(files.unsimulated, object.type) > 0;
    };
    return (level.width == files.width &&
            std::ranges::count(files.slingshots, level.slingshot) > 0) ||
           std::ranges::any_of(level.objects, isItsOwn);
}

} // namespace

std::optional<QString> RuleSuggestion::nameFor(const physics::Level& level)
{
    for (const auto& [name, files] : builtInFileRules()) {
        if (recognises(files, level)) {
            return name;
        }
    }
    return std::nullopt;
}

std::optional<QString> RuleSuggestion::nameFor(const physics::Level& level,
                                               const physics::RuleSet& present)
{
    return present.name == RuleSetFile::defaultName ? nameFor(level) : std::nullopt;
}

QString RuleSuggestion::sentenceFor(const QString& name)
{
    return tr("This looks like a level for the rule set %1, whose sizes and physics differ.")
        .arg(name);
}

} // namespace topple::app
