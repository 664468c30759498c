#include "generator/agents/hyper/hyper_model.h"

#include "generator/agents/rating.h"
#include "generator/common/common.h"

namespace topple::agents {
namespace {

std::vector<Example> examplesOf(const HyperTraining& training, const HyperTraining::Member& member)
{
    std::vector<Example> examples;
    examples.reserve(training.levels.size());
    for (std::size_t level = 0; level < training.levels.size(); ++level) {
        examples.push_back({training.levels[level], member.scores[level]});
    }
    return examples;
}

/// So that a file holds it exactly.
double toFourDecimals(double value)
{
    return physics::tidied({value, 0}).x;
}

} // namespace

std::vector<const AgentKind*> portfolio()
{
    std::vector<const AgentKind*> kinds;
    for (const AgentKind& kind : agentKinds()) {
        if (kind.name != hyperAgentName && kind.name != solverAgentName) {
            kinds.push_back(&kind);
        }
    }
    return kinds;
}

HyperTraining trainHyper(const std::vector<physics::Game>& games, const HyperTrainingDef& def)
{
    HyperTraining training{std::vector<survey::Features>(games.size())};
    for (const AgentKind* kind : portfolio()) {
        training.members.push_back(
            {.agent = std::string(kind->name), .scores = std::vector<double>(games.size())});
    }
    common::forEachInParallel(static_cast<int>(games.size()), [&](int level) {
        if (def.stop.stop_requested()) {
            return;
        }
        const physics::Game& game = games[level];
        const physics::GameState start = game.start(def.stop);
        const RatingDef rating{.attempts = def.attempts,
                               .fidelity = physics::Fidelity::Rough,
                               .seed = common::subSeed(def.seed, level),
                               .stop = def.stop};
        std::ranges::transform(survey::featuresOf(game.level(), game.rules()),
                               training.levels[level].begin(), toFourDecimals);
        for (HyperTraining::Member& member : training.members) {
            member.scores[level] =
                toFourDecimals(rate(*findAgent(member.agent), game, start, rating).scoreRate);
        }
        if (def.onLevelPlayed) {
            def.onLevelPlayed();
        }
    });
    for (HyperTraining::Member& member : training.members) {
        std::vector<double> errors(regressorNames.size());
        common::forEachInParallel(
            def.stop.stop_requested() ? 0 : static_cast<int>(errors.size()), [&](int kind) {
                errors[kind] =
                    crossValidatedError(static_cast<Regressor>(kind), examplesOf(training, member));
            });
        member.regressor =
            static_cast<Regressor>(std::ranges::min_element(errors) - errors.begin());
        member.error = toFourDecimals(std::ranges::min(errors));
    }
    return training;
}

std::vector<const AgentKind*> HyperModel::rank(const physics::Level& level,
                                               const physics::RuleSet& rules) const
{
    std::call_once(m_fitting, [this] {
        // Isolated, so that this thread takes on no other work that would wait for the fitting.
        common::forEachInParallel(1, [this](int /*only*/) {
            for (const HyperTraining::Member& member : m_training.members) {
                m_regressions.emplace_back(member.regressor, examplesOf(m_training, member));
            }
        });
    });
    const survey::Features features = survey::featuresOf(level, rules);
    std::multimap<double, const AgentKind*, std::greater<>> byScore;
    for (std::size_t member = 0; member < m_regressions.size(); ++member) {
        byScore.emplace(m_regressions[member].predict(features),
                        findAgent(m_training.members[member].agent));
    }
    std::vector<const AgentKind*> ranking;
    ranking.reserve(byScore.size());
    for (const auto& [score, kind] : byScore) {
        ranking.push_back(kind);
    }
    return ranking;
}

} // namespace topple::agents
