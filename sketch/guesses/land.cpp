#include "sketch/guesses/land.h"

#include "sketch/lines/walks.h"

namespace topple::sketch {
namespace {

/// A line that may be land, and the rest of the drawing in relation to it.
struct Profile {
    /// `surface` runs along the `ways`, or along some of them.
    Profile(const Guesswork& work, Polyline surface, const std::vector<Way>& ways,
            const std::vector<int>& others)
        : course(std::move(surface)), bounds(boundsOf(course)), lines(linesOf(ways))
    {
        // These are shares of its width. Ink beyond this is clear of it.
        constexpr double clearance = 0.025;
        // A loose line under this is a tuft of grass, which may be drawn below it.
        constexpr double longestTuft = 0.15;
        // What comes within this stands on it.
        constexpr double footing = 0.06;

        Polyline byX = course;
        std::ranges::sort(byX, {}, &Point::x);
        for (const int index : others) {
            const Line& line = work.graph.lines[index];
            if (line.isGap || std::ranges::binary_search(lines, index)) {
                continue;
            }
            const bool isTuft = work.graph.isFreeEnd(line.from) && work.graph.isFreeEnd(line.to) &&
                                line.length < longestTuft * bounds.width;
            const double share = line.length / static_cast<double>(line.points.size());
            for (const Point point : line.points) {
                const auto under = std::ranges::lower_bound(byX, point.x, {}, &Point::x);
                const double height =
                    ((under == byX.end() ? byX.back() : *under).y - point.y) / bounds.width;
                lengthBelow += height < -clearance && !isTuft ? share : 0;
                lengthAbove += height > clearance ? share : 0;
                if (height > clearance / 2 && height < footing) {
                    feet.push_back(point);
                }
            }
        }
    }

    /// The shares of its width that are bare at its two ends, the smaller first.
    [[nodiscard]] std::pair<double, double> bareEnds() const
    {
        const Rect stoodOn = boundsOf(feet);
        return std::minmax({(stoodOn.x - bounds.x) / bounds.width,
                            (bounds.right() - stoodOn.right()) / bounds.width});
    }

    Polyline course;
    Rect bounds;
    std::vector<int> lines;
    std::vector<Point> feet; ///< The other ink that is near it.
    double lengthAbove = 0;
    double lengthBelow = 0;
};

/// The ground is at least this many times wider than high. Anything less flat may be a hill.
constexpr double leastGroundAspect = 14;

bool isGround(const Profile& profile)
{
    // It is bare at both ends, by these shares of its width. A floor that overshoots is less so.
    constexpr double leastBareEnd = 0.03;
    constexpr double leastBareEnds = 0.24;
    // No more ink than this share of its width hangs below it, or it is a table's top.
    constexpr double mostBelow = 0.05;

    const double width = profile.bounds.width;
    if (profile.feet.empty() || width < leastGroundAspect * profile.bounds.height ||
        profile.lengthBelow > mostBelow * width || profile.lengthAbove < width / 2) {
        return false;
    }
    const auto [less, more] = profile.bareEnds();
    return less > leastBareEnd && less + more > leastBareEnds;
}

bool isHill(const Profile& profile)
{
    // These are shares of its width. It is no higher than the first, which a tent is.
    constexpr double highest = 0.6;
    // There is this much ink on it, which is more than a flag or a chimney has.
    constexpr double leastAbove = 0.35;
    // Things leave this much of one end bare, and a little of the other. A deck covers its arch.
    constexpr double leastBareEnd = 0.02;
    constexpr double leastBareOtherEnd = 0.12;
    // Wobble of this size is smoothed out, and then walls, which are steeper than 70 degrees and
    // so have this cosine, rise by no more than this in all.
    constexpr double wobble = 0.015;
    constexpr double wallCosine = 0.34;
    constexpr double mostWall = 0.15;
    // Walls may overshoot into it, but legs and piers are more than this share of what is on it.
    constexpr double mostBelow = 0.06;
    // A point whose sides both fall by over 30 degrees, which has this sine, is the tip of an arch.
    constexpr double gableSine = 0.5;

    const double width = profile.bounds.width;
    if (profile.feet.empty() || profile.bounds.height > highest * width ||
        width > leastGroundAspect * profile.bounds.height ||
        profile.lengthAbove < leastAbove * width ||
        profile.lengthBelow > mostBelow * profile.lengthAbove) {
        return false;
    }
    const Polyline corners = keyPointsOf(profile.course, wobble * width);
    const Rect stoodOn = boundsOf(profile.feet);
    double walls = 0;
    for (std::size_t index = 1; index < corners.size(); ++index) {
        const Segment side{corners[index - 1], corners[index]};
        walls += side.direction().x < wallCosine ? side.length() : 0;
        const bool isUnderThings = side.to.x > stoodOn.x && side.to.x < stoodOn.right();
        if (isUnderThings && index + 1 < corners.size() &&
            std::min(-side.direction().y, heading(side.to, corners[index + 1]).y) > gableSine) {
            return false;
        }
    }
    const auto [less, more] = profile.bareEnds();
    return walls < mostWall * width && less > leastBareEnd && more > leastBareOtherEnd;
}

/// Looks for land among the wide things at the bottom of what has a meaning so far.
class LandFinder {
public:
    explicit LandFinder(Guesswork& work)
        : m_work(work), m_graph(work.graph), m_lines(m_graph.select([&](int line) {
              return work.isFree(line) ||
                     work.guesses[work.owners[line]].meaning != Meaning::Nothing;
          })),
          m_extent(m_graph.boundsOf(m_lines))
    {
    }

