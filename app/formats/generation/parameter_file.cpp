#include "app/formats/generation/parameter_file.h"

#include "app/formats/io/text_decoding.h"
#include "app/formats/io/xml_file.h"

namespace topple::app {
namespace {

template <typename Entry>
std::optional<std::string> spellingIn(const std::vector<Entry>& entries, const QString& name)
{
    const auto found = std::ranges::find_if(
        entries, [&](const Entry& it) { return isSameName(it.name, name.toStdString()); });
    return found == entries.end() ? std::nullopt : std::optional(found->name);
}

template <typename Entry>
QString listOfNames(const std::vector<Entry>& entries)
{
    QStringList names;
    for (const Entry& entry : entries) {
        names << QString::fromStdString(entry.name);
    }
    return names.join(", ");
}

} // namespace

int LevelGroup::lineOf(const procedural::Refusal& refusal) const
{
    using Kind = procedural::Refusal::Kind;
    if (line > 0 && (refusal.kind == Kind::NoBlocks || refusal.kind == Kind::NoContrast ||
                     refusal.kind == Kind::GadgetForbidden)) {
        return line + 1;
    }
    return line > 0 && (refusal.kind == Kind::TooManyPigs || refusal.kind == Kind::TooFewPigs ||
                        refusal.kind == Kind::PigsAreClauses)
               ? line + 2
               : 0;
}

ParameterFile::ParameterFile(const FileContent& content, const physics::RuleSet& rules)
    : m_path(content.path), m_rules(rules),
      m_lines(decodeText(content.bytes).remove(QChar::ByteOrderMark).split('\n'))
{
    for (QString& line : m_lines) {
        line = line.simplified();
    }
}

std::vector<LevelGroup> ParameterFile::parse(const FileContent& content,
                                             const physics::RuleSet& rules)
{
    ParameterFile file(content, rules);
    std::vector<LevelGroup> groups;
    int total = 0;
    while (file.m_linesRead < file.m_lines.size()) {
        if (file.m_lines[file.m_linesRead].isEmpty()) {
            ++file.m_linesRead;
            continue;
        }
        groups.push_back(file.readGroup());
        total += groups.back().count;
        if (total > mostLevels) {
            throw FileError(content.path,
                            tr("That is more than the limit of %1 levels in all.").arg(mostLevels),
                            groups.back().line);
        }
    }
    if (groups.empty()) {
        throw FileError(content.path, tr("The file is empty."));
    }
    return groups;
}

std::vector<LevelGroup> ParameterFile::load(const QString& path, const physics::RuleSet& rules)
{
    return parse({path, Files::read(path, megabyte)}, rules);
}

LevelGroup ParameterFile::readGroup()
{
    LevelGroup group{.count = nextLine(tr("the number of levels")).toInt(), .line = m_linesRead};
    if (group.count < 1 || group.count > mostLevels) {
        fail(tr("The number of levels must be a whole number from 1 to %1.").arg(mostLevels));
    }
    group.palette = paletteOf(nextLine(tr("the forbidden blocks")));
    group.pigs = pigsOf(nextLine(tr("the range of pigs")));
    constexpr double mostMinutes = 1e6;
    const double minutes = nextLine(tr("the minutes allowed")).toDouble();
    if (std::isnan(minutes) || minutes <= 0 || minutes > mostMinutes) {
        fail(tr("The minutes allowed must be a number above 0, such as 30."));
    }
    group.minutes = minutes;
    return group;
}

QString ParameterFile::nextLine(const QString& wanted)
{
    const bool isAtEnd = m_linesRead + (m_lines.back().isEmpty() ? 1 : 0) >= m_lines.size();
    ++m_linesRead;
    if (isAtEnd) {
        fail(tr("The file ends before %1.").arg(wanted));
    }
    return m_lines[m_linesRead - 1];
}

furnishing::Palette ParameterFile::paletteOf(const QString& line) const
{
    furnishing::Palette palette;
    for (const QString& pair : line.split(',')) {
        const QStringList words = pair.split(' ', Qt::SkipEmptyParts);
        if (words.empty()) {
            continue;
        }
        if (words.size() != 2) {
            fail(tr("\"%1\" is not a material and a block, such as \"wood RectMedium\". Leave the "
                    "line empty to forbid nothing.")
                     .arg(pair.trimmed().left(40)));
        }
        const std::optional<std::string> material = spellingIn(m_rules.materials, words[0]);
        const std::optional<std::string> type = spellingIn(m_rules.blocks, words[1]);
        if (!material) {
            fail(tr("There is no material \"%1\". There are: %2.")
                     .arg(words[0].left(40), listOfNames(m_rules.materials)));
        }
        if (!type) {
            fail(tr("There is no block \"%1\". There are: %2.")
                     .arg(words[1].left(40), listOfNames(m_rules.blocks)));
        }
        palette.forbidden.insert({*material, *type});
    }
    return palette;
}

procedural::CountRange ParameterFile::pigsOf(const QString& line) const
{
    const QStringList numbers = line.split(',');
    const procedural::CountRange range{numbers.front().toInt(), numbers.back().toInt()};
    if (numbers.size() > 2 || range.least < 1 || range.most < 1) {
        fail(tr("The range of pigs must be two whole numbers from 1 up, such as 8,10."));
    }
    if (range.least > range.most) {
        fail(tr("The fewest pigs, %1, are more than the most, %2.")
                 .arg(range.least)
                 .arg(range.most));
    }
    return range;
}

void ParameterFile::fail(const QString& cause) const
{
    throw FileError(m_path, cause, m_linesRead);
}

int totalOf(const std::vector<LevelGroup>& groups)
{
    return std::accumulate(groups.begin(), groups.end(), 0,
                           [](int sum, const LevelGroup& it) { return sum + it.count; });
}

std::vector<std::vector<int>> indexesByGroup(const std::vector<LevelGroup>& groups, int count)
{
    std::vector<std::vector<int>> indexes(groups.size());
    for (int index = 0, group = 0; index < count;
         group = (group + 1) % static_cast<int>(groups.size())) {
        for (int own = 0; own < groups[group].count && index < count; ++own) {
            indexes[group].push_back(index++);
        }
    }
    return indexes;
}

} // namespace topple::app
