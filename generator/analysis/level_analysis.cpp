#include "generator/analysis/level_analysis.h"

namespace topple::analysis {

Analysis analyse(const physics::Level& level, const physics::RuleSet& rules, AnalysisDepth depth,
                 const agents::RatingDef& def)
{
    Analysis analysis{survey::featuresOf(level, rules), expressivityOf(level, rules)};
    if (depth >= AnalysisDepth::Play) {
        analysis.playability = playabilityOf(level, rules, def.seed, def.stop);
    }
    if (depth == AnalysisDepth::Difficulty && analysis.playability) {
        analysis.challenge = challengeOf(level, rules, def.stop);
        const physics::Game game(level, rules);
        const physics::GameState start = game.start(def.stop);
        for (const agents::AgentKind& kind : agents::agentKinds()) {
            analysis.ratings.push_back(agents::rate(kind, game, start, def));
        }
        analysis.firstShots = chartFirstShots(game, start, def.stop);
    }
    return analysis;
}

} // namespace topple::analysis
