#include "app/wording/level_wording.h"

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

QString LevelWording::of(const editing::Problem& problem)
{
    using editing::ProblemKind;
    const int count = static_cast<int>(problem.objects.size());
    switch (problem.kind) {
    case ProblemKind::Overlaps:
        return tr("%n object(s) overlap something.", nullptr, count);
    case ProblemKind::Floats:
        return tr("%n object(s) float in the air.", nullptr, count);
    case ProblemKind::WouldFall:
        return tr("%n object(s) would move or fall.", nullptr, count);
    case ProblemKind::OutsideWorld:
        return tr("%n object(s) lie outside the world.", nullptr, count);
    case ProblemKind::Unknown:
        return tr("%n unknown object(s) cannot be exported.", nullptr, count);
    case ProblemKind::NoPigs:
        return tr("There is no pig to aim at.");
    case ProblemKind::NoBirds:
        break;
    }
    return tr("There is no bird to shoot.");
}

QString LevelWording::of(editing::Remedy remedy)
{
    using editing::Remedy;
    switch (remedy) {
    case Remedy::Separate:
        return tr("Separate");
    case Remedy::Drop:
        return tr("Drop");
    case Remedy::AddProps:
        return tr("Add Props");
    case Remedy::KeepSettledPose:
        return tr("Keep Settled Pose");
    case Remedy::MoveInside:
        return tr("Move Inside");
    case Remedy::Remove:
        return tr("Remove");
    case Remedy::AddPigs:
        return tr("Add Pigs");
    case Remedy::AddBirds:
        break;
    }
    return tr("Add Birds");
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
    return tr("Unknown element %1").arg(type);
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
