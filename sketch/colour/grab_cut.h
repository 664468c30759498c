#pragma once

#include "sketch/colour/canvas.h"
#include "sketch/picture.h"

namespace topple::sketch {

/// The pixels of the canvas that the hints leave open: within the box or brushed in, and not
/// brushed out.
[[nodiscard]] Mask allowedBy(const SubjectHints& hints, const Canvas& canvas);

/// The subject, by Rother, Kolmogorov and Blake's GrabCut: the colours outside the box and under
/// the brushes teach what is background. `likely` is the guess to start from where no box is given.
[[nodiscard]] Mask grabCut(const Canvas& canvas, const SubjectHints& hints, const Mask& likely);

} // namespace topple::sketch
