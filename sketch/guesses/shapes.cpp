#include "sketch/guesses/shapes.h"

#include "sketch/guesses/loops.h"
#include "sketch/guesses/symbols.h"

#include <set>

namespace topple::sketch {
namespace {

// These are shares of the drawing's size.
/// A longer outline is a building, unless it is thin or round.
constexpr double longestShape = 0.33;
constexpr double thickestPlank = 0.1;
/// A longer box that is built onto other lines is a wing of their building.
constexpr double longestWing = 0.25;
/// In the open, a longer one is a building if there is anything in it.
constexpr double smallestHut = 0.17;
constexpr double largestWheel = 0.26;

/// A plainly round outline has no dents, and is about as high as wide. See Shape.
constexpr double leastPlainSolidity = 0.96;
constexpr double longestPlainRound = 1.25;

class ShapeFinder {
public:
    ShapeFinder(Guesswork& work, const Faces& faces, const std::vector<Ring>& fills)
        : m_work(work), m_faces(faces), m_lines(work.freeLines()),
          m_extent(work.graph.boundsOf(m_lines)), m_fills(fills.begin(), fills.end())
    {
    }

    void consider(const Loop& loop)
    {
        if (isTaken(loop)) {
            return;
        }
        const Shape& shape = loop.shape;
        Guess guess{.meaning = Meaning::Solid, .outline = shape.ring, .form = formOf(shape)};
        const bool isFill = isFilled(shape);
        const Contents contents(shape, m_work.graph, m_lines);
        // Any blob may have marks in it, so one that is most of the drawing must be plainly round.
        const bool isPlainlyRound = shape.form() == Form::Disc &&
                                    shape.solidity > leastPlainSolidity &&
                                    shape.aspect() < longestPlainRound;
        const bool isPig = !isFill && isFace(shape, contents) &&
                           (isPlainlyRound || 2 * longerSide(shape.bounds) < m_work.size);
        if (guess.form == Form::Other && !isFill && !isPig) {
            return;
        }
        const Attachment attachment(loop, m_work);
        if (isPig) {
            guess.meaning = Meaning::Pig;
        } else if (!isFill && isTnt(shape, contents, attachment)) {
            guess.meaning = Meaning::Tnt;
        } else if (isFill) {
            guess.form = guess.form == Form::Disc ? Form::Disc : Form::Other;
        } else if (!isOneBlock(loop, guess.form, contents, attachment)) {
            return;
        }
        guess.lines = attachment.own;
        for (const int line : attachment.shared) {
            // A line between two shapes is theirs, and no beam.
            if (!m_sharedLines.insert(line).second) {
                guess.lines.push_back(line);
            }
        }
        if (isPig) {
            addEars(guess, shape);
        }
        std::erase_if(guess.lines, [&](int line) { return !m_work.isFree(line); });
        m_found.push_back(shape);
        m_work.add(std::move(guess));
    }

private:
    /// Whether it lies in a shape that was found, or too little of its outline is left to it.
    [[nodiscard]] bool isTaken(const Loop& loop) const
    {
        constexpr double leastFreeShare = 0.45;

        double free = 0;
        double total = 0;
        for (const Way way : loop.ways) {
            const Line& line = m_work.graph.lines[lineOf(way)];
            total += line.length;
            free += m_work.isFree(lineOf(way)) && !line.isGap ? line.length : 0;
        }
        return free < leastFreeShare * total ||
               std::ranges::any_of(
                   m_found,
                   [&](const Shape& found) {
                       return holds(found.bounds, loop.shape.bounds, m_work.strokeWidth) &&
                              encloses(found.ring, centreOf(loop.shape.bounds));
                   });
    }

    [[nodiscard]] bool isFilled(const Shape& shape) const
    {
        // The loop runs along the fill's edge, so their areas agree within this share.
        constexpr double leastAgreement = 0.75;

        return std::ranges::any_of(m_fills, [&](const Shape& fill) {
            const auto [smaller, larger] = std::minmax(fill.area, shape.area);
            return smaller > leastAgreement * larger &&
                   holds(fill.bounds, shape.bounds, (1 - leastAgreement) * fill.thickness);
        });
    }

