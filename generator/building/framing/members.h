#pragma once

#include "generator/building/model/model.h"

namespace topple::framing {

/// How a line is built.
enum class Use : std::uint8_t { None, Beam, Post, Rafter };

/// A line that is built in one way from end to end, in the pixels of the drawing's frame.
struct Member {
    std::vector<Vec2> points; ///< A post or rafter runs upward, and a beam to the right.
    sketch::PartId source = sketch::PartId::None;
    Use use = Use::Beam;
    Use otherUse = Use::None; ///< For a slope that could be taken either way.
    bool isAdded = false;     ///< It was not drawn.
    bool isOffInk = false;    ///< It is wanted though no ink runs along it.
    std::string pen;          ///< See sketch::Stroke::pen.

    [[nodiscard]] double length() const;
    /// The mean of all its points, by length.
    [[nodiscard]] Vec2 centre() const;
};

/// Sorts straight lines by their slope, and joins those that continue each other.
[[nodiscard]] std::vector<Member> joinedMembers(std::vector<Member> lines);

} // namespace topple::framing
