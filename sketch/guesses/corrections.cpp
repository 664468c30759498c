#include "sketch/guesses/corrections.h"

namespace topple::sketch {

void takeInContents(Guesswork& work, int host)
{
    Guess& outer = work.guesses[host];
    for (Guess& inner : work.guesses) {
        const auto isInside = [&](int line) {
            return encloses(outer.outline, work.graph.lines[line].middle());
        };
        if (inner.isCorrected || inner.meaning == Meaning::Pig || inner.meaning == Meaning::Tnt ||
            inner.lines.empty() || !std::ranges::all_of(inner.lines, isInside)) {
            continue;
        }
        if (!inner.outline.empty()) {
            outer.holes.push_back(inner.outline);
        }
        for (const int line : std::vector(inner.lines)) {
            work.give(line, host);
        }
        inner.area.reset();
    }
}

void applyCorrections(Guesswork& work, const std::vector<Correction>& corrections)
{
    // A correction holds for ink within this share of the drawing, or this many stroke widths. If
    // there is none, its figure has been rubbed out.
    constexpr double reachShare = 0.02;
    constexpr double reachInStrokes = 2;

    if (corrections.empty()) {
        return;
    }
    const PointGrid sites(work.graph.sitesOf(work.graph.select([&](int line) {
        return !work.isFree(line) && work.guesses[work.owners[line]].note != PartNote::Speck;
    })));
    const double reach =
        std::max(reachShare * work.size, reachInStrokes * std::max(work.strokeWidth, work.pixel));
    for (const Correction& correction : corrections) {
        if (const Site* const site = sites.nearest(correction.at, reach)) {
            Guess& guess = work.guesses[work.owners[site->label]];
            guess.meaning = correction.meaning;
            guess.note = PartNote::Dismissed;
            guess.isCorrected = true;
        }
    }
    for (int index = 0; index < std::ssize(work.guesses); ++index) {
        const Guess& guess = work.guesses[index];
        if (guess.isCorrected && !guess.area && !guess.outline.empty() &&
            guess.meaning != Meaning::Frame && guess.meaning != Meaning::Nothing) {
            takeInContents(work, index);
        }
    }
}

std::vector<Meaning> alternativesTo(const Guess& guess)
{
    using enum Meaning;
    std::vector meanings{Frame, Terrain, Nothing, Solid};
    if (guess.form == Form::Disc) {
        meanings = {Solid, Pig, Frame, Terrain, Tnt, Nothing};
    } else if (!guess.outline.empty()) {
        meanings = {Solid, Frame, Terrain, Tnt, Pig, Nothing};
    }
    std::erase(meanings, guess.meaning);
    return meanings;
}

} // namespace topple::sketch
