#include "generator/building/terrain/terrain.h"
#include "generator/furnishing/furnishing.h"
#include "physics/play/rest_check.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <set>

namespace topple::testing {

/// Furnishing for hollow frames, rafters and slopes, as sketches give them.
class RoomsTest : public QObject {
    Q_OBJECT

    using Kind = physics::ObjectKind;
    using Objects = std::vector<physics::LevelObject>;

    static constexpr double ground = -3.5;
    static constexpr double plank = 0.22;
    /// From one floor to the next, with walls of two stacked posts.
    static constexpr double storey = 2 * 0.85 + plank + 3 * skin;
    static constexpr double bay = 2.06 + skin;

    /// Each list of objects stands for one drawn line.
    static furnishing::BuiltLevel drawn(const std::vector<Objects>& lines)
    {
        furnishing::BuiltLevel piece{levelWith({})};
        std::uint32_t part = 0;
        for (const Objects& line : lines) {
            ++part;
            for (const physics::LevelObject& object : line) {
                piece.add(object, furnishing::Role::Piece, gameRules());
                piece.built.back().source.part = sketch::PartId{part};
            }
        }
        return piece;
    }

    /// Planks that are spliced over posts. The first wall is at x = 0.
    static std::vector<Objects> frame(int bays, int storeys, double base = 0)
    {
        std::vector<Objects> lines;
        for (int floor = 0; floor < storeys; ++floor) {
            const double foot = base + skin + floor * storey;
            Objects beam;
            for (int wall = 0; wall <= bays; ++wall) {
                const double x = std::clamp(wall * bay, plank / 2, bays * bay - plank / 2);
                lines.push_back({blockAt("RectSmall", x, foot, 90),
                                 blockAt("RectSmall", x, foot + 0.85 + skin, 90)});
                if (wall < bays) {
                    beam.push_back(
                        blockAt("RectBig", (wall + 0.5) * bay, foot + 2 * (0.85 + skin)));
                }
            }
            lines.push_back(beam);
        }
        return lines;
    }

    /// Two planks that lean on each other over `x`.
    static std::vector<Objects> rafters(const std::string& type, double x, double foot)
    {
        std::vector<Objects> lines;
        for (const double side : {-1, 1}) {
            physics::LevelObject rafter = blockAt(type, x, foot + skin, 90 + 30 * side);
            rafter.pose.position.x +=
                side * (editing::boundsOf(rafter, gameRules()).width() + skin) / 2;
            lines.push_back({rafter});
        }
        return lines;
    }

    static std::vector<Objects> joined(std::vector<Objects> first, const std::vector<Objects>& more)
    {
        first.insert(first.end(), more.begin(), more.end());
        return first;
    }

    static std::vector<Objects> house(double base = 0)
    {
        return joined(frame(1, 1, base), rafters("RectMedium", bay / 2, base + storey));
    }

    static Objects hill(const physics::Outline& land, const std::vector<terrain::Terrace>& terraces)
    {
        Objects platforms = terrain::platformsFor(terrain::terraced(land, terraces), gameRules());
        for (physics::LevelObject& platform : platforms) {
            platform.pose.position.y += ground;
        }
        return platforms;
    }

    static physics::Level furnished(const std::vector<Objects>& lines,
                                    const furnishing::FurnishingDef& def = {})
    {
        return present(furnishing::furnishAtRest(drawn(lines), gameRules(), def)).level;
    }

    /// One for each pig.
    static std::vector<std::optional<Box>> roomsOfPigs(const physics::Level& level)
    {
        const survey::Scene scene(level, gameRules());
        std::vector<std::optional<Box>> rooms;
        for (const int pig : scene.all(Kind::Pig)) {
            rooms.push_back(survey::roomAround(scene, scene[pig].centre()));
        }
        return rooms;
    }

private Q_SLOTS:
    void aRoomHasTwoWallsAndARoof()
    {
        const survey::Scene scene(drawn(house()).level, gameRules());
        // At the height of the joint between the posts.
        const Box room = present(survey::roomAround(scene, {1, ground + 0.85 + 1.5 * skin}));
        COMPARE_NEAR(room.width(), bay - 2 * plank, 0.001);
        COMPARE_NEAR(room.height(), storey - plank, 0.001);
        QVERIFY(survey::roomAround(scene, {bay / 2, ground + storey + 0.3}));
        QVERIFY(!survey::roomAround(scene, {-0.5, ground + 0.3}));

        std::vector<Objects> yard = frame(2, 1);
        yard.back().pop_back();
        QVERIFY(!survey::roomAround({drawn(yard).level, gameRules()}, {1.5 * bay, ground + 0.3}));
    }

