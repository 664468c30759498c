#include "generator/agents/shot_predictor.h"

#include "physics/world/damage.h"

namespace topple::agents {
namespace {

/// After this many nodes a bird has been slowed and turned beyond guessing.
constexpr int deepestPenetration = 6;
/// The chance that a bird holds its line through a node that it breaks, or through one that lasts.
constexpr double holdsLineBreaking = 0.8;
constexpr double holdsLineShoving = 0.5;
/// The chance that a pig dies when it loses its footing, or when a block next to it is struck.
constexpr double diesFalling = 0.45;
constexpr double diesOfDebris = 0.3;
constexpr double debrisReach = 2;
/// A bird that lands short rolls on this far into whatever is there.
constexpr double rollReach = 3;

void addChance(double& total, double chance)
{
    total = 1 - (1 - total) * (1 - chance);
}

/// Near misses count for a little, so that a search is led towards hits.
double chanceToBreak(double damage, double life)
{
    const double share = damage / life;
    return share >= 1 ? std::min(1.0, 0.6 + 0.3 * share) : 0.4 * share * share;
}

} // namespace

PerNode pigsIn(const survey::Scene& scene)
{
    PerNode pigs(scene.size());
    std::ranges::transform(scene.nodes(), pigs.begin(), &survey::SceneNode::isPig);
    return pigs;
}

ShotPredictor::ShotPredictor(survey::Scene scene)
    : m_scene(std::move(scene)), m_threats(m_scene.size())
{
    findThreats();
}

void ShotPredictor::findThreats()
{
    const std::vector<int> pigs = m_scene.all(physics::ObjectKind::Pig);
    for (const int block : m_scene.all(physics::ObjectKind::Block)) {
        const std::vector<int> affected = m_supports.affectedBy(block);
        for (const int pig : pigs) {
            const double distance = (m_scene[pig].centre() - m_scene[block].centre()).length();
            const bool isSameStructure =
                m_supports.structureOf(pig) == m_supports.structureOf(block);
            double chance = std::max(diesOfDebris * (1 - distance / debrisReach),
                                     isSameStructure ? diesOfDebris / 3 : 0.0);
            chance = std::ranges::count(affected, pig) > 0 ? diesFalling : chance;
            if (chance > 0) {
                m_threats[block].push_back({pig, chance});
            }
        }
    }
}

ShotPredictor::TapWindow ShotPredictor::tapWindowOf(const physics::Shot& shot,
                                                    const physics::BirdType& bird) const
{
    constexpr int stepsIfItMeetsNothing = 150;
    physics::Flight flight = m_scene.ballistics().launch(shot);
    const std::vector<survey::Crossing> first =
        m_sight.along(flight, survey::LineOfSight::radiusOf(bird.shape), 1);
    TapWindow window{0, first.empty() ? stepsIfItMeetsNothing : first.front().step - 1};
    while (window.first <= window.last && !m_scene.ballistics().isClear(flight.position)) {
        flight.step(m_scene.rules().world.timeStep);
        ++window.first;
    }
    return window;
}

PerNode ShotPredictor::harmOf(const physics::Shot& shot, const physics::BirdType& bird) const
{
    PerNode harm(m_scene.size());
    const double timeStep = m_scene.rules().world.timeStep;
    physics::Flight flight = m_scene.ballistics().launch(shot);
    const TapWindow window = shot.tap ? tapWindowOf(shot, bird) : TapWindow{};
    const auto tapStep = std::lround(shot.tap.value_or(0) / timeStep);
    if (tapStep < window.first || tapStep > window.last) {
        fly(flight, bird, harm);
        return harm;
    }
    for (int step = 0; step < tapStep; ++step) {
        flight.step(timeStep);
    }
    const physics::Tapped tapped = m_scene.ballistics().tap(flight, bird);
    if (tapped.birds.empty()) {
        blast(flight.position, physics::Explosive::Bird, 1, harm);
    }
    for (const physics::Flight& onward : tapped.birds) {
        fly(onward, bird, harm);
    }
    if (tapped.egg) {
        drop(*tapped.egg, harm);
    }
    return harm;
}

void ShotPredictor::fly(const physics::Flight& flight, const physics::BirdType& bird,
                        PerNode& harm) const
{
    const std::vector<survey::Crossing> crossings =
        m_sight.along(flight, survey::LineOfSight::radiusOf(bird.shape), deepestPenetration);
    double onLine = 1;
    double speedLeft = 1;
    for (const survey::Crossing& crossing : crossings) {
        const survey::SceneNode& node = m_scene[crossing.node];
        const double speed = speedLeft * crossing.velocity.length();
        if (node.body.isFixed()) {
            roll(crossing, onLine, harm);
            break;
        }
        const double damage = physics::damageOf(bird, speed, node.body, m_scene.rules());
        strike(crossing.node, onLine * chanceToBreak(damage, node.body.life), harm);
        for (const Threat& threat : m_threats[crossing.node]) {
            addChance(harm[threat.pig], onLine * speedLeft * threat.chance);
        }
        onLine *= damage >= node.body.life ? holdsLineBreaking : holdsLineShoving;
        speedLeft *= bird.mass / (bird.mass + node.body.mass);
    }
    if (bird.power == physics::Power::Explode && !crossings.empty()) {
        // By the time that the fuse has burnt, the bird has drifted on.
        const survey::Crossing& first = crossings.front();
        blast(first.place + first.velocity * (0.15 * m_scene.rules().powers.fuse),
              physics::Explosive::Bird, 0.6, harm);
    }
}

void ShotPredictor::roll(const survey::Crossing& landing, double chance, PerNode& harm) const
{
    const Vec2 from = landing.place;
    for (int pig = 0; pig < m_scene.size(); ++pig) {
        const Vec2 to = m_scene[pig].centre();
        const double ahead = std::copysign(1.0, landing.velocity.x) * (to.x - from.x);
        if (!m_scene[pig].isPig() || std::abs(to.y - from.y) > 0.5 || ahead < 0 ||
            ahead > rollReach) {
            continue;
        }
        const Box way{{std::min(from.x, to.x), std::max(from.x, to.x)},
                      Interval::around(to.y, 0.1)};
        if (std::ranges::none_of(m_scene.nodes(), [&](const survey::SceneNode& it) {
                return it.body.isFixed() && it.bounds.overlaps(way);
            })) {
            addChance(harm[pig], chance * diesOfDebris * (1 - ahead / rollReach));
        }
    }
}

void ShotPredictor::drop(const physics::Flight& egg, PerNode& harm) const
{
    for (const survey::Crossing& crossing :
         m_sight.along(egg, survey::LineOfSight::radiusOf(m_scene.rules().egg.shape), 1)) {
        if (const physics::Body& body = m_scene[crossing.node].body; !body.isFixed()) {
            const double damage =
                physics::damageOf({crossing.velocity.length(), body.mass}, body, m_scene.rules());
            strike(crossing.node, chanceToBreak(damage, body.life), harm);
        }
        blast(crossing.place, physics::Explosive::Egg, 1, harm);
    }
}

void ShotPredictor::blast(Vec2 centre, physics::Explosive source, double chance,
                          PerNode& harm) const
{
    const physics::ExplosionRules explosion = m_scene.rules().explosionOf(source);
    for (int index = 0; index < m_scene.size(); ++index) {
        const survey::SceneNode& node = m_scene[index];
        const Vec2 gap =
            centre - Vec2{node.bounds.x.nearest(centre.x), node.bounds.y.nearest(centre.y)};
        if (node.body.isFixed() || gap.dot(gap) > explosion.radius * explosion.radius) {
            continue;
        }
        const double distance = std::max(0.05, (node.centre() - centre).length());
        // A light body is also flung, and hurt by whatever it then meets.
        const double damage = physics::weakened(
            explosion.damage + 0.3 * explosion.impulse / node.body.mass, distance, explosion);
        strike(index, chance * chanceToBreak(damage, node.body.life), harm);
        for (const Threat& threat : m_threats[index]) {
            harm[threat.pig] = std::max(harm[threat.pig], chance * threat.chance);
        }
    }
}

void ShotPredictor::strike(int node, double chance, PerNode& harm) const
{
    constexpr double likely = 0.4;
    const bool wasSetOff = harm[node] >= likely;
    addChance(harm[node], chance);
    if (m_scene[node].isTnt() && !wasSetOff && harm[node] >= likely) {
        blast(m_scene[node].centre(), physics::Explosive::Tnt, harm[node], harm);
    }
}

} // namespace topple::agents
