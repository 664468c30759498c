#include "generator/agents/solver/shot_search.h"

#include "generator/agents/aiming.h"
#include "generator/agents/solver/robustness.h"
#include "generator/common/common.h"

namespace topple::agents {
namespace {

constexpr int drawsPerTrial = 40;

class ShotSearch {
public:
    ShotSearch(const physics::GameState& state, const ShotSearchDef& def)
        : m_state(state), m_def(def), m_predictor(survey::Scene(def.game, state)),
          m_worth(def.pigValues.worthIn(m_predictor.scene(), state.birdsUsed)),
          m_aiming(m_predictor, *def.game.birds()[state.birdsUsed], m_worth), m_random(def.seed)
    {
    }

    std::vector<Trial> run()
    {
        const int proposals = std::max(1, m_def.trials * 6 / 10);
        physics::Shots shots;
        for (const RatedShot& rated :
             m_aiming.best(proposals, drawsPerTrial * m_def.trials, m_random)) {
            shots.push_back(rated.shot);
        }
        add(tryAll(shots));

        shots.clear();
        const int leaders =
            std::min(std::max(2, m_def.trials / 10), static_cast<int>(m_trials.size()));
        for (int variation = 0; variation < m_def.trials / 5; ++variation) {
            shots.push_back(m_aiming.vary(m_trials[variation % leaders].shot, 0.8, m_random));
        }
        add(tryAll(shots));
        preferSteady(leaders);
        return std::move(m_trials);
    }

private:
    [[nodiscard]] std::vector<Trial> tryAll(const physics::Shots& shots) const
    {
        const physics::Game& game = m_def.game;
        return common::mapInParallel(shots, [&](const physics::Shot& shot) {
            const physics::GameState after =
                m_def.stop.stop_requested()
                    ? m_state
                    : game.play(m_state, shot, physics::Fidelity::Rough, m_def.stop);
            Trial trial{shot, m_def.pigValues.leftIn(after)};
            if (trial.left > 0) {
                trial.left -= m_def.pigValues.clearedIn(after);
            }
            std::ranges::copy_if(game.pigs(), std::back_inserter(trial.killed), [&](int pig) {
                return m_state.objects[pig].alive && !after.objects[pig].alive;
            });
            return trial;
        });
    }

    void add(const std::vector<Trial>& trials)
    {
        m_trials.insert(m_trials.end(), trials.begin(), trials.end());
        std::ranges::stable_sort(m_trials, {}, &Trial::left);
    }

    /// A lucky shot is as unlikely to repeat at the full settings as it is in a player's hands.
    void preferSteady(int leaders)
    {
        physics::Shots neighbours;
        for (const Trial& trial : std::span(m_trials).first(leaders)) {
            for (const double error : {-aimingError, aimingError}) {
                neighbours.push_back(trial.shot);
                neighbours.back().angle += error;
                neighbours.back() = physics::tidiedShot(neighbours.back());
            }
        }
        const std::vector<Trial> beside = tryAll(neighbours);
        for (int leader = 0; leader < leaders; ++leader) {
            double& left = m_trials[leader].left;
            left = (left + beside[2 * leader].left + beside[2 * leader + 1].left) / 3;
        }
        std::ranges::stable_sort(std::span(m_trials).first(leaders), {}, &Trial::left);
    }

    const physics::GameState& m_state;
    const ShotSearchDef& m_def;
    ShotPredictor m_predictor;
    PerNode m_worth;
    Aiming m_aiming;
    common::Random m_random;
    std::vector<Trial> m_trials;
};

} // namespace

std::vector<Trial> searchShots(const physics::GameState& state, const ShotSearchDef& def)
{
    return ShotSearch(state, def).run();
}

} // namespace topple::agents
