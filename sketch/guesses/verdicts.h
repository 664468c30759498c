#pragma once

#include "sketch/guesses/enclosures.h"
#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

enum class Verdict : std::uint8_t {
    Block,
    Doubtful, ///< It stays an area among blocks, but does not make a drawing one of blocks.
    Lines,    ///< It is a building, a roof or a wheel, which the reading of lines knows better.
};

/// Whether a block has much more ink than its outline takes.
[[nodiscard]] bool isHatched(const Ring& outline, double inkLength);

/// Whether each enclosure is a block. `size` is the longer side of all solids together.
[[nodiscard]] std::vector<Verdict> verdictsOn(const std::vector<Enclosure>& enclosures,
                                              const Guesswork& work, double size);

/// Blocks alone may be few and stout. Beside other things they must be several and slim, and have
/// most of the ink, or else they are the windows and wings of something larger.
/// `looseInk` is the length of the lines that outline nothing.
[[nodiscard]] bool isDrawingOfBlocks(const std::vector<Enclosure>& enclosures,
                                     const std::vector<Verdict>& verdicts, const Guesswork& work,
                                     double size, double looseInk);

} // namespace topple::sketch
