#include "physics/play/playback.h"

#include "physics/play/simulation.h"

#include <algorithm>

namespace topple::physics {

void playBack(const Game& game, const Shots& shots, const std::function<void(const Moment&)>& see)
{
    Moment now{.state = {statesAtLoad(game.level())}};
    int projectilesSeen = 0;
    const auto playOut = [&](Turn& turn) {
        const int firstNumber = projectilesSeen;
        for (std::ptrdiff_t eventsTold = 0; !turn.isOver();
             eventsTold = std::ssize(turn.events())) {
            turn.step();
            ++now.step;
            now.state = turn.state();
            now.projectiles = turn.projectiles();
            for (Projectile& projectile : now.projectiles) {
                projectile.number += firstNumber;
                projectilesSeen = std::max(projectilesSeen, projectile.number + 1);
            }
            now.events.assign(turn.events().begin() + eventsTold, turn.events().end());
            now.outcome = turn.isOver() ? game.outcomeOf(now.state) : Outcome::Open;
            now.score = turn.isOver() ? game.scoreOf(now.state) : game.scoreOf(now.state.objects);
            see(now);
            now.launch.reset();
        }
        now.state = turn.state();
    };

    see(now);
    Turn opening(game);
    playOut(opening);
    for (const Shot& shot : shots) {
        if (game.outcomeOf(now.state) != Outcome::Open) {
            break;
        }
        Turn turn(game, now.state, shot);
        now.launch = shot;
        playOut(turn);
    }
}

} // namespace topple::physics
