#include "app/wording/challenge_wording.h"

#include "app/wording/play_wording.h"

namespace topple::app {

using analysis::Reason;

QString ChallengeWording::of(analysis::Grade grade)
{
    return std::array{tr("Very easy"), tr("Easy"), tr("Medium"), tr("Hard"), tr("Very hard")}.at(
        static_cast<std::size_t>(grade));
}

QString ChallengeWording::gradeOf(const analysis::Challenge& challenge)
{
    return challenge.grade ? of(*challenge.grade) : tr("Not playable");
}

QString ChallengeWording::reasonOf(const analysis::Challenge& challenge)
{
    switch (challenge.reason) {
    case Reason::NoPigs:
        return PlayWording::of(physics::Unplayable::NoPigs);
    case Reason::NoBirds:
        return PlayWording::of(physics::Unplayable::NoBirds);
    case Reason::WinsItself:
        return tr("The pigs die before the first shot.");
    case Reason::OnlySolver:
        return tr(
            "No simulated player wins, but the solver does: it takes a trick or exact shots.");
    case Reason::NoWinFound:
        return challenge.figure > 0
                   ? tr("It may be impossible: no shot came near %n pig(s).", nullptr,
                        challenge.figure)
                   : tr("It may be impossible: no simulated player wins, nor does a quick search.");
    default:
        return tr("Simulated players win %1% of their tries: %2.")
            .arg(percentOf(challenge))
            .arg(causeOf(challenge));
    }
}

QString ChallengeWording::causeOf(const analysis::Challenge& challenge)
{
    switch (challenge.reason) {
    case Reason::Collapses:
        return tr("part of the level falls before the first shot");
    case Reason::OneShot:
        return tr("one bird is usually enough");
    case Reason::SpareBirds:
        return tr("they usually have %n bird(s) to spare", nullptr, challenge.figure);
    case Reason::OpenPigs:
        return tr("the pigs are easy to hit");
    case Reason::Forgiving:
        return tr("a rough aim will do");
    case Reason::Aim:
        return tr("it takes skill, as experts win %1% and beginners %2%")
            .arg(qRound(100 * challenge.winRatesBySkill.back()))
            .arg(qRound(100 * challenge.winRatesBySkill.front()));
    case Reason::ToughPig:
        return tr("pig %1 from the left is hard to get").arg(challenge.figure);
    case Reason::ManyPigs:
        return tr("there are %n pig(s), and fewer birds", nullptr, challenge.figure);
    case Reason::Cover:
        return tr("the pigs are well covered");
    default:
        return tr("there is little room for a miss");
    }
}

int ChallengeWording::percentOf(const analysis::Challenge& challenge)
{
    constexpr double roundingError = 1e-9;
    return static_cast<int>(100 * challenge.winRate + roundingError);
}

QString ChallengeWording::starRuleFor(int par, int birds)
{
    return par < birds
               ? tr("Three stars with %n bird(s). One bird more earns two stars.", nullptr, par)
               : tr("Any win earns three stars.");
}

} // namespace topple::app
