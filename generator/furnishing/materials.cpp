#include "generator/furnishing/materials.h"

#include "generator/furnishing/weak_points.h"
#include "generator/survey/survey.h"

#include <map>

namespace topple::furnishing {
namespace {

// The paper's pt, pc and n.
constexpr double trajectoryChance = 0.3;
constexpr double clusterChangeChance = 0.2;
constexpr std::size_t mostBlocksInOneMaterial = 10;
/// Blocks whose feet are this near in height are in one row.
constexpr double rowTolerance = 0.05;
/// Drawn shapes whose feet and whose tops are this near in height are a pair, in world units.
constexpr double pairTolerance = 0.3;
/// A post is at least this many times as high as it is wide.
constexpr double postSlenderness = 2;

/// Whether a shape spans the same heights as the model, or both are posts and it spans some of
/// them.
bool goesWith(const Box& shape, const Box& model)
{
    const auto isPost = [](const Box& box) { return box.height() > postSlenderness * box.width(); };
    const double above = shape.y.high - model.y.high;
    const double below = model.y.low - shape.y.low;
    return std::max(above, below) < pairTolerance &&
           (std::min(above, below) > -pairTolerance || (isPost(shape) && isPost(model)));
}

class MaterialPainter {
public:
    MaterialPainter(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def)
        : m_piece(piece), m_rules(rules), m_def(def), m_scene(piece.level, rules),
          m_random(def.randomFor(Pass::Materials)), m_isSettled(m_scene.size(), true),
          m_shapes(m_scene.size())
    {
    }

    void run()
    {
        const MaterialStyle style = m_def.settings.materials;
        const std::vector<int> weak = m_def.settings.hardening
                                          ? findWeakPoints(m_scene, m_supports, m_sight)
                                          : std::vector<int>();
        if (style == MaterialStyle::Keep && weak.empty()) {
            return;
        }
        findFreeBlocks();
        paintAll(m_piece.isDrawn() ? withCounterparts(weak) : weak,
                 strongestMaterial(m_rules).name);
        if (style == MaterialStyle::Mixed || style == MaterialStyle::Trajectory) {
            paintTrajectories(style == MaterialStyle::Mixed ? trajectoryChance
                                                            : 2 * trajectoryChance);
        }
        for (const std::vector<int>& structure : m_supports.structures()) {
            paintStructure(structure,
                           style == MaterialStyle::Mixed ? drawStyleFor(structure) : style);
        }
    }

    void paintWaysToPigs(const std::string& material)
    {
        findFreeBlocks();
        for (const int pig : m_scene.all(physics::ObjectKind::Pig)) {
            for (const physics::Arc arc : {physics::Arc::Low, physics::Arc::High}) {
                paintAll(m_sight.obstaclesTo(pig, arc).value_or(std::vector<int>()), material);
            }
        }
    }

private:
    void findFreeBlocks()
    {
        std::map<sketch::PieceId, int> firstOfPiece;
        std::vector<bool> isProp(m_scene.size());
        for (const int block : m_scene.all(physics::ObjectKind::Block)) {
            const Box footprint = m_scene[block].bounds.grown(m_rules.world.skin / 2);
            const auto record = std::ranges::find_if(m_piece.built, [&](const BuiltObject& built) {
                return built.role <= Role::Prop && survey::isSamePlace(built.box, footprint);
            });
            const bool isBuilt = record != m_piece.built.end();
            if (isBuilt && !record->source.isNone()) {
                m_shapes.join(block, firstOfPiece.emplace(record->source, block).first->second);
            }
            isProp[block] = isBuilt && record->role == Role::Prop;
            m_isSettled[block] = objectOf(block).isPinned || (isBuilt && record->hasPen);
        }
        for (int block = 0; block < m_scene.size(); ++block) {
            for (const int supporter : m_supports.graph().supporters(block)) {
                if (isProp[block] && isProp[supporter]) {
                    m_shapes.join(block, supporter);
                }
            }
        }
    }

    /// The blocks of one drawn shape or one prop.
    [[nodiscard]] std::vector<int> shapeAround(int block)
    {
        std::vector<int> blocks = m_scene.all(physics::ObjectKind::Block);
        std::erase_if(blocks,
                      [&](int other) { return m_shapes.find(other) != m_shapes.find(block); });
        return blocks;
    }

    /// Adds the like shapes at the same height of the same structure, such as a storey's other
    /// walls. One stone wall among wooden ones would look like a mistake.
    [[nodiscard]] std::vector<int> withCounterparts(const std::vector<int>& blocks)
    {
        const std::vector<int> all = m_scene.all(physics::ObjectKind::Block);
        std::map<int, Box> hulls;
        for (const int block : all) {
            const Box own = m_scene[block].bounds;
            Box& whole = hulls.emplace(m_shapes.find(block), own).first->second;
            whole = whole.hull(own);
        }
        const auto arePair = [&](int first, int second) {
            return m_supports.structureOf(first) == m_supports.structureOf(second) &&
                   m_scene[first].body.material == m_scene[second].body.material &&
                   goesWith(hulls[m_shapes.find(first)], hulls[m_shapes.find(second)]);
        };
        std::vector<int> paired;
        std::ranges::copy_if(all, std::back_inserter(paired), [&](int block) {
            return std::ranges::any_of(blocks, [&](int other) { return arePair(block, other); });
        });
        return paired;
    }

    [[nodiscard]] physics::LevelObject& objectOf(int block) const
    {
        return m_piece.level.objects[m_scene[block].body.object];
    }

