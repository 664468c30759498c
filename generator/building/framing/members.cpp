#include "generator/building/framing/members.h"

namespace topple::framing {
namespace {

// Slopes are in degrees, and lengths in pixels of the frame.
constexpr double steepestBeam = 15;
constexpr double steepestLevelled = 30;
constexpr double flattestPlumbed = 55;
constexpr double flattestPost = 69;
constexpr double steepestLeaning = 79;
/// A line that strays no further than this from level or plumb is so, whatever its slope.
constexpr double negligibleRise = 13;
/// A shorter slope is most likely a rounded corner.
constexpr double shortestRafter = 45;
/// Joined lines stay within a band of this width.
constexpr double widestBand = 28;
/// Ends that are this near continue each other.
constexpr double widestJoinedGap = 22;

double slopeOf(const Member& member)
{
    const Vec2 along = member.points.back() - member.points.front();
    return physics::toDegrees(std::atan2(std::abs(along.y), std::abs(along.x)));
}

void classify(Member& line)
{
    const Box box = physics::boundsOf(line.points);
    const double slope = slopeOf(line);
    if (slope < steepestBeam || (box.height() < negligibleRise && slope < 45)) {
        line.use = Use::Beam;
    } else {
        line.use = slope > flattestPost || box.width() < negligibleRise ? Use::Post : Use::Rafter;
    }
    const Vec2 along = line.points.back() - line.points.front();
    if ((line.use == Use::Beam ? along.x : along.y) < 0) {
        std::ranges::reverse(line.points);
    }
}

Use otherUseOf(const Member& member)
{
    const double slope = slopeOf(member);
    if (member.use == Use::Rafter) {
        if (slope < steepestLevelled) {
            return Use::Beam;
        }
        return slope > flattestPlumbed ? Use::Post : Use::None;
    }
    if (member.use == Use::Post) {
        const double lean = std::abs(member.points.back().x - member.points.front().x);
        return lean > widestBand && slope < steepestLeaning ? Use::Rafter : Use::None;
    }
    const double rise = std::abs(member.points.back().y - member.points.front().y);
    return rise > widestBand ? Use::Rafter : Use::None;
}

bool continues(const Member& first, const Member& second)
{
    const Vec2 gap = second.points.front() - first.points.back();
    if (first.use != second.use || first.pen != second.pen ||
        gap.dot(gap) > widestJoinedGap * widestJoinedGap) {
        return false;
    }
    const Box band = physics::boundsOf(first.points).hull(physics::boundsOf(second.points));
    const Vec2 before = first.points.back() - first.points.front();
    const Vec2 after = second.points.back() - second.points.front();
    if ((second.points.back() - first.points.back()).dot(before) <= 0) {
        return false;
    }
    switch (first.use) {
    case Use::Beam:
        return band.height() < widestBand;
    case Use::Post:
        return band.width() < widestBand;
    default:
        return before.x * after.x > 0;
    }
}

} // namespace

double Member::length() const
{
    double sum = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        sum += (points[index] - points[index - 1]).length();
    }
    return sum;
}

Vec2 Member::centre() const
{
    Vec2 moment;
    for (std::size_t index = 1; index < points.size(); ++index) {
        moment = moment +
                 (points[index] + points[index - 1]) * (points[index] - points[index - 1]).length();
    }
    const double whole = length();
    return whole > 0 ? moment * (0.5 / whole) : points.front();
}

std::vector<Member> joinedMembers(std::vector<Member> lines)
{
    std::ranges::for_each(lines, classify);
    std::ranges::stable_sort(lines, {}, [](const Member& line) {
        return line.use == Use::Beam ? line.points.front().x : line.points.front().y;
    });
    std::vector<Member> members;
    for (Member& line : lines) {
        const auto before = std::ranges::find_if(
            members, [&](const Member& member) { return continues(member, line); });
        if (before == members.end()) {
            members.push_back(std::move(line));
            continue;
        }
        before->source = line.length() > before->length() ? line.source : before->source;
        before->points.insert(before->points.end(), line.points.begin(), line.points.end());
    }
    for (Member& member : members) {
        member.otherUse = otherUseOf(member);
        if (member.use == Use::Rafter && member.length() < shortestRafter) {
            member.use = slopeOf(member) < 45 ? Use::Beam : Use::Post;
            member.otherUse = Use::Rafter;
        }
    }
    return members;
}

} // namespace topple::framing
