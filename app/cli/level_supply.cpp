#include "app/cli/level_supply.h"

#include "app/cli/level_reference.h"
#include "app/formats/game/rule_suggestion.h"
#include "app/formats/project/opening.h"

#include <QFileInfo>
#include <QTextStream>

namespace topple::app::cli {

serving::ServedLevel LevelSupply::offer(const LevelSet::Member& member)
{
    // A pipe can be read only once, and a missing file is best reported now.
    if (!member.ofPack && !QFileInfo(LevelReference::of(member.path).path).isFile()) {
        return serving::ServedLevel::of(member.path, read(member));
    }
    return {member.path, [this, member] { return read(member); }};
}

void LevelSupply::warnOnce(const QString& message, const QString& path)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_said.contains(message)) {
        m_said.insert(message);
        QTextStream(stderr) << QCoreApplication::translate("cli", "warning: %1")
                                   .arg(path.isEmpty() ? message
                                                       : FileError(path, message).message())
                            << Qt::endl;
    }
}

serving::LevelAndRules LevelSupply::read(const LevelSet::Member& member)
{
    Report report;
    Project project = member.ofPack ? m_context.underChosenRules(*member.ofPack->outline)
                                    : openUnderFittingRules(member.path, report);
    report.warnOfBirdsOutside(project);
    for (const Notice& notice : report.warnings) {
        warnOnce(notice.message, member.path);
    }
    return {std::move(project.level), {project.storedRules, &project.rules()}};
}

Project LevelSupply::openUnderFittingRules(const QString& path, Report& report)
{
    Project project = m_context.open(path, report);
    if (m_context.areRulesChosen || isProjectFile(LevelReference::of(path).path)) {
        return project;
    }
    const std::optional<QString> name = RuleSuggestion::nameFor(project.level);
    if (!name) {
        return project;
    }
    // What was unknown to the default rules may be known to these.
    report = {};
    const Context fitting = contextUnder(*name);
    return QFileInfo(path).isFile() ? fitting.open(path, report)
                                    : fitting.underChosenRules(std::move(project));
}

Context LevelSupply::contextUnder(const QString& rulesName)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_recognised.contains(rulesName)) {
        std::promise<std::shared_ptr<const StoredRules>> rules;
        rules.set_value(StoredRules::load(rulesName));
        m_recognised[rulesName] = {rules.get_future(), true, m_context.seed};
        QTextStream(stderr) << QCoreApplication::translate(
                                   "cli", "Levels that are made for %1 are played under its "
                                          "rules. --rules chooses others.")
                                   .arg(rulesName)
                            << Qt::endl;
    }
    return m_recognised[rulesName];
}

} // namespace topple::app::cli
