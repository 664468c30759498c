#include "sketch/parts/colouring.h"

#include "sketch/lines/plane.h"

namespace topple::sketch {
namespace {

/// A black outline takes the material of what it is filled with.
Colour colourOfBeam(const Part& beam, const ColourMap& colours)
{
    // A fill is sought within this share of the beam's length.
    constexpr double reachShare = 0.06;

    const Colour own = colours.along(beam.ink, 0).commonest();
    if (own != Colour::Black && own != Colour::None) {
        return own;
    }
    return colours.along({beam.points}, reachShare * longerSide(beam.bounds)).commonest();
}

/// A colour that stands for no material gets one that sets it off, as a red roof is from its walls.
const char* penAmong(const Tally& all, Colour colour)
{
    // Wood has this share of the area, and more of it than stone has.
    constexpr double leastWoodShare = 0.2;

    const int wood = all.count(Colour::Brown) + all.count(Colour::Yellow);
    const int stone = all.count(Colour::Grey) + all.count(Colour::White);
    const bool isSetOff = *penFor(colour) == 0 && colour != Colour::Black && wood > stone &&
                          wood > leastWoodShare * all.total();
    return penFor(isSetOff ? Colour::Grey : colour);
}

std::vector<Swatch> swatchesOf(const Part& part, const ColourMap& colours, const Tally& all)
{
    // The part is cut into this many cells each way, which is finer than its blocks are.
    constexpr int cells = 40;
    constexpr double side = 1.0 / cells;

    const Rect& bounds = part.bounds;
    std::vector<Swatch> swatches;
    for (int row = 0; row < cells; ++row) {
        bool continues = false;
        for (int column = 0; column < cells; ++column) {
            const Rect cell{column * side, row * side, side, side};
            const Colour colour = colours
                                      .within(Rect{bounds.x + cell.x * bounds.width,
                                                   bounds.y + cell.y * bounds.height,
                                                   side * bounds.width, side * bounds.height})
                                      .commonest();
            const std::string pen = penAmong(all, colour);
            if (colour == Colour::None || colour == Colour::Black || pen == part.pen) {
                continues = false;
            } else if (continues && swatches.back().pen == pen) {
                swatches.back().area.width += side;
            } else {
                swatches.push_back({cell, pen});
                continues = true;
            }
        }
    }
    return swatches;
}

} // namespace

void colourIn(std::vector<Part>& parts, const ColourMap& colours)
{
    if (colours.isEmpty()) {
        return;
    }
    for (Part& part : parts) {
        if (!part.isBuilt() || part.kind == PartKind::Terrain || !part.pen.empty()) {
            continue;
        }
        if (part.kind == PartKind::Beam) {
            part.pen = penFor(colourOfBeam(part, colours));
            continue;
        }
        const Tally all = colours.within(part.isArea() ? part.outline : Polygon{{part.points}});
        part.pen = penFor(all.commonest());
        if (part.kind == PartKind::Polygon) {
            part.swatches = swatchesOf(part, colours, all);
        }
    }
}

} // namespace topple::sketch
