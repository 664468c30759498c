#include "sketch/beams/joining.h"

#include "sketch/lines/disjoint_sets.h"
#include "sketch/lines/point_grid.h"

#include <functional>
#include <tuple>

namespace topple::sketch {
namespace {

/// What is nearer than this share of the drawing touches.
constexpr double touching = 0.022;
/// Lines that cross at less than 20 degrees, which has this sine, give no trustworthy point.
constexpr double leastJointSine = 0.34;

/// Twice a beam's index, plus one for its second end.
using End = int;
/// The ends that share a point.
using Joint = std::vector<End>;

Point& placeOf(std::vector<Segment>& beams, End end)
{
    return end % 2 == 0 ? beams[end / 2].from : beams[end / 2].to;
}

/// The beam, turned so that it runs towards this end.
Segment towards(const std::vector<Segment>& beams, End end)
{
    const Segment& beam = beams[end / 2];
    return end % 2 == 0 ? Segment{beam.to, beam.from} : beam;
}

/// Whether the beam was meant to end at a point on its line. A hand stops further short of its
/// mark than it overshoots, and a long overshoot is meant, as eaves are.
bool reaches(const Segment& beam, Point point, double size)
{
    // These are shares of the drawing, and then of the beam.
    constexpr double furthestShort = 0.095;
    constexpr double furthestPast = 0.035;
    constexpr double furthestOfBeam = 0.4;

    const double ahead = dot(point - beam.to, beam.direction());
    return std::abs(ahead) < std::min((ahead > 0 ? furthestShort : furthestPast) * size,
                                      furthestOfBeam * beam.length());
}

std::vector<Joint> jointsOf(const std::vector<Segment>& beams, double size)
{
    // Ends that are further apart than this share of the drawing never make a corner.
    constexpr double widestCorner = 0.085;

    std::vector<End> ends(2 * beams.size());
    std::iota(ends.begin(), ends.end(), 0);
    std::vector<Site> sites;
    sites.reserve(ends.size());
    for (const End end : ends) {
        sites.push_back({towards(beams, end).to, end});
    }
    const PointGrid grid(sites);
    std::vector<std::tuple<double, End, End>> pairs;
    std::vector<Rect> extents;
    for (const Site& first : sites) {
        extents.push_back({first.at.x, first.at.y, 0, 0});
        grid.visitNear(first.at, widestCorner * size, [&](const Site& second) {
            if (first.label / 2 < second.label / 2) {
                pairs.emplace_back(distance(first.at, second.at), first.label, second.label);
            }
        });
    }
    std::ranges::sort(pairs);

    DisjointSets joints(ends.size());
    std::vector<bool> isJoined(ends.size());
    for (const auto& [gap, first, second] : pairs) {
        const Segment one = towards(beams, first);
        const Segment other = towards(beams, second);
        const Rect extent = united(extents[joints.rootOf(first)], extents[joints.rootOf(second)]);
        bool meet = longerSide(extent) < touching * size;
        if (!meet && !isJoined[first] && !isJoined[second] && gap < widestCorner * size) {
            const std::optional<Point> corner = crossing(one, other, leastJointSine);
            meet = corner && reaches(one, *corner, size) && reaches(other, *corner, size);
        }
        if (meet) {
            joints.unite(first, second);
            extents[joints.rootOf(first)] = extent;
            isJoined[first] = true;
            isJoined[second] = true;
        }
    }
    return joints.grouped(ends, std::identity{});
}

/// The point that is nearest to the lines of all the joint's beams, so that they turn least.
Point meetingPoint(const std::vector<Segment>& beams, const Joint& joint)
{
    // The ends themselves pull this hard, which decides where the lines are parallel.
    constexpr double pullOfEnds = 0.02;

    // The rows and the right-hand side of the normal equations, relative to the first end.
    const Point origin = towards(beams, joint.front()).to;
    Point upper;
    Point lower;
    Point wanted;
    for (const End end : joint) {
        const Segment beam = towards(beams, end);
        const Point normal{-beam.direction().y, beam.direction().x};
        const Point offset = beam.to - origin;
        upper = upper + normal.x * normal + Point{pullOfEnds, 0};
        lower = lower + normal.y * normal + Point{0, pullOfEnds};
        wanted = wanted + dot(normal, offset) * normal + pullOfEnds * offset;
    }
    return origin + 1 / cross(upper, lower) * Point{cross(wanted, lower), cross(upper, wanted)};
}

/// Where a free end meets another beam by going straight on or back, or all but straight on.
std::optional<Point> landingOf(const std::vector<Segment>& beams, End end, double size)
{
    // Rounding may put a crossing this share of the drawing beyond a beam's end.
    constexpr double rounding = 1e-9;
    // A beam that would pass within this share of another's end, ahead of it, goes to that end.
    constexpr double widestPass = 0.02;

    const Segment beam = towards(beams, end);
    const Point along = beam.direction();
    std::optional<Point> best;
    double leastCost = std::numeric_limits<double>::infinity();
    const auto consider = [&](Point point, double penalty) {
        if (const double cost = distance(point, beam.to) + penalty;
            cost < leastCost && reaches(beam, point, size)) {
            best = point;
            leastCost = cost;
        }
    };
    for (int index = 0; index < std::ssize(beams); ++index) {
        const Segment& host = beams[index];
        if (index == end / 2) {
            continue;
        }
        if (cross(along, host.from - beam.to) * cross(along, host.to - beam.to) <= 0) {
            const std::optional<Point> point = crossing(host, beam, leastJointSine);
            if (point && host.distanceTo(*point) < rounding * size) {
                consider(*point, 0);
            }
        }
        for (const Point tip : {host.from, host.to}) {
            if (std::abs(cross(along, tip - beam.to)) < widestPass * size &&
                dot(along, tip - beam.to) >= 0) {
                consider(tip, widestPass * size);
            }
        }
    }
    return best;
}

/// The nearest point on a beam that the joint touches and is no part of.
std::optional<Point> contactOf(const std::vector<Segment>& beams, const Joint& joint, double size)
{
    const Point place = towards(beams, joint.front()).to;
    std::optional<Point> best;
    double nearest = touching * size;
    for (int host = 0; host < std::ssize(beams); ++host) {
        const Point point = beams[host].nearestTo(place);
        const auto isOnHost = [&](End end) {
            const Point otherEnd = towards(beams, end).from;
            return end / 2 == host || otherEnd == beams[host].from || otherEnd == beams[host].to;
        };
        if (distance(point, place) < nearest && std::ranges::none_of(joint, isOnHost)) {
            best = point;
            nearest = distance(point, place);
        }
    }
    return best;
}

} // namespace

void joinEnds(std::vector<Segment>& beams, double size)
{
    // Moving a joint turns its beams, and with them what rests on these. It settles in a few
    // rounds.
    constexpr int rounds = 3;
    // A beam that joining has made shorter than this share of the drawing is gone.
    constexpr double collapsed = 0.005;

    const std::vector<Joint> joints = jointsOf(beams, size);
    const auto move = [&](const Joint& joint, Point place) {
        for (const End end : joint) {
            placeOf(beams, end) = place;
        }
    };
    const std::vector<Segment> drawn = beams;
    for (const Joint& joint : joints) {
        move(joint, meetingPoint(drawn, joint));
    }
    for (int round = 0; round < rounds; ++round) {
        for (const Joint& joint : joints) {
            std::optional<Point> place =
                joint.size() == 1 ? landingOf(beams, joint.front(), size) : std::nullopt;
            place = place ? place : contactOf(beams, joint, size);
            if (place) {
                move(joint, *place);
            }
        }
    }
    std::erase_if(beams, [&](const Segment& beam) { return beam.length() < collapsed * size; });
}

} // namespace topple::sketch
