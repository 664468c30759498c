#include "generator/analysis/challenge.h"

#include "generator/agents/agents.h"
#include "generator/analysis/plays.h"
#include "generator/survey/survey.h"

#include <algorithm>
#include <tuple>

namespace topple::analysis {
namespace {

/// The win rates between which the grades lie, from the easiest.
constexpr std::array gradeBounds{1.0, 0.9, 0.7, 0.4, 0.15, 0.0};
constexpr double winRateAtPar = 0.1;
/// Between the win rates of experts and of beginners, from which a level is one of aim.
constexpr double tellingSkillGap = 0.5;

struct Explanation {
    Reason reason = Reason::FewMisses;
    int figure = 0;
};

/// A stray block that rolls off says little about a level.
bool collapsesBefore(const physics::GameState& start, const physics::Game& game)
{
    constexpr double fall = 0.4; // World units.
    constexpr double tellingShare = 0.2;
    const std::vector<physics::LevelObject>& objects = game.level().objects;
    int moving = 0;
    int fallen = 0;
    for (const physics::Body& body : game.bodies()) {
        if (!body.isFixed()) {
            const physics::ObjectState& now = start.objects[body.object];
            const double way = (now.pose.position - objects[body.object].pose.position).length();
            ++moving;
            fallen += !now.alive || way > fall ? 1 : 0;
        }
    }
    return game.pigsLeft(start.objects) < std::ssize(game.pigs()) || fallen > tellingShare * moving;
}

bool areMostPigsOpen(const physics::Game& game, const physics::GameState& start)
{
    const survey::Scene scene(game, start);
    const survey::LineOfSight sight(scene);
    const std::vector<int> pigs = scene.all(physics::ObjectKind::Pig);
    const auto open = std::ranges::count_if(
        pigs, [&](int pig) { return sight.exposureOf(pig) == survey::Exposure::Reachable; });
    return 2 * open >= std::ssize(pigs);
}

/// The place from the left of a pig that survives most losses, and twice as many as any other.
std::optional<int> toughPigOf(const Plays& plays, const physics::Game& game)
{
    constexpr double mostLosses = 0.7;
    const std::vector<double> blame = plays.blame();
    const auto worst = std::ranges::max_element(blame);
    if (blame.size() < 2 || *worst < mostLosses ||
        std::ranges::count_if(blame, [&](double share) { return 2 * share > *worst; }) > 1) {
        return std::nullopt;
    }
    const auto xOf = [&](int pig) { return game.level().objects[pig].pose.position.x; };
    const double x = xOf(game.pigs()[worst - blame.begin()]);
    return 1 + static_cast<int>(
                   std::ranges::count_if(game.pigs(), [&](int pig) { return xOf(pig) < x; }));
}

/// The fewest birds with which this share of all plays wins, or else all birds.
int birdsFor(double winRate, const Plays& plays, const physics::Game& game)
{
    int birds = 1;
    while (birds < std::ssize(game.birds()) && plays.winRateWith(birds) < winRate) {
        ++birds;
    }
    return birds;
}

Explanation whyEasy(const Plays& plays, const physics::Game& game, const physics::GameState& start)
{
    const int usual = birdsFor(plays.winRate() / 2, plays, game);
    if (usual == 1) {
        return {Reason::OneShot};
    }
    if (const int spare = static_cast<int>(game.birds().size()) - usual; spare > 0) {
        return {Reason::SpareBirds, spare};
    }
    return {areMostPigsOpen(game, start) ? Reason::OpenPigs : Reason::Forgiving};
}

Explanation whyHard(const Plays& plays, const physics::Game& game, const physics::GameState& start)
{
    if (const std::optional<int> place = toughPigOf(plays, game)) {
        return {Reason::ToughPig, *place};
    }
    if (plays.winRateOf(agents::Skill::Expert) - plays.winRateOf(agents::Skill::Beginner) >=
        tellingSkillGap) {
        return {Reason::Aim};
    }
    if (game.pigs().size() > game.birds().size()) {
        return {Reason::ManyPigs, static_cast<int>(game.pigs().size())};
    }
    return {areMostPigsOpen(game, start) ? Reason::FewMisses : Reason::Cover};
}

Explanation whyNeverWon(const physics::Game& game, const physics::GameState& start,
                        const PlaysDef& def)
{
    const agents::Solution solution = agents::solve(
        game, start,
        {.seed = def.seed, .retries = 1, .goal = agents::SolverGoal::FirstWin, .stop = def.stop});
    return {solution.isSolved ? Reason::OnlySolver : Reason::NoWinFound,
            static_cast<int>(solution.unreached.size())};
}

Explanation explain(const Plays& plays, const physics::Game& game, const physics::GameState& start,
                    const PlaysDef& def)
{
    if (plays.winRate() == 0) {
        return whyNeverWon(game, start, def);
    }
    if (collapsesBefore(start, game)) {
        return {Reason::Collapses};
    }
    return gradeFor(plays.winRate()) <= Grade::Easy ? whyEasy(plays, game, start)
                                                    : whyHard(plays, game, start);
}

} // namespace

double Challenge::hardness() const
{
    const auto band = static_cast<std::size_t>(gradeFor(winRate));
    const double top = gradeBounds.at(band);
    const double within = (top - winRate) / (top - gradeBounds.at(band + 1));
    return (static_cast<double>(band) + within) / static_cast<double>(gradeBounds.size() - 1);
}

bool Challenge::isEasierThan(const Challenge& other) const
{
    const auto placeOf = [](const Challenge& it) {
        return std::tuple(!it.grade.has_value(), it.reason == Reason::NoWinFound, -it.winRate,
                          -it.spareBirds);
    };
    return placeOf(*this) < placeOf(other);
}

Grade gradeFor(double winRate)
{
    std::size_t band = 0;
    while (band + 2 < gradeBounds.size() && winRate < gradeBounds.at(band + 1)) {
        ++band;
    }
    return static_cast<Grade>(band);
}

Challenge challengeOf(const physics::Level& level, const physics::RuleSet& rules,
                      const std::stop_token& stop, std::uint64_t seed)
{
    const physics::Game game(level, rules);
    if (const std::optional<physics::Unplayable> lack = game.unplayable()) {
        return {.reason = lack == physics::Unplayable::NoPigs ? Reason::NoPigs : Reason::NoBirds};
    }
    const physics::GameState start = game.start(stop);
    if (game.outcomeOf(start) == physics::Outcome::Won) {
        return {.grade = Grade::VeryEasy,
                .reason = Reason::WinsItself,
                .winRate = 1,
                .winRatesBySkill = {1, 1, 1},
                .spareBirds = static_cast<double>(game.birds().size())};
    }
    const PlaysDef def{.seed = seed, .stop = stop};
    const Plays plays(game, start, def);
    const auto [reason, figure] = explain(plays, game, start, def);
    return {.grade = gradeFor(plays.winRate()),
            .reason = reason,
            .figure = figure,
            .plays = static_cast<int>(plays.all().size()),
            .winRate = plays.winRate(),
            .winRatesBySkill = {plays.winRateOf(agents::Skill::Beginner),
                                plays.winRateOf(agents::Skill::Regular),
                                plays.winRateOf(agents::Skill::Expert)},
            .spareBirds = plays.spareBirds(),
            .par = birdsFor(winRateAtPar, plays, game)};
}

int starsFor(int birdsUsed, int par)
{
    return std::clamp(mostStars - (birdsUsed - par), 1, mostStars);
}

} // namespace topple::analysis
