#include "app/wording/trick_wording.h"

namespace topple::app {

Caption TrickWording::of(procedural::Trick trick)
{
    using procedural::Trick;
    switch (trick) {
    case Trick::Rolling:
        return {tr("Falling objects"),
                tr("No bird can reach the sheltered pigs. Knock a block off the cliff onto them.")};
    case Trick::Clearing:
        return {tr("Clearing a path"),
                tr("The first bird kills nothing: it clears the way for the second.")};
    case Trick::Strength:
        return {tr("Strength"), tr("One target is too strong for the later birds. The first bird "
                                   "must take it, and leave the rest.")};
    case Trick::NonGreedy:
        return {tr("No greed"), tr("Leave the crowd of pigs for later. Only the first bird can "
                                   "get the others.")};
    case Trick::TapTime:
        return {tr("Tap time"), tr("Two birds must each be tapped at a moment of their own.")};
    case Trick::TntWeapon:
        return {tr("TNT as a weapon"),
                tr("The bird alone cannot kill the pigs. The TNT can, once it is near enough.")};
    case Trick::TntDecoy:
        break;
    }
    return {tr("TNT as a decoy"), tr("The TNT would waste the bird. Go for the pigs.")};
}

QString TrickWording::of(procedural::Hindrance hindrance)
{
    using procedural::Hindrance;
    switch (hindrance) {
    case Hindrance::Collapses:
        return tr("The level falls down by itself. Make it stand, and then add the trick.");
    case Hindrance::NoStrongLid:
        return MethodWording::of(procedural::Refusal{procedural::Refusal::Kind::NoStrongLid});
    case Hindrance::NotWon:
        return tr("Strong birds would get round this trick, and with weak ones the solver finds no "
                  "reliable win for your own pigs. Use fewer pigs, or give them less cover.");
    case Hindrance::Impossible:
        return tr("This trick cannot be made with these rules, allowed blocks and entities. Allow "
                  "more blocks, or choose another trick.");
    case Hindrance::NoRoom:
        return tr("This trick does not fit beside or above your structures, out of the way of the "
                  "shots that win them. Move them together, or choose a smaller trick such as No "
                  "greed.");
    case Hindrance::NoTrickWorks:
        return tr("There is room, but nothing that was built there both worked and fooled the "
                  "simulated players. Try again, make more room, or choose another trick.");
    case Hindrance::Interferes:
        return tr("The trick works alone, but with your structures the whole level cannot be won "
                  "reliably. Try again, or use fewer pigs.");
    case Hindrance::SeenThrough:
        break;
    }
    return tr("Simulated players got round it, as your own pigs leave them birds to "
              "spare. Try again, or choose another trick.");
}

QString TrickWording::ofAdded(const physics::Level& before, const physics::Level& after)
{
    const int pigs = after.count(physics::ObjectKind::Pig) - before.count(physics::ObjectKind::Pig);
    return tr("The trick was added, with %n pig(s) of its own.", nullptr, pigs) + ' ' +
           tr("The level now has %n bird(s), and none to spare.", nullptr,
              static_cast<int>(after.birds.size()));
}

} // namespace topple::app
