#include "app/formats/game/rule_set_file.h"

#include "app/formats/game/rule_draft.h"
#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"

#include <QFileInfo>

namespace topple::app {
namespace {

using physics::RuleSet;

constexpr qint64 mostRuleBytes = megabyte;

} // namespace

QStringList RuleSetFile::builtInNames()
{
    QStringList names{defaultName};
    for (const QFileInfo& file : QDir(":/rules").entryInfoList(QDir::Files, QDir::Name)) {
        names << file.completeBaseName();
    }
    names.removeDuplicates();
    return names;
}

FileContent RuleSetFile::fetch(const QString& nameOrPath)
{
    const bool isBuiltIn = builtInNames().contains(nameOrPath);
    if (!isBuiltIn && !QFileInfo::exists(nameOrPath)) {
        throw FileError(nameOrPath, tr("There is no such rule set or file. Built in are: %1.")
                                        .arg(builtInNames().join(", ")));
    }
    const QString path = isBuiltIn ? ":/rules/" + nameOrPath + ".xml" : nameOrPath;
    return {path, Files::read(path, mostRuleBytes)};
}

RuleSet RuleSetFile::load(const QString& nameOrPath)
{
    return parse(fetch(nameOrPath));
}

XmlFile RuleSetFile::open(const FileContent& content)
{
    return {content.path, decodeText(content.bytes), "RuleSet", tr("a rule set")};
}

RuleSet RuleSetFile::parse(const FileContent& content)
{
    const XmlFile file = open(content);
    return read(file, file.root());
}

physics::LevelFileRules RuleSetFile::levelFileRulesOf(const FileContent& content)
{
    const XmlFile file = open(content);
    RuleDraft draft;
    draft.amendWith("LevelFiles", file, file.root());
    return draft.files;
}

RuleSet RuleSetFile::read(const XmlFile& file, pugi::xml_node element)
{
    const auto draftOf = [](const FileContent& content) {
        const XmlFile base = open(content);
        RuleDraft draft;
        draft.amend(base, base.root());
        return draft;
    };
    // Each base is read, and its outlines are cut, only once.
    RuleDraft draft;
    if (file.versionOf(element, formatVersion) < firstCorrectedVersion) {
        static const RuleDraft earlier = draftOf(earlierDefault());
        draft = earlier;
    } else {
        static const RuleDraft current = draftOf(fetch(defaultName));
        draft = current;
    }
    draft.amend(file, element);
    return draft.finished();
}

FileContent RuleSetFile::earlierDefault()
{
    const QString path = ":/rules/earlier/version-2.xml";
    return {path, Files::read(path, mostRuleBytes)};
}

} // namespace topple::app
