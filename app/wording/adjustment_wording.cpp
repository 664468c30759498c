#include "app/wording/adjustment_wording.h"

#include "app/wording/challenge_wording.h"

#include <QStringList>

#include <algorithm>

namespace topple::app {

using furnishing::Impasse;
using furnishing::Tweak;

QString AdjustmentWording::of(const furnishing::Adjustment& adjustment)
{
    QStringList sentences;
    for (const Tweak tweak : adjustment.tweaks) {
        sentences << changeOf(tweak, adjustment);
    }
    sentences.removeDuplicates();
    return (sentences << effectOf(adjustment)).join(' ');
}

QString AdjustmentWording::changeOf(Tweak tweak, const furnishing::Adjustment& adjustment)
{
    const bool isHarder = adjustment.direction == furnishing::Direction::Harder;
    const int times = static_cast<int>(std::ranges::count(adjustment.tweaks, tweak));
    switch (tweak) {
    case Tweak::BirdCount:
        return isHarder ? tr("Took away %n bird(s).", nullptr, times)
                        : tr("Added %n bird(s).", nullptr, times);
    case Tweak::PigCount:
        return isHarder ? tr("Added %n pig(s).", nullptr, times)
                        : tr("Took away %n pig(s).", nullptr, times);
    case Tweak::PigPlaces:
        return isHarder ? tr("Moved %n pig(s) to a safer place.", nullptr, times)
                        : tr("Moved %n pig(s) into easier reach.", nullptr, times);
    case Tweak::Materials:
        return isHarder ? tr("Made the blocks before the pigs stronger.")
                        : tr("Made the blocks before the pigs weaker.");
    case Tweak::PigSizes:
        return isHarder ? tr("Made pigs larger.") : tr("Made pigs smaller.");
    case Tweak::Cover:
        return isHarder ? tr("Put up blocks as cover.") : tr("Took away the added cover.");
    case Tweak::Tnt:
        return isHarder ? tr("Took away %1 TNT.").arg(times) : tr("Added %1 TNT.").arg(times);
    case Tweak::BirdTypes:
        break;
    }
    return isHarder ? tr("Swapped in %n plain bird(s).", nullptr, times)
                    : tr("Swapped in %n exploding bird(s).", nullptr, times);
}

QString AdjustmentWording::effectOf(const furnishing::Adjustment& adjustment)
{
    const analysis::Challenge& before = adjustment.before;
    const analysis::Challenge& after = adjustment.after;
    const int wonBefore = ChallengeWording::percentOf(before);
    const int wonAfter = ChallengeWording::percentOf(after);
    if (after.grade != before.grade) {
        return tr("%1 is now %2: from %3% of tries won to %4%.")
            .arg(ChallengeWording::gradeOf(before), ChallengeWording::gradeOf(after))
            .arg(wonBefore)
            .arg(wonAfter);
    }
    if (wonAfter != wonBefore) {
        return tr("Still %1: from %2% of tries won to %3%.")
            .arg(ChallengeWording::gradeOf(after))
            .arg(wonBefore)
            .arg(wonAfter);
    }
    return tr("Still %1: from %L2 birds to spare to %L3.")
        .arg(ChallengeWording::gradeOf(after))
        .arg(before.spareBirds, 0, 'f', 1)
        .arg(after.spareBirds, 0, 'f', 1);
}

QString AdjustmentWording::of(Impasse impasse, furnishing::Direction direction)
{
    QString nothing = direction == furnishing::Direction::Harder
                          ? tr("No change was found that makes the level harder.")
                          : tr("No change was found that makes the level easier.");
    switch (impasse) {
    case Impasse::WinsItself:
        return tr("The pigs die before the first shot. Make the level stand first.");
    case Impasse::NeverWon:
        return tr("No simulated player wins the level as it is, so it stays.");
    case Impasse::Unwinnable:
        return tr("What makes the level harder leaves it without a sure win, so it stays.");
    case Impasse::Pinned:
        return nothing + ' ' + tr("Pinned objects stay as they are; unpin some to allow more.");
    case Impasse::NoEffect:
        break;
    }
    return nothing;
}

} // namespace topple::app