    void findGround()
    {
        for (Profile& profile : walksBetween([&](int node) {
                 return m_graph.isFreeEnd(node) && isLow(m_graph.placeOf(node).y);
             })) {
            if (isGround(profile)) {
                claim(std::move(profile), {.meaning = Meaning::Nothing, .note = PartNote::Ground});
            }
        }
    }

    /// A hill ends in the open, or on the ground.
    void findOpenHills()
    {
        const auto isTaken = [&](Way way) {
            return !std::ranges::binary_search(m_lines, lineOf(way));
        };
        for (Profile& profile : walksBetween([&](int node) {
                 return m_graph.isFreeEnd(node) ||
                        std::ranges::any_of(m_graph.exits[node], isTaken);
             })) {
            if (isHill(profile)) {
                claim(std::move(profile), {.meaning = Meaning::Terrain});
            }
        }
    }

    /// A mound is a hill that is closed underneath, as an island is.
    void findMounds(const Faces& faces)
    {
        for (int face = 0; face < faces.count(); ++face) {
            if (!isWideAndLow(faces[face].bounds)) {
                continue;
            }
            const std::vector<Way> ways = faces.outlineOf({face});
            if (ways.empty()) {
                continue;
            }
            // A face runs clockwise on the sheet, so its top leads from left to right.
            const Ring outline = m_graph.courseOf(ways);
            Polyline top = outline;
            std::ranges::rotate(top, std::ranges::min_element(top, {}, &Point::x));
            top.erase(std::ranges::max_element(top, {}, &Point::x) + 1, top.end());
            if (Profile profile(m_work, top, ways, m_lines); isHill(profile)) {
                claim(std::move(profile), {.meaning = Meaning::Terrain, .outline = outline});
            }
        }
    }

    /// Gives the land the flat lines that stick out at its foot.
    void addFringes()
    {
        const auto land = std::ranges::find_if(m_work.guesses, [](const Guess& guess) {
            return guess.meaning == Meaning::Terrain && !guess.area;
        });
        if (land == m_work.guesses.end()) {
            return;
        }
        for (const std::vector<int>& group : m_work.freeGroups()) {
            const Rect bounds = m_graph.boundsOf(group);
            if (isLow(bounds.y) && bounds.width > leastGroundAspect / 2 * bounds.height) {
                for (const int line : group) {
                    m_work.give(line, static_cast<int>(land - m_work.guesses.begin()));
                }
            }
        }
    }

private:
    [[nodiscard]] bool isLow(double y) const
    {
        // It is within this share of the drawing from its bottom.
        constexpr double lowest = 0.09;

        return y > m_extent.bottom() - lowest * m_work.size;
    }

    [[nodiscard]] bool isWideAndLow(const Rect& bounds) const
    {
        // Land spans this share of the drawing's width.
        constexpr double leastSpan = 0.4;

        return bounds.width > leastSpan * m_extent.width && isLow(bounds.bottom());
    }

    /// For each group of connected lines, the walk across it between nodes that pass the test.
    std::vector<Profile> walksBetween(const std::function<bool(int node)>& isEnd) const
    {
        std::vector<Profile> profiles;
        for (const std::vector<int>& group : m_graph.connected(m_lines)) {
            if (!isWideAndLow(m_graph.boundsOf(group))) {
                continue;
            }
            const std::vector<Way> walk = walkAcross(m_graph, group, isEnd);
            if (Polyline course = m_graph.courseOf(walk);
                !walk.empty() && isWideAndLow(boundsOf(course))) {
                profiles.emplace_back(m_work, std::move(course), walk, m_lines);
            }
        }
        return profiles;
    }

    /// Blocks keep the lines that they share with the land. It must have most of its own.
    void claim(Profile profile, Guess guess)
    {
        std::erase_if(profile.lines, [&](int line) { return !m_work.isFree(line); });
        if (m_graph.lengthOf(profile.lines) > lengthOf(profile.course) / 2) {
            guess.lines = std::move(profile.lines);
            guess.course = std::move(profile.course);
            m_work.add(std::move(guess));
        }
    }

    Guesswork& m_work;
    const LineGraph& m_graph;
    std::vector<int> m_lines;
    Rect m_extent;
};

} // namespace

void guessLand(Guesswork& work, const Faces& faces)
{
    // Each search sees the drawing without what the one before it has ignored.
    LandFinder(work).findGround();
    LandFinder finder(work);
    finder.findOpenHills();
    finder.findMounds(faces);
    finder.addFringes();
}

} // namespace topple::sketch
