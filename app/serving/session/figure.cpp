#include "app/serving/session/figure.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace topple::app::serving {
namespace {

using physics::Form;
using physics::Power;

constexpr int pigRank = birdRank - 1;
constexpr int oddBlockRank = birdRank + 1;
constexpr int rectangleRank = birdRank + 2;
constexpr int tntRank = birdRank + 3;
constexpr int platformRank = birdRank + 4;

constexpr int pigColour = 125;
constexpr int tntColour = 205;
constexpr int platformColour = 36;

struct Sprite {
    std::string_view name; ///< In level files.
    std::string_view word; ///< In labels.
    int colour = 0;
};

/// In the order of Power.
constexpr auto birdSprites = std::to_array<Sprite>({{"BirdRed", "red", 250},
                                                    {"BirdBlue", "blue", 119},
                                                    {"BirdYellow", "yellow", 248},
                                                    {"BirdBlack", "black", 73},
                                                    {"BirdWhite", "white", 21}});
constexpr auto materialSprites =
    std::to_array<Sprite>({{"wood", "wood", 136}, {"ice", "ice", 19}, {"stone", "stone", 182}});
constexpr auto pigSprites = std::to_array<Sprite>(
    {{"BasicSmall", "small"}, {"BasicMedium", "medium"}, {"BasicBig", "big"}});
constexpr auto blockSprites = std::to_array<Sprite>({{"Circle", "circle"},
                                                     {"CircleSmall", "circle_small"},
                                                     {"RectBig", "rect_big"},
                                                     {"RectFat", "rect_fat"},
                                                     {"RectMedium", "rect_medium"},
                                                     {"RectSmall", "rect_small"},
                                                     {"RectTiny", "rect_tiny"},
                                                     {"SquareHole", "square_hole"},
                                                     {"SquareSmall", "square_small"},
                                                     {"SquareTiny", "square_tiny"},
                                                     {"Triangle", "triang"},
                                                     {"TriangleHole", "triang_hole"}});

template <typename Sprites>
Sprite spriteNamed(const Sprites& sprites, std::string_view name, const Sprite& otherwise)
{
    const auto found = std::ranges::find(sprites, name, &Sprite::name);
    return found == sprites.end() ? otherwise : *found;
}

Sprite blockSpriteLike(const physics::Shape& shape)
{
    if (shape.form == Form::RightTriangle || shape.form == Form::Gable) {
        return {.word = shape.hollow ? "triang_hole" : "triang"};
    }
    if (shape.hollow) {
        return {.word = "square_hole"};
    }
    return {.word = shape.form == Form::Round ? "circle" : "rect_fat"};
}

std::string labelOf(std::string_view family, std::string_view member)
{
    return std::string(family).append("_").append(member).append("_1");
}

std::vector<physics::Outline> ringsOf(const physics::Shape& shape)
{
    std::vector<physics::Outline> rings = physics::holesOf(shape);
    if (shape.hollow && rings.empty()) {
        // It collides as if solid, but agents tell it by its hole.
        constexpr double holeShare = 0.55;
        const physics::Vec2 centre = physics::centroidOf(shape);
        for (physics::Vec2& corner : rings.emplace_back(physics::outlineOf(shape))) {
            corner = centre + (corner - centre) * holeShare;
        }
    }
    rings.insert(rings.begin(), physics::outlineOf(shape));
    for (physics::Outline& ring : rings) {
        // So a rectangle goes up from its bottom left corner, as the game's do.
        std::reverse(ring.begin() + 1, ring.end());
    }
    return rings;
}

} // namespace

Figure figureOf(const physics::LevelObject& object, const physics::Shape& shape)
{
    switch (object.kind) {
    case physics::ObjectKind::Pig:
        return {labelOf("pig_basic", spriteNamed(pigSprites, object.type, pigSprites[1]).word),
                pigColour, ringsOf(shape), pigRank};
    case physics::ObjectKind::Block: {
        const Sprite material = spriteNamed(materialSprites, object.material, materialSprites[0]);
        const Sprite block = spriteNamed(blockSprites, object.type, blockSpriteLike(shape));
        return {labelOf(material.word, block.word), material.colour, ringsOf(shape),
                shape.form == Form::Box && !shape.hollow ? rectangleRank : oddBlockRank};
    }
    case physics::ObjectKind::Tnt:
        return {"TNT", tntColour, ringsOf(shape), tntRank};
    case physics::ObjectKind::Platform:
    case physics::ObjectKind::Foreign:
        break;
    }
    return {"Platform", platformColour, ringsOf(shape), platformRank};
}

Figure figureOf(const physics::BirdType& bird)
{
    static_assert(birdSprites.size() == static_cast<std::size_t>(Power::DropEgg) + 1);
    const Sprite sprite =
        spriteNamed(birdSprites, bird.name, birdSprites.at(static_cast<std::size_t>(bird.power)));
    return {labelOf("bird", sprite.word), sprite.colour, ringsOf(bird.shape), birdRank};
}

} // namespace topple::app::serving