    void pigsGetARoomEach()
    {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            const auto rooms = roomsOfPigs(furnished(frame(2, 2), {{.pigs = 4}, seed}));
            std::set<std::pair<double, double>> corners;
            for (const std::optional<Box>& room : rooms) {
                corners.emplace(std::round(present(room).x.low), std::round(present(room).y.low));
            }
            QCOMPARE(corners.size(), 4U);
        }
    }

    void mostPigsAreIndoors()
    {
        for (const auto& lines : {house(), frame(1, 1), frame(1, 2), frame(3, 1)}) {
            const auto rooms =
                roomsOfPigs(furnished(lines, {{.difficulty = furnishing::Difficulty::Hard}}));
            QVERIFY(2 * std::ranges::count(rooms, std::optional<Box>()) < std::ssize(rooms));
        }
    }

    void aPigSuitsItsRoom()
    {
        const furnishing::FurnishingDef hard{{.difficulty = furnishing::Difficulty::Hard}};
        QCOMPARE(furnished(frame(1, 1), hard).objects.back().type, "BasicMedium");
        Objects low = hut().objects;
        low.pop_back();
        QCOMPARE(furnished({low}, hard).objects.back().type, "BasicSmall");
    }

    void aPigSitsInATent()
    {
        const physics::Level level = furnished(rafters("RectBig", 2, 0));
        QCOMPARE(level.count(Kind::Pig), 1);
        COMPARE_NEAR(level.objects.back().pose.position.x, 2, 0.05);
    }

    void aPigMovesInOnceThereIsARoom()
    {
        std::vector<Objects> lines{{blockAt("SquareHole", -2, skin)}};
        const furnishing::BuiltLevel before =
            present(furnishing::furnishAtRest(drawn(lines), gameRules(), {}));
        const auto rooms =
            roomsOfPigs(furnished(joined(lines, frame(1, 1)), {.former = before.built}));
        QCOMPARE(rooms.size(), 1U);
        QVERIFY(rooms.front());
    }

    void aHouseOnAHillHasItsPigInside()
    {
        const Objects land =
            hill({{-4, 0}, {6, 0}, {1.5, 1.8}, {0, 1.7}}, {{{-0.1, bay + 0.1}, 1.5}});
        const auto rooms = roomsOfPigs(furnished(joined(house(1.5), {land})));
        QVERIFY(std::ranges::any_of(rooms, [](const std::optional<Box>& room) {
            return room && std::abs(room->y.low - (ground + 1.5)) < 0.001;
        }));
    }

    void aLevelWithoutAnySeatGetsItsPigOnTheGround()
    {
        for (const Objects& line :
             {Objects{blockAt("RectBig", 2, skin, 90)}, hill({{-3, 0}, {9, 0}, {4, 5}}, {})}) {
            const physics::Level level = furnished({line});
            QCOMPARE(level.count(Kind::Pig), 1);
            COMPARE_NEAR(editing::boundsOf(level.objects.back(), gameRules()).y.low, ground + skin,
                         0.001);
            QVERIFY(!level.birds.empty());
        }
    }

