#include "generator/agents/heuristic_agents.h"

#include "generator/agents/aiming.h"

namespace topple::agents {
namespace {

using physics::ObjectKind;

constexpr int shotsConsidered = 200;
/// A block further than this from every pig has no bearing on any.
constexpr double nearPigs = 2.5;

/// Adds to the worth of nodes. Each pig starts at 1.
using Strategy = void (*)(const ShotPredictor& predictor, const physics::BirdType& bird,
                          PerNode& worth);

int pigsWithin(double reach, const survey::SceneNode& node, const survey::Scene& scene)
{
    return static_cast<int>(
        std::ranges::count_if(scene.nodes(), [&](const survey::SceneNode& other) {
            return other.isPig() && (other.centre() - node.centre()).length() <= reach;
        }));
}

void valuePigsAlone(const ShotPredictor& /*predictor*/, const physics::BirdType& /*bird*/,
                    PerNode& /*worth*/)
{
}

void valueTnt(const ShotPredictor& predictor, const physics::BirdType& /*bird*/, PerNode& worth)
{
    const survey::Scene& scene = predictor.scene();
    const std::vector<physics::Material>& materials = scene.rules().materials;
    const double strongest = std::ranges::max(materials, {}, &physics::Material::life).life;
    for (const int tnt : scene.all(ObjectKind::Tnt)) {
        for (const survey::SceneNode& other : scene.nodes()) {
            if ((other.centre() - scene[tnt].centre()).length() > scene.rules().explosion.radius) {
                continue;
            }
            const bool isStrong =
                other.isBlock() && materials[other.body.material].life >= strongest;
            worth[tnt] += (other.isPig() ? 3 : 0) + (other.isTnt() ? 1 : 0) + (isStrong ? 0.1 : 0);
        }
    }
}

void valueSupports(const ShotPredictor& predictor, const physics::BirdType& /*bird*/,
                   PerNode& worth)
{
    const survey::Scene& scene = predictor.scene();
    for (const int block : scene.all(ObjectKind::Block)) {
        const double perBlock = pigsWithin(nearPigs, scene[block], scene) > 0 ? 0.2 : 0;
        for (const int affected : predictor.supports().affectedBy(block)) {
            worth[block] += scene[affected].isPig() ? 2 : perBlock;
        }
    }
}

void valueRoundBlocks(const ShotPredictor& predictor, const physics::BirdType& /*bird*/,
                      PerNode& worth)
{
    const survey::Scene& scene = predictor.scene();
    for (const int block : scene.all(ObjectKind::Block)) {
        if (!scene[block].isRoundBlock()) {
            continue;
        }
        for (const int pig : scene.all(ObjectKind::Pig)) {
            // It is knocked forwards, and gets further the further it falls.
            const Vec2 way = scene[pig].centre() - scene[block].centre();
            worth[block] += way.y < 0 && way.x > -0.5 && way.x < nearPigs - way.y ? 2 : 0;
        }
        for (const int supporter : predictor.supports().graph().supporters(block)) {
            worth[supporter] += scene[supporter].isBlock() ? worth[block] / 3 : 0;
        }
    }
}

void valueBestMaterial(const ShotPredictor& predictor, const physics::BirdType& bird,
                       PerNode& worth)
{
    const survey::Scene& scene = predictor.scene();
    const auto easeOf = [&](int block) {
        const int material = scene[block].body.material;
        return scene.rules().damageFactor(bird, material) / scene.rules().materials[material].life;
    };
    std::vector<int> blocks = scene.all(ObjectKind::Block);
    std::erase_if(blocks,
                  [&](int block) { return pigsWithin(nearPigs, scene[block], scene) == 0; });
    double easiest = 0;
    for (const int block : blocks) {
        easiest = std::max(easiest, easeOf(block));
    }
    for (const int block : blocks) {
        worth[block] += easeOf(block) >= easiest ? 0.7 : 0;
    }
}

class HeuristicAgent final : public Agent {
public:
    HeuristicAgent(const physics::Game& game, Strategy strategy)
        : m_game(game), m_strategy(strategy)
    {
    }

    [[nodiscard]] physics::Shot choose(const physics::GameState& state,
                                       AttemptContext& context) const override
    {
        const ShotPredictor predictor(survey::Scene(m_game, state));
        const physics::BirdType& bird = *m_game.birds()[state.birdsUsed];
        PerNode worth = pigsIn(predictor.scene());
        m_strategy(predictor, bird, worth);
        return Aiming(predictor, bird, worth).best(1, shotsConsidered, context.random).front().shot;
    }

private:
    const physics::Game& m_game;
    Strategy m_strategy;
};

} // namespace

std::unique_ptr<Agent> makePigAgent(const AgentDef& def)
{
    return std::make_unique<HeuristicAgent>(def.game, valuePigsAlone);
}

std::unique_ptr<Agent> makeTntAgent(const AgentDef& def)
{
    return std::make_unique<HeuristicAgent>(def.game, valueTnt);
}

std::unique_ptr<Agent> makeSupportAgent(const AgentDef& def)
{
    return std::make_unique<HeuristicAgent>(def.game, valueSupports);
}

std::unique_ptr<Agent> makeRoundBlockAgent(const AgentDef& def)
{
    return std::make_unique<HeuristicAgent>(def.game, valueRoundBlocks);
}

std::unique_ptr<Agent> makeMaterialAgent(const AgentDef& def)
{
    return std::make_unique<HeuristicAgent>(def.game, valueBestMaterial);
}

} // namespace topple::agents