    /// Whether it has a roof over it and walls beside it. The building need not be closed.
    [[nodiscard]] bool isIndoors(const Shape& shape) const
    {
        // Walls are sought this share of its height above its foot, which is below a wheel's body.
        constexpr double probeHeight = 0.3;

        const Rect& bounds = shape.bounds;
        const Point probe{centreOf(bounds).x, bounds.bottom() - probeHeight * bounds.height};
        const double step = m_work.strokeWidth;
        const auto isEnclosed = [&](double x, double y) {
            return m_faces.faceAt({x, y}) != Faces::outside;
        };
        bool hasRoof = false;
        bool hasLeftWall = isEnclosed(bounds.x - step, probe.y);
        bool hasRightWall = isEnclosed(bounds.right() + step, probe.y);
        for (const int index : m_lines) {
            const Rect& line = m_work.graph.lines[index].bounds;
            if (line.y < bounds.y - probeHeight * bounds.height / 2) {
                hasRoof = hasRoof || (line.x < probe.x && line.right() > probe.x);
                hasLeftWall = hasLeftWall || (line.bottom() > probe.y && line.x < bounds.x - step);
                hasRightWall = hasRightWall ||
                               (line.bottom() > probe.y && line.right() > bounds.right() + step);
            }
        }
        return hasRoof && hasLeftWall && hasRightWall;
    }

    /// Whether it stands on the floor of a building, with corners at its foot.
    [[nodiscard]] bool isDoor(const Shape& shape, const Attachment& attachment) const
    {
        // The floor is within this share of the drawing below it.
        constexpr double highestThreshold = 0.025;
        // A ball touches the floor at one point, and is rounder than this. See the fills in Shape.
        constexpr double mostRoundFill = 0.7;

        const Point foot{centreOf(shape.bounds).x,
                         shape.bounds.bottom() + highestThreshold * m_work.size};
        const bool hasFloor =
            attachment.junctions > attachment.nearMisses + 1 ||
            m_faces.faceAt({foot.x, shape.bounds.y - m_work.strokeWidth}) != Faces::outside;
        return shape.quadrilateralFill > mostRoundFill && hasFloor &&
               m_faces.faceAt(foot) == Faces::outside && isIndoors(shape);
    }

    /// Wheels are drawn in haste, so what hangs under a body at the very bottom needs to be less
    /// round than other discs.
    [[nodiscard]] Form formOf(const Shape& shape) const
    {
        // It reaches down to within this share of the drawing's size from the bottom.
        constexpr double highestWheel = 0.07;
        // See Shape for these measures.
        constexpr double leastSolidity = 0.8;
        constexpr double mostFill = 0.85;
        constexpr double longestWheel = 1.9;

        const Rect& bounds = shape.bounds;
        const auto isBody = [&](int line) {
            const Rect& body = m_work.graph.lines[line].bounds;
            return body.y < bounds.y - bounds.height / 2 &&
                   body.x < bounds.right() + bounds.width && body.right() > bounds.x - bounds.width;
        };
        const bool isWheel = bounds.bottom() > m_extent.bottom() - highestWheel * m_work.size &&
                             longerSide(bounds) < largestWheel * m_work.size &&
                             shape.solidity > leastSolidity && shape.quadrilateralFill < mostFill &&
                             shape.aspect() < longestWheel &&
                             std::ranges::any_of(m_lines, isBody) && !isIndoors(shape);
        return isWheel ? Form::Disc : shape.form();
    }

    [[nodiscard]] bool isTnt(const Shape& shape, const Contents& contents,
                             const Attachment& attachment) const
    {
        // A crossed box that is longer than this share of the drawing is a braced frame, and so is
        // one that more lines leave than the two ends of the floor.
        constexpr double longestCrate = 0.5;

        return isLabelledTnt(shape, contents) ||
               (longerSide(shape.bounds) < longestCrate * m_work.size &&
                attachment.junctions <= 2 && isCrossedBox(shape, contents));
    }

