#include "tests/support/picture_styles.h"

#include "app/formats/picture/photo_file.h"
#include "sketch/picture/photo_processing.h"

#include <QPainter>

namespace topple::testing {
namespace {

PictureStyle scanned(const char* name, const HandDef& hand)
{
    return {name, [hand](int seed) { return drawByHand(randomTowers(seed), hand, seed); }};
}

PictureStyle photographed(const char* name, const HandDef& hand, const CameraDef& camera)
{
    return {name, [hand, camera](int seed) {
                return photograph(drawByHand(randomTowers(seed), hand, seed), camera, seed);
            }};
}

PictureStyle filled(const char* name, const QColor& paper, const std::vector<QColor>& colours)
{
    return {name, [paper, colours](int seed) {
                KnownPicture picture = drawByHand(randomTowers(seed), {}, seed);
                picture.image.convertTo(QImage::Format_ARGB32);
                picture.image.fill(paper);
                QPainter painter(&picture.image);
                std::size_t next = 0;
                for (const sketch::Rect& rect : picture.rectangles) {
                    painter.fillRect(QRectF(rect.x, rect.y, rect.width, rect.height),
                                     colours[next++ % colours.size()]);
                }
                return picture;
            }};
}

KnownPicture chalkboard(int seed)
{
    KnownPicture picture =
        photograph(drawByHand(randomTowers(seed), {}, seed), {.shading = 0.15, .noise = 3}, seed);
    picture.image.invertPixels();
    return picture;
}

} // namespace

std::vector<PictureStyle> pictureStyles()
{
    const CameraDef phone{.showsDesk = true,
                          .perspective = 0.05,
                          .tilt = 10,
                          .shading = 0.35,
                          .shadow = 0.35,
                          .noise = 4};
    CameraDef phoneSquared = phone;
    phoneSquared.ruling = Ruling::Squared;
    const HandDef pencil{.penWidth = 2, .inkLevel = 175};
    return {
        scanned("pen, with gaps", {}),
        scanned("outlines left open", {.unclosedShare = 0.6}),
        scanned("overshooting lines", {.overshoot = 7}),
        scanned("lines drawn twice", {.doubledShare = 0.5}),
        scanned("hatched blocks", {.penWidth = 2.2, .hatchedShare = 0.5}),
        scanned("specks and a ground line", {.groundLine = true, .specks = 40}),
        scanned("touching blocks", {.gap = 0}),
        scanned("touching, on a ground line", {.gap = 0, .overshoot = 4, .groundLine = true}),
        scanned("thick marker", {.penWidth = 6, .gap = 12}),
        {"polygon outline",
         [](int seed) {
             return drawByHand(randomPolygon(seed), {.wobble = 2.5, .unclosedShare = 0.5}, seed);
         }},
        filled("filled, in colours", Qt::white, {Qt::black, Qt::red, Qt::yellow, Qt::lightGray}),
        filled("filled, light on dark", Qt::black, {Qt::white}),
        filled("filled, on transparency", Qt::transparent, {Qt::white}),
        {"chalk on a board", chalkboard},
        photographed("tilted scan", {}, {.tilt = 10, .noise = 2}),
        photographed("shadows", {}, {.shading = 0.45, .shadow = 0.45, .noise = 4}),
        photographed("faint pencil", pencil, {.shading = 0.3, .shadow = 0.2, .noise = 3}),
        photographed("lined paper", {},
                     {.ruling = Ruling::Lined, .tilt = 6, .shading = 0.3, .noise = 3}),
        photographed("pencil on squared paper", {.penWidth = 2.4, .inkLevel = 140},
                     {.ruling = Ruling::Squared, .tilt = 3, .shading = 0.2, .noise = 2}),
        photographed("page on a desk", {}, phone),
        photographed("squared page on a desk", {}, phoneSquared),
    };
}

Rects readRectangles(const QImage& image)
{
    const app::Photo photo = app::PhotoFile::fromImage(image);
    const sketch::Framing framing = sketch::guessFraming(photo.pixels);
    sketch::Picture picture =
        sketch::Picture::of(std::make_shared<const sketch::Photo>(photo.pixels), framing);
    // A red box is a rectangle like any other here.
    picture.readsColours = false;
    Rects found = sketch::trace({.pictures = {picture}}).rectangles();
    for (sketch::Rect& rect : found) {
        rect = sketch::scaled(sketch::boundsInPhoto(rect, framing), photo.filePixelsPerPixel);
    }
    return found;
}

} // namespace topple::testing
