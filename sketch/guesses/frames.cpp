#include "sketch/guesses/frames.h"

#include <map>

namespace topple::sketch {
namespace {

bool isInShape(const Guesswork& work, const Face& face)
{
    return std::ranges::any_of(work.guesses, [&](const Guess& guess) {
        return guess.meaning != Meaning::Frame && !guess.outline.empty() &&
               holds(boundsOf(guess.outline), face.bounds, work.strokeWidth) &&
               encloses(guess.outline, centreOf(face.bounds));
    });
}

/// The guess with an outline that one of the lines touches.
std::optional<int> outlineAt(const Guesswork& work, const std::vector<int>& lines)
{
    for (const int line : lines) {
        for (const int node : {work.graph.lines[line].from, work.graph.lines[line].to}) {
            for (const Way way : work.graph.exits[node]) {
                const int owner = work.owners[lineOf(way)];
                if (owner != Guesswork::nobody && !work.graph.lines[lineOf(way)].isGap &&
                    work.guesses[owner].meaning == Meaning::Frame &&
                    !work.guesses[owner].outline.empty()) {
                    return owner;
                }
            }
        }
    }
    return std::nullopt;
}

Guess frameOf(const Guesswork& work, const Faces& faces, const std::vector<int>& group)
{
    Guess frame{.outline =
                    keyPointsOfRing(work.graph.courseOf(faces.outlineOf(group)), work.pixel)};
    for (const int face : group) {
        for (const Way way : faces[face].ways) {
            if (faces.across(way) != face && work.isFree(lineOf(way))) {
                frame.lines.push_back(lineOf(way));
            }
        }
    }
    // Once it is solid, a lone wheel or roof is still that.
    const Form form = Shape(frame.outline).form();
    frame.form = form == Form::Disc || form == Form::Triangle ? form : Form::Other;
    return frame;
}

} // namespace

std::vector<Ring> guessFrames(Guesswork& work, const Faces& faces)
{
    // A line that sticks out of an outline by less than this share of the drawing is part of it.
    constexpr double longestEaves = 0.1;

    const auto isFreeInk = [&](Way way) {
        return work.isFree(lineOf(way)) && !work.graph.lines[lineOf(way)].isGap;
    };
    std::vector<int> cells;
    std::vector<Ring> rooms;
    for (int face = 0; face < faces.count(); ++face) {
        const std::vector<Way> outline = faces.outlineOf({face});
        if (std::ranges::any_of(outline, isFreeInk) && !isInShape(work, faces[face])) {
            cells.push_back(face);
            rooms.push_back(keyPointsOfRing(work.graph.courseOf(outline), work.pixel));
        }
    }
    for (const std::vector<int>& group : faces.adjoining(cells)) {
        work.add(frameOf(work, faces, group));
    }
    for (std::vector<int>& group : work.freeGroups()) {
        const bool isShort = longerSide(work.graph.boundsOf(group)) < longestEaves * work.size;
        if (const std::optional<int> host = isShort ? outlineAt(work, group) : std::nullopt) {
            for (const int line : group) {
                work.give(line, *host);
            }
        } else {
            work.add({.lines = std::move(group)});
        }
    }
    return rooms;
}

void applyFlips(Guesswork& work, const Faces& faces, const std::vector<Point>& flips)
{
    std::map<int, bool> isFlipped;
    for (const Point flip : flips) {
        const auto shape = std::ranges::find_if(
            work.guesses, [&](const Guess& guess) { return encloses(guess.outline, flip); });
        if (shape == work.guesses.end()) {
            if (const int face = faces.faceAt(flip); face != Faces::outside) {
                isFlipped[face] = !isFlipped[face];
            }
        } else if (!shape->area && !shape->note) {
            shape->meaning = shape->meaning == Meaning::Frame ? Meaning::Solid : Meaning::Frame;
        }
    }
    for (const auto& [face, isSolid] : isFlipped) {
        if (!isSolid) {
            continue;
        }
        const std::vector<Way> outline = faces.outlineOf({face});
        Guess cell{.meaning = Meaning::Solid,
                   .outline = work.graph.courseOf(outline),
                   .isCorrected = true};
        for (const Way way : outline) {
            if (work.isFree(lineOf(way))) {
                cell.lines.push_back(lineOf(way));
            }
        }
        work.add(std::move(cell));
    }
}

} // namespace topple::sketch
