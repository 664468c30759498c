#include "physics/play/rest_check.h"
#include "physics/play/simulation.h"
#include "physics/statics/contacts.h"
#include "physics/statics/equilibrium.h"
#include "tests/support/dice.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class PolygonTest : public QObject {
    Q_OBJECT

    static physics::Outline star(Dice& dice, int corners, double radius, double grid)
    {
        physics::Outline ring;
        for (int corner = 0; corner < corners; ++corner) {
            const double angle = 2 * std::numbers::pi * (corner + dice.between(0, 0.8)) / corners;
            const double reach = radius * dice.between(0.5, 1) / grid;
            ring.push_back({grid * std::round(reach * std::cos(angle)),
                            grid * std::round(reach * std::sin(angle))});
        }
        return ring;
    }

    static void verifyPieces(const physics::Shape& shape)
    {
        double area = physics::areaOf(physics::outlineOf(shape));
        for (const physics::Outline& hole : physics::holesOf(shape)) {
            area -= physics::areaOf(hole);
        }
        COMPARE_NEAR(physics::areaOf(shape), area, 1e-3 * area);
        const physics::Pieces pieces = physics::piecesOf(shape);
        for (const physics::Outline& piece : pieces) {
            QVERIFY(piece.size() >= 3 && piece.size() <= 8);
            for (std::size_t at = 0; at < piece.size(); ++at) {
                const physics::Vec2 next = piece[(at + 1) % piece.size()];
                QVERIFY((next - piece[at]).cross(piece[(at + 2) % piece.size()] - next) > 0);
            }
            QVERIFY(physics::encloses(physics::outlineOf(shape), physics::centroidOf(piece)));
            for (const physics::Outline& other : pieces) {
                QVERIFY(&other == &piece || physics::penetration(piece, other) < 1e-9);
            }
        }
    }

private Q_SLOTS:
    void thePiecesOfTheGamesShapesCoverThemExactly()
    {
        for (const physics::RuleSet& rules : {gameRules(), physics::recut(gameRules(), 7)}) {
            const auto verifyAll = [](const auto& types) {
                for (const auto& type : types) {
                    verifyPieces(type.shape);
                }
            };
            verifyAll(rules.blocks);
            verifyAll(rules.pigs);
            verifyAll(rules.birds);
            verifyPieces(rules.egg.shape);
            verifyPieces(present(rules.post.shape));
        }
    }

    void thePiecesOfAnyOutlineCoverItExactly()
    {
        Dice dice(1);
        int made = 0;
        for (int trial = 0; trial < 200; ++trial) {
            // On the coarse grid many corners are in line.
            const double grid = trial % 2 == 0 ? 0.1 : 0.0001;
            std::vector<physics::Outline> rings{star(dice, 6 + trial % 35, 2, grid)};
            if (trial % 3 == 0) {
                rings.push_back(star(dice, 3 + trial % 4, 0.5, grid));
            }
            const auto result = physics::makePolygon(rings);
            if (const auto* polygon = std::get_if<physics::Polygon>(&result)) {
                ++made;
                verifyPieces(physics::shapeOf(*polygon));
                verifyPieces(physics::recut(physics::shapeOf(*polygon), trial));
            }
        }
        QVERIFY(made > 150);
    }

    void aSeedGivesOtherPiecesOfTheSameOutline()
    {
        const physics::Shape& pig = physics::findNamed(gameRules().pigs, "BasicBig")->shape;
        QVERIFY(physics::recut(pig, 1) == physics::recut(pig, 1));
        QVERIFY(physics::piecesOf(physics::recut(pig, 1)) != physics::piecesOf(pig));
        QVERIFY(physics::piecesOf(physics::recut(pig, 1)) !=
                physics::piecesOf(physics::recut(pig, 2)));
        QVERIFY(physics::outlineOf(physics::recut(pig, 1)) == physics::outlineOf(pig));
    }

    void aHoleWeighsNothing()
    {
        const physics::Body frame = present(physics::bodyOf(odd("Frame", 0, 3.5), oddRules()));
        COMPARE_NEAR(frame.mass, 3, 1e-9);
        COMPARE_NEAR(physics::centroidOf(frame.shape).x, -0.1, 1e-9);
        COMPARE_NEAR(physics::centroidOf(frame.shape).y, 1, 1e-9);
    }

    void thingsRestUnderAnArchAndInAHole()
    {
        const physics::Level level =
            levelWith({odd("Arch", 2, skin), odd("Cube", 2, 0.2 + skin), odd("Frame", 5, skin),
                       odd("Cube", 5.3, 0.7 + 2 * skin)});
        QVERIFY(physics::isAtRest(level, oddRules()));
        QVERIFY(physics::solveEquilibrium(level, oddRules(), {.margin = 0.01}).holds());
        const auto bodies = physics::bodiesOf(
            levelWith({odd("Arch", 2, skin), odd("Cube", 2.45, 0.2 + skin)}), oddRules());
        COMPARE_NEAR(physics::findOverlaps(bodies, 0.002).at(0).depth, 0.05, 1e-9);
    }

    void piecesOnOneFaceMakeOneContact()
    {
        const auto contacts = physics::findContacts(
            physics::bodiesOf(levelWith({odd("Arch", 2, skin)}), oddRules()), 2 * skin);
        QCOMPARE(contacts.size(), 1U);
        COMPARE_NEAR((contacts[0].end - contacts[0].start).length(), 2, 1e-4);
    }

    void aLopsidedOutlineTipsOver()
    {
        const physics::Level level = levelWith({odd("Ell", 2, skin)});
        QVERIFY(!physics::solveEquilibrium(level, oddRules()).holds());
        QCOMPARE(physics::checkRest(level, oddRules()).verdict, physics::Verdict::Collapses);
    }

    void twoObjectsCollideOnceHoweverManyPiecesTouch()
    {
        const auto landed = [](const physics::LevelObject& object) {
            physics::Simulation simulation(levelWith({object}), oddRules());
            while (!simulation.isAsleep()) {
                simulation.step();
            }
            return simulation.states().front();
        };
        const physics::ObjectState arch = landed(odd("Arch", 3, 1));
        QCOMPARE(arch.collisions, 1);
        COMPARE_NEAR(arch.damage, landed(odd("Cube", 3, 1.2)).damage, 1e-4);
    }

    void theHandTakesEveryPieceAndNoHole()
    {
        physics::Simulation simulation(levelWith({odd("Frame", 0, 3.5)}), oddRules());
        for (const physics::Vec2 solid :
             {physics::Vec2{-0.6, 1}, {0.9, 1}, {0.3, 0.2}, {0.3, 1.8}}) {
            QVERIFY(simulation.grab(solid));
        }
        QVERIFY(!simulation.grab({0.3, 1}));
    }

    void anExplosionReachesEitherFootOfAnArch()
    {
        // The arch's middle is 2.8 from the blast, and its nearer foot 1.8.
        for (const double side : {-2.8, 2.8}) {
            physics::Simulation simulation(levelWith({tntAt(4, 1), odd("Arch", 4 + side, skin)}),
                                           oddRules());
            while (simulation.states()[0].alive) {
                simulation.step();
            }
            QVERIFY(simulation.states()[1].damage > 1);
        }
    }
};

TOPPLE_SUITE(PolygonTest)

} // namespace topple::testing

#include "polygon_test.moc"
