#include "generator/agents/solver/solution.h"

#include <algorithm>
#include <tuple>

namespace topple::agents {

double Odds::winRate() const
{
    const auto wins = std::ranges::count_if(birdsToWin, [](int birds) { return birds > 0; });
    return birdsToWin.empty() ? reliability
                              : static_cast<double>(wins) / static_cast<double>(birdsToWin.size());
}

int Odds::birdsForWinRate(double wanted) const
{
    int count = 1;
    while (withBirds(count).winRate() < std::min(wanted, winRate())) {
        ++count;
    }
    return count;
}

Odds Odds::withBirds(int count) const
{
    Odds odds = *this;
    std::ranges::replace_if(odds.birdsToWin, [&](int birds) { return birds > count; }, 0);
    return odds;
}

Winnability Solution::winnability() const
{
    if (!isSolved) {
        return Winnability::NoWinFound;
    }
    if (!odds) {
        return Winnability::Unchecked;
    }
    if (odds->winRate() >= winnableRate) {
        return Winnability::Winnable;
    }
    return odds->winRate() < 0.5 ? Winnability::Lucky : Winnability::Uncertain;
}

bool Solution::needsABird() const
{
    return winnability() == Winnability::Lucky || winnability() == Winnability::Uncertain;
}

bool Solution::holdsUp() const
{
    return winnability() == Winnability::Winnable && odds && odds->reliability >= leastReliability;
}

bool Solution::isBetterThan(const Solution& other) const
{
    const auto meritOf = [](const Solution& it) {
        return std::tuple(-it.pigsLeft, it.holdsUp(),
                          it.odds ? it.odds->reliability + it.odds->winRate() : -1,
                          -std::ssize(it.shots));
    };
    return meritOf(*this) > meritOf(other);
}

Solution solutionOf(const physics::Game& game, physics::Shots shots, const physics::GameState& end)
{
    return {.isSolved = game.outcomeOf(end) == physics::Outcome::Won,
            .shots = std::move(shots),
            .score = game.scoreOf(end),
            .pigsLeft = game.pigsLeft(end.objects)};
}

Solution confirm(const physics::Game& game, const physics::GameState& start, physics::Shots shots,
                 const std::stop_token& stop)
{
    const physics::GameState end = game.replay(start, shots, stop);
    shots.resize(end.birdsUsed - start.birdsUsed);
    Solution solution = solutionOf(game, std::move(shots), end);
    solution.isSolved = solution.isSolved && !stop.stop_requested();
    return solution;
}

} // namespace topple::agents
