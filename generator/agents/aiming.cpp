#include "generator/agents/aiming.h"

namespace topple::agents {
namespace {

constexpr Interval forwardAngles{-15, 86};
constexpr double weakestPull = 0.45;
constexpr int polishingTries = 6;

} // namespace

bool areAlike(const physics::Shot& first, const physics::Shot& second)
{
    return std::abs(first.angle - second.angle) < 1.2 &&
           std::abs(first.power - second.power) < 0.03 &&
           std::abs(first.tap.value_or(-1) - second.tap.value_or(-1)) < 0.12;
}

Aiming::Aiming(const ShotPredictor& predictor, const physics::BirdType& bird, const PerNode& worth)
    : m_predictor(predictor), m_bird(bird), m_worth(worth)
{
}

physics::Shot Aiming::draw(common::Random& random) const
{
    const physics::Ballistics& ballistics = m_predictor.scene().ballistics();
    const Vec2 target = m_predictor.scene()[random.weighted(m_worth)].centre();
    const double power = random.chance(0.8) ? 1 : random.between(weakestPull, 1);
    const physics::Arc arc = random.chance(0.6) ? physics::Arc::Low : physics::Arc::High;
    // A boost or an egg gets there from quite another line than the one through the target.
    const bool leavesItsLine =
        m_bird.power == physics::Power::Boost || m_bird.power == physics::Power::DropEgg;
    std::optional<physics::Shot> shot = ballistics.aimAt(target, arc, power);
    if (shot && random.chance(leavesItsLine ? 0.2 : 0.6)) {
        shot->angle += random.normal(1);
    } else {
        const double angle = random.between(forwardAngles.low, forwardAngles.high);
        const bool isBehind = target.x < ballistics.pouch().x;
        shot = {isBehind ? 180 - angle : angle, power};
    }
    shot->tap = drawTap(*shot, target, random);
    return physics::tidiedShot(*shot);
}

std::optional<double> Aiming::drawTap(const physics::Shot& shot, Vec2 target,
                                      common::Random& random) const
{
    if (m_bird.power == physics::Power::None || random.chance(0.1)) {
        return std::nullopt;
    }
    const auto [first, last] = m_predictor.tapWindowOf(shot, m_bird);
    if (first > last) {
        return std::nullopt;
    }
    const double timeStep = m_predictor.scene().rules().world.timeStep;
    int step = random.whole(first, last);
    if (m_bird.power != physics::Power::Boost && random.chance(0.6)) {
        const double overTarget =
            m_predictor.scene().ballistics().timeTo(target.x, shot) / timeStep;
        const int lead = m_bird.power == physics::Power::Split ? 30 : 6;
        const int latest = static_cast<int>(std::clamp<double>(overTarget + 2, first, last));
        step = random.whole(std::max(first, latest - lead), latest);
    }
    return step * timeStep;
}

physics::Shot Aiming::vary(physics::Shot shot, double reach, common::Random& random) const
{
    const double timeStep = m_predictor.scene().rules().world.timeStep;
    shot.angle += random.normal(reach);
    if (shot.power < 1) {
        shot.power += random.normal(0.01 * reach);
    }
    if (shot.tap) {
        shot.tap = std::max(0.0, *shot.tap + std::round(random.normal(2 * reach)) * timeStep);
    }
    return physics::tidiedShot(shot);
}

RatedShot Aiming::rate(const physics::Shot& shot) const
{
    const PerNode harm = m_predictor.harmOf(shot, m_bird);
    return {shot, std::inner_product(harm.begin(), harm.end(), m_worth.begin(), 0.0)};
}

physics::Shot Aiming::withBestTap(physics::Shot shot) const
{
    shot.tap.reset();
    RatedShot best = rate(shot);
    const auto [first, last] = m_predictor.tapWindowOf(shot, m_bird);
    for (int step = first; step <= last && m_bird.power != physics::Power::None; ++step) {
        shot.tap = step * m_predictor.scene().rules().world.timeStep;
        best =
            std::ranges::max(best, rate(physics::tidiedShot(shot)), {}, &RatedShot::expectedValue);
    }
    return best.shot;
}

std::vector<RatedShot> Aiming::best(int count, int draws, common::Random& random) const
{
    std::vector<RatedShot> drawn;
    drawn.reserve(draws);
    for (int index = 0; index < draws; ++index) {
        drawn.push_back(rate(draw(random)));
    }
    std::ranges::stable_sort(drawn, std::greater{}, &RatedShot::expectedValue);

    std::vector<RatedShot> chosen;
    const auto isNew = [&](const physics::Shot& shot) {
        return std::ranges::none_of(
            chosen, [&](const RatedShot& other) { return areAlike(other.shot, shot); });
    };
    for (RatedShot rated : drawn) {
        if (std::ssize(chosen) < count && isNew(rated.shot)) {
            for (int attempt = 0; attempt < polishingTries; ++attempt) {
                const RatedShot other = rate(vary(rated.shot, 0.7, random));
                rated =
                    other.expectedValue > rated.expectedValue && isNew(other.shot) ? other : rated;
            }
            chosen.push_back(rated);
        }
    }
    std::ranges::stable_sort(chosen, std::greater{}, &RatedShot::expectedValue);
    return chosen;
}

} // namespace topple::agents
