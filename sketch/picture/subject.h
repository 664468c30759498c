#pragma once

#include "sketch/drawing.h"

namespace topple::sketch {

/// What would be traced of a picture: 255 where its subject is and 0 elsewhere. It covers all of
/// the upright picture, at a size of its own.
[[nodiscard]] GrayImage subjectOf(const Picture& picture);

/// Gives a picture of the drawing other hints. Pieces that were cut from it and still lie in place
/// join it again, and the new subject stands where the old one stood.
void setSubject(Drawing& drawing, std::size_t picture, const SubjectHints& hints);

/// Brushes a stretch in or out. It takes the place of the opposite brush where the two overlap.
void brush(SubjectHints& hints, const Stroke& stroke, bool keeps);

} // namespace topple::sketch