    void whatLeansKeepsItsFriction()
    {
        const std::vector<Objects> lines = house();
        int iceBlocks = 0;
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            const physics::Level level =
                furnishing::furnish(drawn(lines), gameRules(),
                                    {{.materials = furnishing::MaterialStyle::Chance}, seed})
                    .level;
            // Four posts, and then the beam and its two rafters.
            for (int block = 0; block < 7; ++block) {
                const bool isIce = level.objects[block].material == "ice";
                QVERIFY(block < 4 || !isIce);
                iceBlocks += isIce ? 1 : 0;
            }
            QVERIFY(physics::isAtRest(level, gameRules()));
        }
        QVERIFY(iceBlocks > 0);
    }

    void aStoreysWallsAreHardenedTogether()
    {
        const physics::Level level = furnished(frame(1, 3), {{.pigs = 5}});
        for (int post = 0; post < 4; ++post) {
            QCOMPARE(level.objects[post].material, "stone");
            QCOMPARE(level.objects[10 + post].material, "wood");
        }
    }

    void ornamentsStayUnderTheRoof()
    {
        const furnishing::BuiltLevel bare = drawn(frame(3, 1));
        const physics::Level level = furnished(frame(3, 1), {{.pigs = 1, .ornaments = true}});
        QVERIFY(level.count(Kind::Block) > bare.level.count(Kind::Block));
        const survey::Scene scene(bare.level, gameRules());
        for (std::size_t added = bare.built.size(); added < level.objects.size(); ++added) {
            QVERIFY(survey::roomAround(scene, level.objects[added].pose.position));
        }
    }

    void aPostIsHardenedWithThoseBesideIt()
    {
        std::vector<Objects> lines = frame(1, 3);
        // The left wall of the two lower storeys is one drawn line.
        std::ranges::copy(lines[3], std::back_inserter(lines[0]));
        lines.erase(lines.begin() + 3);
        const physics::Level level = furnished(lines, {{.pigs = 5}});
        for (const physics::LevelObject& block : level.objects) {
            if (block.type == "RectSmall" && block.pose.position.y < ground + 2 * storey) {
                QCOMPARE(block.material, "stone");
            }
        }
    }

    void pigsOutOfDoorsDoNotHuddle()
    {
        // A hard level wants three, and the plank has seats for them.
        const furnishing::FurnishingDef hard{{.difficulty = furnishing::Difficulty::Hard}};
        QCOMPARE(furnished({{blockAt("RectMedium", 2, skin)}}, hard).count(Kind::Pig), 2);
    }

    void aLevelThatCannotBeWonGetsEasierPigs()
    {
        // No bird or blast gets through to the first pig.
        const Objects vault{physics::platformOver({{4, 6.5}, {ground, -2.5}}, gameRules()),
                            physics::platformOver({{7.5, 10}, {ground, -2.5}}, gameRules()),
                            physics::platformOver({{4, 10}, {-2.5, 0}}, gameRules())};
        furnishing::BuiltLevel piece = drawn(joined(frame(1, 1), {vault}));
        piece.add(pigAt(7, skin), furnishing::Role::Pig, gameRules());
        QVERIFY(furnishing::makeWinnable(piece, gameRules(), {}, {.retries = 0}).holdsUp());
        QCOMPARE(piece.level.count(Kind::Pig), 1);
        QCOMPARE(piece.level.objects.back().type, "BasicSmall");
        QVERIFY(roomsOfPigs(piece.level).front());
    }

    void aStampStaysOnTheFloorOfItsRoom()
    {
        for (const Kind kind : {Kind::Pig, Kind::Tnt}) {
            physics::Level level = drawn(frame(2, 2)).level;
            // Right under the ceiling, and so nearer to the floor above.
            QVERIFY(furnishing::placeNear(level, kind, {0.3, ground + storey - plank - 0.06},
                                          gameRules()));
            const Box box = editing::boundsOf(level.objects.back(), gameRules());
            COMPARE_NEAR(box.y.low, ground + skin, 0.001);
            QVERIFY(box.x.low > plank && physics::isAtRest(level, gameRules()));
        }
    }

    void aStampGoesOnAnOverhangOnlyIfThatBearsIt()
    {
        const physics::Level seesaw =
            levelWith({blockAt("RectFat", 0, skin), blockAt("RectBig", 0, 0.43 + 2 * skin)});
        for (const Kind kind : {Kind::Pig, Kind::Tnt}) {
            physics::Level level = seesaw;
            QVERIFY(furnishing::placeNear(level, kind, {0.7, ground + 1}, gameRules()));
            QCOMPARE(std::abs(level.objects.back().pose.position.x - 0.7) < 0.01,
                     kind == Kind::Pig);
            QVERIFY(physics::isAtRest(level, gameRules()));
        }
    }
};

TOPPLE_SUITE(RoomsTest)

} // namespace topple::testing

#include "rooms_test.moc"
