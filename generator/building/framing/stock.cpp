#include "generator/building/framing/stock.h"

#include <functional>
#include <utility>

namespace topple::framing {
namespace {

/// Posts reach this many times the height of the usual playing area.
constexpr double tallestPostShare = 1.3;
/// A triangle may stand on an edge that is at least this share of its width.
constexpr double shortestBaseShare = 0.7;
/// It goes into a course that is within this share of its own height.
constexpr double wedgeHeightShare = 0.1;

Millis roundedUp(double height)
{
    return (blocks::toMillis(height) + Stock::heightStep - 1) / Stock::heightStep *
           Stock::heightStep;
}

/// The rotations at which a shape stands on a whole edge.
std::vector<double> stancesOf(const physics::Shape& shape)
{
    if (shape.form == physics::Form::Box) {
        return shape.width == shape.height ? std::vector{0.0} : std::vector{0.0, 90.0};
    }
    // A base that is this many degrees off level is still the one that the shape was drawn on.
    constexpr double mostTilt = 5;
    std::vector<double> rotations;
    const physics::Outline outline = physics::outlineOf(shape);
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        const Vec2 edge = to - std::exchange(from, to);
        const double rotation =
            physics::tidiedAngle(-physics::toDegrees(std::atan2(edge.y, edge.x)));
        const bool isLongSide = shape.form == physics::Form::RightTriangle &&
                                edge.length() > shortestBaseShare * shape.width;
        if ((isLongSide || std::abs(rotation) < mostTilt) && physics::canStand(shape, rotation)) {
            rotations.push_back(rotation);
        }
    }
    return rotations;
}

} // namespace

double topOver(const physics::Outline& outline, Interval x)
{
    double top = std::numeric_limits<double>::lowest();
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        const Interval shared = x.intersection({std::min(from.x, to.x), std::max(from.x, to.x)});
        if (shared.length() > 0) {
            const double slope = (to.y - from.y) / (to.x - from.x);
            top = std::max(top, from.y + slope * ((slope > 0 ? shared.high : shared.low) - from.x));
        }
        from = to;
    }
    return top;
}

Stock::Stock(const physics::RuleSet& rules, const std::set<std::string>& excluded) : m_rules(rules)
{
    std::vector<double> thicknesses;
    for (const physics::BlockType& type : rules.blocks) {
        if (type.shape.form == physics::Form::Box && !excluded.contains(type.name)) {
            thicknesses.push_back(std::min(type.shape.width, type.shape.height) + rules.world.skin);
        }
    }
    if (thicknesses.empty()) {
        return;
    }
    // Blocks that are this much thicker than the thinnest still go into the same posts.
    constexpr double postLeeway = 1.066;
    m_laneWidth = postLeeway * std::ranges::min(thicknesses) / postLanes;
    for (const physics::BlockType& type : rules.blocks) {
        if (!excluded.contains(type.name) && type.shape.form != physics::Form::Irregular) {
            addStances(type);
        }
    }
    groupFamilies();
    tabulatePosts();
}

void Stock::addStances(const physics::BlockType& type)
{
    const double skin = m_rules.world.skin;
    for (const double rotation : stancesOf(type.shape)) {
        const Box bounds = physics::boundsOf(physics::outlineOf(type.shape, {{}, rotation}));
        Block block{.type = &type, .rotation = rotation};
        block.lanes = static_cast<int>(std::ceil((bounds.width() + skin) / m_laneWidth));
        block.height = roundedUp(bounds.height() + skin);
        block.position = {block.lanes * m_laneWidth / 2 - bounds.x.centre(),
                          skin / 2 - bounds.y.low};
        block.outline = physics::outlineOf(type.shape, {block.position, rotation});
        const Interval base = physics::baseOf(block.outline);
        block.base = {static_cast<int>(base.low / m_laneWidth),
                      static_cast<int>(std::ceil(base.high / m_laneWidth))};
        for (int lane = 0; lane < block.lanes; ++lane) {
            const Interval x = Interval{lane + 0.0, lane + 1.0}.scaled(m_laneWidth).grown(skin);
            const double top = std::max(topOver(block.outline, x), 0.0);
            block.profile.push_back(block.isBox() ? block.height : roundedUp(top + skin / 2));
        }
        m_blocks.push_back(std::move(block));
    }
}

void Stock::groupFamilies()
{
    std::ranges::stable_sort(m_blocks, std::greater{}, [](const Block& block) {
        return std::pair(block.isBox(), block.lanes);
    });
    for (Block& block : m_blocks) {
        if (!block.isBox()) {
            continue;
        }
        // A wide block joins a family that is a little higher, with the slack under and over it.
        for (const Block& other : m_blocks) {
            const Millis lack = other.height - block.height;
            if (other.isBox() && block.lanes > postLanes && other.lanes > postLanes && lack > 0 &&
                lack <= 2 * blocks::heightSlack) {
                block.position.y += blocks::toUnits(lack) / 2;
                block.outline =
                    physics::outlineOf(block.type->shape, {block.position, block.rotation});
                block.height = other.height;
                block.slack = blocks::heightSlack;
                std::ranges::fill(block.profile, block.height);
                break;
            }
        }
        const auto family = std::ranges::find(m_families, block.height, &Family::height);
        (family == m_families.end() ? m_families.emplace_back(Family{block.height}) : *family)
            .blocks.push_back(&block);
    }
    std::ranges::sort(m_families, {}, &Family::height);
    m_planks = std::ranges::find(m_families, m_blocks.front().height, &Family::height) -
               m_families.begin();
    for (const Block& block : m_blocks) {
        for (Family& family : m_families) {
            if (!block.isBox() && block.form() != physics::Form::Round &&
                std::abs(block.height - family.height) < wedgeHeightShare * block.height) {
                family.blocks.push_back(&block);
            }
        }
    }
}

void Stock::tabulatePosts()
{
    const double tallest = tallestPostShare * (m_rules.layout.objectsTop - m_rules.world.groundY);
    m_posts.resize(std::max(blocks::toMillis(tallest) / heightStep, 2));
    m_posts[0].blocks = m_posts[1].blocks = 0;
    for (int steps = 2; steps < std::ssize(m_posts); ++steps) {
        for (const Block& block : m_blocks) {
            if (!block.isBox() || block.lanes > postLanes) {
                continue;
            }
            for (const int slack : {0, 1}) {
                const int rest = steps - block.height / heightStep - slack;
                if (rest >= 0 && m_posts[rest].blocks + 1 < m_posts[steps].blocks) {
                    m_posts[steps] = {m_posts[rest].blocks + 1, &block, rest};
                }
            }
        }
    }
}

std::vector<const Block*> Stock::post(Millis height) const
{
    std::vector<const Block*> stack;
    for (const PostEntry* entry = &m_posts[height / heightStep]; entry->last != nullptr;
         entry = &m_posts[entry->rest]) {
        stack.push_back(entry->last);
    }
    std::ranges::stable_sort(stack, std::greater{}, &Block::height);
    return stack;
}

} // namespace topple::framing
