#include "app/wording/problem_wording.h"

namespace topple::app {

QString ProblemWording::of(const editing::Problem& problem)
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
    case ProblemKind::BirdsOutside:
        return ofBirdsOutside(static_cast<int>(problem.birds.size()));
    case ProblemKind::SlingshotInAir:
        return tr("The slingshot hangs in mid-air.");
    case ProblemKind::SlingshotBuried:
        return tr("The slingshot is stuck in the ground.");
    case ProblemKind::Settles:
        return tr("The level stands. %n object(s) shift a little as it starts.", nullptr, count);
    case ProblemKind::Unsimulated:
        return tr(
            "%n object(s) are not simulated, so the game may play otherwise. An export keeps them.",
            nullptr, count);
    case ProblemKind::NoBirds:
        break;
    }
    return tr("There is no bird to shoot.");
}

QStringList ProblemWording::ofExporting(const physics::RuleSet& rules)
{
    if (rules.name != "logic") {
        return {};
    }
    return {
        tr("It needs the rule set “logic”, which no game has. In Science Birds it falls apart.")};
}

QString ProblemWording::ofBirdsOutside(int count)
{
    return tr("%n bird(s) would wait outside the world, and be lost when the level loads. A wider "
              "level has room.",
              nullptr, count);
}

QString ProblemWording::of(editing::Remedy remedy)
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
        return tr("Let It Settle");
    case Remedy::MoveInside:
        return tr("Move Inside");
    case Remedy::Remove:
        return tr("Remove");
    case Remedy::AddPigs:
        return tr("Add Pigs");
    case Remedy::WidenLevel:
        return tr("Widen Level");
    case Remedy::LowerSlingshot:
        return tr("Set It Down");
    case Remedy::RaiseSlingshot:
        return tr("Lift It Out");
    case Remedy::AddLedge:
        return tr("Add a Ledge");
    case Remedy::AddBirds:
        break;
    }
    return tr("Add Birds");
}

} // namespace topple::app
