#include "tests/support/packs.h"

#include "tests/support/levels.h"

namespace topple::testing {
namespace {

const std::shared_ptr<const app::StoredRules>& rulesOfPacks()
{
    static const auto rules = app::StoredRules::load("science-birds");
    return rules;
}

} // namespace

app::Project numberedHut(int number)
{
    physics::Level level = hut();
    level.camera.maxWidth = 40 + number;
    return app::Project::ofLevel(level, rulesOfPacks());
}

app::Pack packOfHuts(const QStringList& names)
{
    app::Pack pack;
    for (const QString& name : names) {
        pack.levels.push_back(app::PackLevel::of(numberedHut(pack.size()), name));
    }
    return pack;
}

QString namesIn(const app::Pack& pack)
{
    QStringList names;
    for (const app::PackLevel& level : pack.levels) {
        names << level.name;
    }
    return names.join(' ');
}

app::Project unbuiltSketch()
{
    app::Project project = app::Project::blank(rulesOfPacks());
    project.drawing.strokes = {{{{100, 300}, {300, 300}, {300, 500}, {100, 500}, {100, 300}}, 4}};
    project.isLevelStale = true;
    return project;
}

QByteArray withLevelSpoilt(QByteArray file, const QByteArray& name, const QByteArray& part,
                           const QByteArray& replacement)
{
    const qsizetype start = file.lastIndexOf("<PackLevel", file.indexOf("name=\"" + name + "\">"));
    const qsizetype at = file.indexOf(part, start);
    if (start < 0 || at < 0) {
        throw std::invalid_argument("The level has no such part.");
    }
    return file.replace(at, part.size(), replacement);
}

} // namespace topple::testing
