#include "app/wording/level/plain_names.h"

#include "app/wording/level/level_wording.h"

#include <QRegularExpression>
#include <QStringList>

#include <map>

namespace topple::app {
namespace {

QString titleAmong(const std::map<std::string, QString>& titles, const std::string& name)
{
    const auto found = titles.find(name);
    return found != titles.end() ? found->second : PlainNames::spelledOut(name);
}

/// What follows `prefix` in a name such as "BirdPurple"; empty if it is not made that way.
std::string afterPrefix(const std::string& name, std::string_view prefix)
{
    const bool hasIt = name.size() > prefix.size() && name.starts_with(prefix) &&
                       QChar::fromLatin1(name[prefix.size()]).isUpper();
    return hasIt ? name.substr(prefix.size()) : std::string();
}

} // namespace

QString PlainNames::block(const std::string& type)
{
    return titleAmong({{"SquareHole", tr("Hollow square")},
                       {"RectFat", tr("Brick")},
                       {"SquareSmall", tr("Small square")},
                       {"SquareTiny", tr("Tiny square")},
                       {"RectTiny", tr("Tiny plank")},
                       {"RectSmall", tr("Short plank")},
                       {"RectMedium", tr("Medium plank")},
                       {"RectBig", tr("Long plank")},
                       {"TriangleHole", tr("Hollow triangle")},
                       {"Triangle", tr("Triangle")},
                       {"Circle", tr("Large ball")},
                       {"CircleSmall", tr("Small ball")}},
                      type);
}

QString PlainNames::orientedBlock(const std::string& name)
{
    return name.ends_with("-r") ? tr("%1, upright").arg(block(name.substr(0, name.size() - 2)))
                                : block(name);
}

QString PlainNames::material(const std::string& name)
{
    const QString title = LevelWording::materialName(name);
    return title.toStdString() == name ? spelledOut(name) : title;
}

QString PlainNames::pig(const std::string& type)
{
    return titleAmong({{"BasicSmall", tr("Small pig")},
                       {"BasicMedium", tr("Medium pig")},
                       {"BasicBig", tr("Big pig")}},
                      type);
}

QString PlainNames::bird(const std::string& type)
{
    std::map<std::string, QString> titles{{"BirdRed", tr("Red bird")},
                                          {"BirdBlue", tr("Blue bird")},
                                          {"BirdYellow", tr("Yellow bird")},
                                          {"BirdBlack", tr("Black bird")},
                                          {"BirdWhite", tr("White bird")}};
    if (const std::string sort = afterPrefix(type, "Bird"); !sort.empty()) {
        titles.try_emplace(type, tr("%1 bird").arg(spelledOut(sort)));
    }
    return titleAmong(titles, type);
}

QString PlainNames::ruleSet(const std::string& name)
{
    return titleAmong({{"science-birds", "Science Birds"},
                       {"classic", tr("Classic")},
                       {"phy-q", "Phy-Q"},
                       {"llms4pcg", "LLMs4PCG"}},
                      name);
}

QString PlainNames::of(const physics::LevelObject& object)
{
    if (object.kind == physics::ObjectKind::Block) {
        return tr("%1 (%2)").arg(block(object.type), material(object.material));
    }
    return object.kind == physics::ObjectKind::Pig ? pig(object.type)
                                                   : LevelWording::nameOf(object);
}

QString PlainNames::of(physics::Power power)
{
    switch (power) {
    case physics::Power::Split:
        return tr("Splits when tapped");
    case physics::Power::Boost:
        return tr("Speeds up when tapped");
    case physics::Power::Explode:
        return tr("Explodes");
    case physics::Power::DropEgg:
        return tr("Drops an egg when tapped");
    case physics::Power::None:
        break;
    }
    return tr("Has no special power");
}

QString PlainNames::spelledOut(const std::string& name)
{
    // A word ends at a separator, before a capital or a digit, or where an acronym such as TNT
    // does.
    static const QRegularExpression wordEnd(
        R"([\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\p{Lu})(?=\p{Lu}\p{Ll}))");
    QStringList words = QString::fromStdString(name).split(wordEnd, Qt::SkipEmptyParts);
    if (words.empty()) {
        return QString::fromStdString(name);
    }
    for (QString& word : words) {
        word = word.isUpper() ? word : word.toLower();
    }
    const QString text = words.join(' ');
    return text.first(1).toUpper() + text.sliced(1);
}

} // namespace topple::app
