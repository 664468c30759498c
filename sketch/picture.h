#pragma once

#include "sketch/picture/framing.h"
#include "sketch/picture/photo.h"
#include "sketch/stroke.h"

#include <memory>
#include <optional>

namespace topple::sketch {

/// What the designer has said of where a busy picture's subject is, in the upright picture's
/// pixels.
struct SubjectHints {
    std::optional<Rect> around;
    std::vector<Stroke> kept;
    std::vector<Stroke> dropped;

    bool operator==(const SubjectHints&) const = default;
};

/// A photo, cropped and laid on the sheet. Copies share the pixels.
struct Picture {
    std::shared_ptr<const Photo> photo; ///< As it came in. Never null.
    Framing framing;
    std::shared_ptr<const Photo> upright; ///< The framed part. Never null.
    /// Where it has been rubbed out, in upright pixels. Strokes lie on top and are not affected.
    std::vector<Stroke> erasures;
    /// The part that is used, in upright pixels, if the picture was cut up into its structures.
    std::optional<Rect> window;
    /// Around what is built from it, in upright pixels, once that is known. Bare paper lies between
    /// this and the picture's edge, and other structures may stand there.
    std::optional<Rect> inked;
    SubjectHints subject;
    bool readsColours = true; ///< Whether colours stand for materials.
    Transform place;          ///< From upright pixels to the sheet.

    /// All of the photo as it is, with its top left corner at (0, 0) and a pixel to the unit.
    [[nodiscard]] static Picture of(Photo photo);
    [[nodiscard]] static Picture of(std::shared_ptr<const Photo> photo, const Framing& framing);

    /// Compares the pixels, wherever they are kept.
    bool operator==(const Picture& other) const;

    /// What is used of it, in upright pixels.
    [[nodiscard]] Rect usedArea() const;
    [[nodiscard]] Rect boundsOnSheet() const { return place.map(usedArea()); }
    [[nodiscard]] Rect inkOnSheet() const { return place.map(inked.value_or(usedArea())); }
    /// Crops the photo anew. The erasures and hints stay with what they were made on.
    void reframe(const Framing& newFraming);
};

} // namespace topple::sketch
