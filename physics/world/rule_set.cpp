#include "physics/world/rule_set.h"

namespace topple::physics {

ExplosionRules RuleSet::explosionOf(Explosive source) const
{
    switch (source) {
    case Explosive::Bird:
        return birdExplosion.value_or(explosion);
    case Explosive::Egg:
        return eggExplosion.value_or(explosion);
    case Explosive::Tnt:
        break;
    }
    return explosion;
}

RuleSet unbreakable(RuleSet rules)
{
    constexpr double endlessLife = 1e12;
    rules.tnt.life = endlessLife;
    for (Material& material : rules.materials) {
        material.life = endlessLife;
    }
    for (BlockType& block : rules.blocks) {
        block.lives.clear();
    }
    for (TargetType& pig : rules.pigs) {
        pig.life = endlessLife;
    }
    return rules;
}

RuleSet recut(RuleSet rules, std::uint64_t seed)
{
    const auto recutAll = [&](auto& types) {
        for (auto& type : types) {
            type.shape = recut(type.shape, seed);
        }
    };
    recutAll(rules.blocks);
    recutAll(rules.pigs);
    recutAll(rules.birds);
    rules.tnt.shape = recut(rules.tnt.shape, seed);
    rules.egg.shape = recut(rules.egg.shape, seed);
    if (rules.post.shape) {
        rules.post.shape = recut(*rules.post.shape, seed);
    }
    return rules;
}

} // namespace topple::physics