    [[nodiscard]] const std::string& drawMaterial()
    {
        return m_def.palette.drawMaterial(m_rules, m_random);
    }

    [[nodiscard]] std::string allowedFor(int block, const std::string& material) const
    {
        return m_def.palette.materialFor(objectOf(block).type, material, m_rules);
    }

    [[nodiscard]] bool wouldSlip(int block, const std::string& material) const
    {
        return m_supports.needsGrip(block) &&
               physics::findNamed(m_rules.materials, allowedFor(block, material))->friction <
                   m_scene[block].body.friction;
    }

    /// With the other blocks of its shape; nothing if it has its material already. A shape that
    /// would lose friction which it needs stays as it is.
    void paint(int block, const std::string& material)
    {
        if (m_isSettled[block]) {
            return;
        }
        std::vector<int> shape = shapeAround(block);
        std::erase_if(shape, [&](int other) { return m_isSettled[other]; });
        const bool holds =
            std::ranges::none_of(shape, [&](int other) { return wouldSlip(other, material); });
        for (const int other : shape) {
            if (holds) {
                objectOf(other).material = allowedFor(other, material);
            }
            m_isSettled[other] = true;
        }
    }

    void paintAll(const std::vector<int>& blocks, const std::string& material)
    {
        for (const int block : blocks) {
            paint(block, material);
        }
    }

    void paintTrajectories(double chance)
    {
        std::vector<physics::Material> weakOnes = m_rules.materials;
        std::erase_if(weakOnes, [&](const physics::Material& material) {
            return m_rules.materials.size() > 1 && material.name == strongestMaterial(m_rules).name;
        });
        for (const physics::ObjectKind kind :
             {physics::ObjectKind::Pig, physics::ObjectKind::Tnt}) {
            for (const int target : m_scene.all(kind)) {
                for (const physics::Arc arc : {physics::Arc::Low, physics::Arc::High}) {
                    if (m_random.chance(chance)) {
                        paintAll(m_sight.obstaclesTo(target, arc).value_or(std::vector<int>()),
                                 m_random.pick(weakOnes).name);
                    }
                }
            }
        }
    }

    [[nodiscard]] MaterialStyle drawStyleFor(const std::vector<int>& structure)
    {
        std::vector styles{MaterialStyle::Cluster, MaterialStyle::Row, MaterialStyle::Chance};
        if (structure.size() < mostBlocksInOneMaterial) {
            styles.push_back(MaterialStyle::Structure);
        }
        return m_random.pick(styles);
    }

    void paintStructure(const std::vector<int>& blocks, MaterialStyle style)
    {
        switch (style) {
        case MaterialStyle::Trajectory:
            paintAll(blocks, strongestMaterial(m_rules).name);
            break;
        case MaterialStyle::Cluster:
            paintClusters(blocks);
            break;
        case MaterialStyle::Row:
            paintRows(blocks);
            break;
        case MaterialStyle::Structure:
            paintAll(blocks, drawMaterial());
            break;
        case MaterialStyle::Chance:
            for (const int block : blocks) {
                paint(block, drawMaterial());
            }
            break;
        case MaterialStyle::Keep:
        case MaterialStyle::Mixed:
            break;
        }
    }

    void paintClusters(std::vector<int> blocks)
    {
        Vec2 centre = m_scene[m_random.pick(blocks)].centre();
        std::string material = drawMaterial();
        for (bool isNewCluster = false;;) {
            std::erase_if(blocks, [&](int block) { return m_isSettled[block]; });
            if (blocks.empty()) {
                return;
            }
            const int nearest = std::ranges::min(blocks, {}, [&](int block) {
                const Vec2 way = m_scene[block].centre() - centre;
                return way.dot(way);
            });
            if (isNewCluster) {
                centre = m_scene[nearest].centre();
                material = drawMaterial();
            }
            paint(nearest, material);
            isNewCluster = m_random.chance(clusterChangeChance);
        }
    }

    void paintRows(std::vector<int> blocks)
    {
        const auto footOf = [&](int block) { return m_scene[block].bounds.y.low; };
        std::ranges::stable_sort(blocks, {}, footOf);
        double rowFoot = footOf(blocks.front());
        std::string material = drawMaterial();
        for (const int block : blocks) {
            if (footOf(block) > rowFoot + rowTolerance) {
                rowFoot = footOf(block);
                material = drawMaterial();
            }
            paint(block, material);
        }
    }

    BuiltLevel& m_piece;
    const physics::RuleSet& m_rules;
    const FurnishingDef& m_def;
    survey::Scene m_scene;
    survey::Supports m_supports{m_scene};
    survey::LineOfSight m_sight{m_scene};
    common::Random m_random;
    std::vector<bool> m_isSettled;
    common::DisjointSets m_shapes; ///< The blocks that get one material.
};

} // namespace

const physics::Material& strongestMaterial(const physics::RuleSet& rules)
{
    return *std::ranges::max_element(rules.materials, {}, [](const physics::Material& material) {
        return std::pair(material.life, material.name == "stone");
    });
}

void assignMaterials(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def)
{
    MaterialPainter(piece, rules, def).run();
}

void paintWaysToPigs(BuiltLevel& piece, const physics::Material& material,
                     const physics::RuleSet& rules, const FurnishingDef& def)
{
    MaterialPainter(piece, rules, def).paintWaysToPigs(material.name);
}

} // namespace topple::furnishing