    [[nodiscard]] bool isOneBlock(const Loop& loop, Form form, const Contents& contents,
                                  const Attachment& attachment) const
    {
        // Gaps make up less than this share of the shape's thickness, or it is open on a side.
        constexpr double widestGaps = 0.65;
        // Dots and buttons leave a shape empty: they are under this share of its length in all.
        constexpr double mostEmptyInk = 0.5;

        const Shape& shape = loop.shape;
        const double length = longerSide(shape.bounds);
        const bool isEmpty = contents.length < mostEmptyInk * length;
        if (loop.gaps > widestGaps * shape.thickness || isDoor(shape, attachment)) {
            return false;
        }
        if (form == Form::Disc) {
            // A gap in a lattice may be round by chance, but then lines leave it all round.
            constexpr int mostSpokes = 4;
            // Chance makes nothing as round as this. See the fills in Shape.
            constexpr double mostPerfectFill = 0.68;
            const bool isWheel = length < longestShape * m_work.size;
            return (isEmpty || isWheel) && (attachment.junctions <= mostSpokes ||
                                            shape.quadrilateralFill < mostPerfectFill);
        }
        const bool isThin = form != Form::Triangle && !loop.isDivided &&
                            shape.thickness < thickestPlank * m_work.size;
        // A cell that its lines run on from is a gap in a ladder or a lattice. A window may all but
        // touch any number of lines.
        const int junctions = attachment.junctions - (isIndoors(shape) ? attachment.nearMisses : 0);
        const bool isCell = form == Form::Box ? junctions > 2 || attachment.sidesCarriedOn > 1
                                              : junctions > (loop.isDivided ? 0 : 2) ||
                                                    attachment.sidesCarriedOn > 0;
        if (isCell || (form == Form::Plank && !isThin)) {
            return false;
        }
        if (isEmpty && !loop.isDivided) {
            const bool isLone =
                holds(shape.bounds, m_extent, m_work.strokeWidth) && m_work.guesses.empty();
            const bool isWing = form == Form::Box && junctions > 1;
            return (isThin && !isLone) ||
                   length < (isWing ? longestWing : longestShape) * m_work.size;
        }
        return length < (isIndoors(shape) ? longestShape : smallestHut) * m_work.size;
    }

    void addEars(Guess& pig, const Shape& head) const
    {
        // Ears stick out by no more than this share of the head's width.
        constexpr double longestEar = 0.45;

        for (const int line : m_lines) {
            const Rect& bounds = m_work.graph.lines[line].bounds;
            if (holds(head.bounds, bounds, longestEar * head.bounds.width) &&
                gapBetween(head.bounds, bounds) < m_work.strokeWidth &&
                bounds.y < centreOf(head.bounds).y) {
                pig.lines.push_back(line);
            }
        }
    }

    Guesswork& m_work;
    const Faces& m_faces;
    std::vector<int> m_lines; ///< Those that were free at the start.
    Rect m_extent;
    std::vector<Shape> m_fills;
    std::vector<Shape> m_found;
    std::set<int> m_sharedLines;
};

} // namespace

void guessShapes(Guesswork& work, const Faces& faces, const std::vector<Ring>& fills)
{
    // Each loop is compared with all lines, so a tangle gets only its largest looked at.
    constexpr std::size_t mostLoops = 600;

    // A bridged gap can close an outline, but it can also tie a mouth to a cheek.
    const Faces drawnFaces = facesOf(work, work.graph.drawn());
    const std::vector<Loop> loops = loopsOf(work, {&drawnFaces, &faces});
    ShapeFinder finder(work, faces, fills);
    for (const Loop& loop : std::span(loops).first(std::min(loops.size(), mostLoops))) {
        finder.consider(loop);
    }
}

Faces facesOf(const Guesswork& work, const std::vector<int>& lines)
{
    // Lines have parted this many stroke widths from their junction.
    constexpr double parting = 2;

    return {work.graph, lines, parting * work.strokeWidth};
}

} // namespace topple::sketch
