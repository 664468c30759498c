#pragma once

#include "generator/building/masonry/search/bearing.h"
#include "generator/building/masonry/search/frame.h"
#include "generator/building/masonry/search/placement.h"

#include <optional>

namespace topple::masonry {

/// One row of a piece's stack. Its height is settled; its bricks and their x are still open.
struct Course {
    static constexpr int none = -1;

    int piece = none; ///< None for a prop that was added after the plan.
    bool isProp = false;
    const blocks::RowFamily* family = nullptr;
    blocks::Millis bottom = 0;
    Interval target; ///< The drawn x range, in world units.
    double blockPrice = 0;
    FrameEdge leftEdge;
    FrameEdge rightEdge;
    RowPlacement recalled; ///< How it lay in the last build; its row is null if it is new.
    double recallWorth = 0;
    int twin = none;                ///< The course that should have the same row.
    int mirror = none;              ///< The course that is its mirror image, which may be itself.
    std::vector<int> drawnContacts; ///< The courses that it is meant to touch, above and below.

    [[nodiscard]] blocks::Millis top() const { return bottom + family->height; }
};

/// A brick in its place.
struct LaidBrick {
    const blocks::Brick* brick = nullptr;
    Interval span;
    Force load; ///< Its own weight and all that it carries, acting together.
    bool tips = false;
};

/// Bricks laid in courses, and the flow of their weight to the ground.
///
/// Weight is passed down by the lever rule. If no brick tips, those forces
/// prove the masonry stable, brick by brick, so composite blocks need no test of their own.
class Wall {
public:
    explicit Wall(std::vector<Obstacle> obstacles) : m_obstacles(std::move(obstacles)) {}

    /// Adds a course, and returns its index. Call bearAll() before reading any loads.
    int add(Course course, const RowPlacement& placement);

    [[nodiscard]] int size() const { return static_cast<int>(m_slots.size()); }
    [[nodiscard]] const Course& course(int index) const { return m_slots[index].course; }
    [[nodiscard]] const RowPlacement& placement(int index) const
    {
        return m_slots[index].placement;
    }
    /// From left to right.
    [[nodiscard]] const std::vector<LaidBrick>& bricks(int index) const
    {
        return m_slots[index].bricks;
    }
    [[nodiscard]] Box box(int index, const LaidBrick& brick) const;

    // The courses that are near enough to matter.
    [[nodiscard]] const std::vector<int>& below(int index) const { return m_slots[index].below; }
    [[nodiscard]] const std::vector<int>& above(int index) const { return m_slots[index].above; }
    [[nodiscard]] const std::vector<int>& beside(int index) const { return m_slots[index].beside; }
    [[nodiscard]] const std::vector<int>& topDown() const { return m_topDown; }
    [[nodiscard]] const std::vector<Obstacle>& obstacles() const { return m_obstacles; }
    /// The obstacles that are level with the course.
    [[nodiscard]] const std::vector<Interval>& walls(int index) const
    {
        return m_slots[index].walls;
    }

    void place(int index, const RowPlacement& placement);
    void removeBrick(int index, int brick);

    /// Passes the course's load down, and returns the price of its bricks that tip. It works out
    /// again only what has changed since the last call.
    double bear(int index);
    /// The same for all courses, from the top down.
    double bearAll();
    /// What bear() last returned for the course.
    [[nodiscard]] double strain(int index) const { return m_slots[index].strain; }
    /// The tops of the bricks that the course could rest on, from left to right.
    [[nodiscard]] const std::vector<Interval>& supports(int index);

private:
    struct Slot {
        Course course;
        RowPlacement placement;
        std::vector<LaidBrick> bricks;
        std::vector<Force> forces; ///< On what is below.
        double strain = 0;
        std::vector<int> below;
        std::vector<int> above;
        std::vector<int> beside;
        std::vector<Interval> floors; ///< The obstacles that it can rest on.
        std::vector<Interval> walls;
        std::vector<Interval> supports;
        bool knowsSupports = false;
        bool knowsLoads = false;
        bool knowsStrain = false; ///< And the forces.
    };

    void link(int first, int second);
    void forgetAround(Slot& changed);
    void collectSupports(Slot& slot) const;
    void collectLoads(Slot& slot) const;

    std::vector<Obstacle> m_obstacles;
    std::vector<Slot> m_slots;
    std::vector<int> m_topDown;
};

} // namespace topple::masonry
