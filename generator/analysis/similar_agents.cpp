#include "generator/analysis/similar_agents.h"

#include "generator/agents/agents.h"

namespace topple::analysis {

std::vector<Resemblance> agentsMostLike(const std::vector<PlayedGame>& played,
                                        const agents::RatingDef& def)
{
    std::vector<Resemblance> resemblances;
    for (const agents::AgentKind* kind : agents::portfolio()) {
        resemblances.push_back({kind->name});
    }
    double attempts = 0;
    for (const auto& [game, tries, wins] : played) {
        const physics::GameState start = game.start(def.stop);
        attempts += tries;
        for (Resemblance& resemblance : resemblances) {
            const double difference =
                rate(*agents::findAgent(resemblance.agent), game, start, def).solveRate -
                1.0 * wins / tries;
            resemblance.error += tries * difference * difference;
        }
    }
    for (Resemblance& resemblance : resemblances) {
        resemblance.error = std::sqrt(resemblance.error / std::max(1.0, attempts));
    }
    std::ranges::stable_sort(resemblances, {}, &Resemblance::error);
    return resemblances;
}

} // namespace topple::analysis
