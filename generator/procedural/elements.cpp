#include "generator/procedural/elements.h"

#include "generator/furnishing/furnishing.h"

namespace topple::procedural {
namespace {

/// Posts under a plank, by the sizes that its blocks should be nearest to.
struct Recipe {
    const char* name;
    Vec2 post;
    int posts;
    double plankLength;
    bool hasFloor;
};

constexpr auto recipes = std::to_array<Recipe>({{"Table", {0.22, 0.85}, 2, 1.68, false},
                                                {"Gate", {0.22, 1.68}, 2, 1.68, false},
                                                {"Crate", {0.43, 0.85}, 2, 1.68, true},
                                                {"Bench", {0.43, 0.43}, 2, 2.06, false},
                                                {"Temple", {0.22, 0.85}, 3, 2.06, true}});
constexpr double plankThickness = 0.22;
/// A shorter block on end is hardly another element.
constexpr double shortestUpright = 0.5;

Element composedOf(const Recipe& recipe, const std::vector<OrientedBlock>& bricks,
                   const physics::RuleSet& rules)
{
    const OrientedBlock& post = nearestBlock(bricks, recipe.post.x, recipe.post.y);
    const OrientedBlock& plank = nearestBlock(bricks, recipe.plankLength, plankThickness);
    Element element{recipe.name, Element::Kind::Composed, std::max(plank.width, post.width)};
    const auto addRow = [&](const OrientedBlock& brick, int count) {
        const double span = plank.width - brick.width;
        for (int index = 0; index < count; ++index) {
            const double x = count == 1 ? 0 : span * (index / (count - 1.0) - 0.5);
            element.parts.push_back(brick.at({x, element.height}, rules));
        }
        element.height += brick.height + rules.world.skin;
    };
    if (recipe.hasFloor) {
        addRow(plank, 1);
    }
    addRow(post,
           std::clamp(static_cast<int>(plank.width / (post.width + furnishing::contactClearance)),
                      1, recipe.posts));
    addRow(plank, 1);
    element.height -= rules.world.skin;
    return element;
}

} // namespace

void Element::place(physics::Level& level, Vec2 foot, const std::string& material,
                    const furnishing::Palette& palette, const physics::RuleSet& rules) const
{
    for (physics::LevelObject part : parts) {
        part.pose.position = physics::tidied(part.pose.position + foot);
        if (kind != Kind::Pig) {
            part.material = palette.materialFor(part.type, material, rules);
        }
        level.objects.push_back(std::move(part));
    }
}

std::vector<Element> elementsOf(const physics::RuleSet& rules, const furnishing::Palette& palette)
{
    const std::vector<OrientedBlock> bricks = orientedBlocksOf(rules, palette);
    std::vector<Element> elements;
    for (const OrientedBlock& brick : bricks) {
        if (!brick.isTurned || brick.height >= shortestUpright) {
            elements.push_back({brick.name(),
                                Element::Kind::Brick,
                                brick.width,
                                brick.height,
                                {brick.at({}, rules)}});
        }
    }
    for (const physics::BlockType& type : rules.blocks) {
        if (const physics::Shape& shape = type.shape; shape.form != physics::Form::Box &&
                                                      physics::canStand(shape) &&
                                                      palette.allows(type, rules)) {
            elements.push_back({type.name,
                                Element::Kind::Irregular,
                                shape.width,
                                shape.height,
                                {{.type = type.name, .pose = {physics::positionOnFoot(shape)}}}});
        }
    }
    for (const Recipe& recipe : recipes) {
        elements.push_back(composedOf(recipe, bricks, rules));
    }
    const physics::TargetType& pig = furnishing::lightestPig(rules);
    elements.push_back({"Pig",
                        Element::Kind::Pig,
                        pig.shape.width,
                        pig.shape.height,
                        {{.kind = physics::ObjectKind::Pig,
                          .type = pig.name,
                          .pose = {physics::positionOnFoot(pig.shape)}}}});
    return elements;
}

} // namespace topple::procedural
