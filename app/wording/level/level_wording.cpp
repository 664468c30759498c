#include "app/wording/level/level_wording.h"

#include "physics/play/stability_score.h"

#include <QStringList>

namespace topple::app {

using physics::ObjectKind;
using physics::Verdict;

QString LevelWording::of(Verdict verdict)
{
    switch (verdict) {
    case Verdict::AtRest:
        return tr("At rest");
    case Verdict::Settles:
        return tr("Settles");
    case Verdict::Collapses:
        break;
    }
    return tr("Collapses");
}

QString LevelWording::of(const physics::StabilityScore& stability)
{
    return tr("Stability: %1, with %2 of %n object(s) out of place after 10 s.", nullptr,
              stability.objects)
        .arg(stability.share(), 0, 'f', 2)
        .arg(stability.moved);
}

QString LevelWording::materialName(const std::string& material)
{
    if (material == "wood") {
        return tr("Wood");
    }
    if (material == "stone") {
        return tr("Stone");
    }
    return material == "ice" ? tr("Ice") : QString::fromStdString(material);
}

QString LevelWording::codeOf(Verdict verdict)
{
    switch (verdict) {
    case Verdict::AtRest:
        return "at-rest";
    case Verdict::Settles:
        return "settles";
    case Verdict::Collapses:
        break;
    }
    return "collapses";
}

QString LevelWording::nameOf(const physics::LevelObject& object)
{
    const QString type = QString::fromStdString(object.type);
    switch (object.kind) {
    case ObjectKind::Block:
        return tr("%1 (%2)").arg(type, materialName(object.material));
    case ObjectKind::Pig:
        return tr("Pig %1").arg(type);
    case ObjectKind::Tnt:
        return tr("TNT");
    case ObjectKind::Platform:
        return tr("Platform");
    case ObjectKind::Foreign:
        break;
    }
    const auto& attributes = object.extras.attributes;
    const auto kind =
        std::ranges::find(attributes, "type", &std::pair<std::string, std::string>::first);
    return kind == attributes.end() || kind->second.empty()
               ? tr("Unknown element %1").arg(type)
               : QString("%1 (%2)").arg(QString::fromStdString(kind->second), type);
}

QString LevelWording::contentsOf(const physics::Level& level)
{
    QStringList parts{tr("%n block(s)", nullptr, level.count(ObjectKind::Block)),
                      tr("%n pig(s)", nullptr, level.count(ObjectKind::Pig))};
    if (const int count = level.count(ObjectKind::Tnt); count > 0) {
        parts << tr("%n TNT", nullptr, count);
    }
    if (const int count = level.count(ObjectKind::Platform); count > 0) {
        parts << tr("%n platform(s)", nullptr, count);
    }
    parts << tr("%n bird(s)", nullptr, static_cast<int>(level.birds.size()));
    return parts.join(tr(", "));
}

} // namespace topple::app
