#include "generator/analysis/analysis.h"

namespace topple::generator {

Analysis analyse(const physics::Level& level, const physics::RuleSet& rules, AnalysisDepth depth,
                 const RatingDef& def)
{
    Analysis analysis{featuresOf(level, rules), expressivityOf(level, rules)};
    if (depth >= AnalysisDepth::Play) {
        analysis.playability = playabilityOf(level, rules, def.seed, def.stop);
    }
    if (depth == AnalysisDepth::Difficulty && analysis.playability) {
        const physics::Game game(level, rules);
        const physics::GameState start = game.start(def.stop);
        for (const AgentKind& kind : agentKinds()) {
            analysis.ratings.push_back(rate(kind, game, start, def));
        }
        analysis.firstShots = chartFirstShots(game, start, def.stop);
    }
    return analysis;
}

} // namespace topple::generator
