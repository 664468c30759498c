#include "sketch/guesses/floating.h"

#include "sketch/lines/disjoint_sets.h"

#include <functional>

namespace topple::sketch {
namespace {

struct Cluster {
    std::vector<int> guesses;
    std::vector<int> lines;
    Rect bounds;
};

/// Sorts the guesses into groups whose ink comes within `reach` of each other.
std::vector<std::vector<int>> clustersOf(const Guesswork& work, const std::vector<int>& guesses,
                                         double reach)
{
    // Ink is sampled this many times finer.
    constexpr double samplesPerNear = 4;

    std::vector<Site> sites;
    for (const int guess : guesses) {
        for (const Site& site : work.graph.sitesOf(work.guesses[guess].lines)) {
            if (sites.empty() || sites.back().label != guess ||
                distance(sites.back().at, site.at) > reach / samplesPerNear) {
                sites.push_back({site.at, guess});
            }
        }
    }
    const PointGrid grid(sites);
    DisjointSets clusters(work.guesses.size());
    for (const Site& site : sites) {
        grid.visitNear(site.at, reach, [&](const Site& other) {
            if (other.label > site.label && distance(site.at, other.at) < reach) {
                clusters.unite(site.label, other.label);
            }
        });
    }
    return clusters.grouped(guesses, std::identity{});
}

/// The clusters of what is to be built, from the one with the most ink down.
std::vector<Cluster> builtClustersOf(const Guesswork& work, double reach)
{
    std::vector<int> built;
    for (int index = 0; index < std::ssize(work.guesses); ++index) {
        const Guess& guess = work.guesses[index];
        if (guess.meaning != Meaning::Nothing && !guess.lines.empty()) {
            built.push_back(index);
        }
    }
    std::vector<Cluster> clusters;
    for (const std::vector<int>& guesses : clustersOf(work, built, reach)) {
        Cluster& cluster = clusters.emplace_back(Cluster{.guesses = guesses});
        for (const int guess : guesses) {
            std::ranges::copy(work.guesses[guess].lines, std::back_inserter(cluster.lines));
        }
        cluster.bounds = work.graph.boundsOf(cluster.lines);
    }
    std::ranges::stable_sort(clusters, std::greater{}, [&](const Cluster& cluster) {
        return work.graph.lengthOf(cluster.lines);
    });
    return clusters;
}

/// Whether it is round or billowing, as nothing is that is made of planks.
bool isPuffy(const Guess& guess)
{
    // Its hull is rounder than a box or a triangle; see the fills in Shape. Less than this share of
    // it runs along the axes.
    constexpr double mostQuadrilateralFill = 0.82;
    constexpr double mostUprightShare = 0.7;
    constexpr double leastSolidity = 0.55;

    if (guess.outline.size() < 3) {
        return false;
    }
    const Shape shape(guess.outline);
    return shape.quadrilateralFill < mostQuadrilateralFill && shape.solidity > leastSolidity &&
           uprightShareOf(shape.ring) < mostUprightShare && shape.form() != Form::Triangle;
}

/// `main` has the most ink.
bool isAloft(const Cluster& cluster, const Cluster& main, const Guesswork& work)
{
    // What floats has under this share of the main cluster's ink, or under this one if it is puffy.
    constexpr double mostInkShare = 0.45;
    constexpr double mostPuffyInkShare = 0.8;
    // It ends above this share of that cluster's height.
    constexpr double leastAltitude = 0.4;

    const Rect& bounds = cluster.bounds;
    const auto isRoof = [&](const Site& site) {
        return site.at.y < bounds.y && site.at.x >= bounds.x - work.strokeWidth &&
               site.at.x <= bounds.right() + work.strokeWidth;
    };
    const auto isPuff = [&](int guess) { return isPuffy(work.guesses[guess]); };
    // Among balls, a ball is no sun.
    const bool hasPuff =
        std::ranges::any_of(cluster.guesses, isPuff) && !std::ranges::all_of(main.guesses, isPuff);
    return work.graph.lengthOf(cluster.lines) <=
               (hasPuff ? mostPuffyInkShare : mostInkShare) * work.graph.lengthOf(main.lines) &&
           bounds.bottom() <= main.bounds.bottom() - leastAltitude * main.bounds.height &&
           std::ranges::none_of(work.graph.sitesOf(main.lines), isRoof);
}

/// Whether it is a puff that lies on nothing. A ball may be drawn a little above its shelf.
bool isSunOrCloud(const Cluster& cluster, const Cluster& main, const Guesswork& work)
{
    // Nothing is under its middle within this share of the drawing.
    constexpr double highestHop = 0.09;
    // The puff has this share of the cluster's length; the rest are rays.
    constexpr double leastPuffShare = 0.35;

    const Rect& bounds = cluster.bounds;
    const auto isSeat = [&](const Site& site) {
        return std::abs(site.at.x - centreOf(bounds).x) < bounds.width / 4 &&
               site.at.y < bounds.bottom() + highestHop * work.size;
    };
    const auto isMainPuff = [&](int index) {
        const Guess& guess = work.guesses[index];
        return isPuffy(guess) &&
               longerSide(boundsOf(guess.outline)) > leastPuffShare * longerSide(bounds);
    };
    return std::ranges::any_of(cluster.guesses, isMainPuff) &&
           std::ranges::none_of(work.graph.sitesOf(main.lines), isSeat);
}

/// Blocks, land, pigs and TNT are meant wherever they are.
void leaveOut(const Cluster& cluster, Guesswork& work)
{
    std::vector<int> members = cluster.guesses;
    std::erase_if(members, [&](int index) {
        const Guess& guess = work.guesses[index];
        return (guess.area && !isPuffy(guess)) ||
               (guess.meaning != Meaning::Frame && guess.meaning != Meaning::Solid);
    });
    if (members.empty()) {
        return;
    }
    const int host = std::ranges::max(
        members, {}, [&](int index) { return areaOf(work.guesses[index].outline); });
    for (const int member : members) {
        Guess& guess = work.guesses[member];
        guess.meaning = Meaning::Nothing;
        guess.note = PartNote::Floating;
        if (member != host) {
            guess.area.reset();
            for (const int line : std::vector(guess.lines)) {
                work.give(line, host);
            }
        }
    }
}

} // namespace

void guessFloating(Guesswork& work)
{
    // These are shares of the drawing. Anything floats that is further than the first from all
    // else, and a sun or a cloud does from half the second on. Rays need the whole of it.
    constexpr double far = 0.11;
    constexpr double clear = 0.045;

    const bool isAllBoxes = std::ranges::all_of(work.guesses, [](const Guess& guess) {
        return guess.meaning == Meaning::Nothing || (guess.area && !isPuffy(guess));
    });
    if (isAllBoxes) {
        return;
    }
    for (const double reach : {far, clear, clear / 2}) {
        const std::vector<Cluster> clusters = builtClustersOf(work, reach * work.size);
        for (std::size_t index = 1; index < clusters.size(); ++index) {
            if (isAloft(clusters[index], clusters.front(), work) &&
                (reach == far || isSunOrCloud(clusters[index], clusters.front(), work))) {
                leaveOut(clusters[index], work);
            }
        }
    }
}

} // namespace topple::sketch
