#include "physics/world/rule_set.h"

namespace topple::physics {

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
