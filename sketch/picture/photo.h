#pragma once

#include "sketch/picture/image.h"

#include <string>

namespace topple::sketch {

/// Red, green, blue and straight alpha, a byte each, row after row from the top.
struct ColourImage {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> rgba;

    bool operator==(const ColourImage&) const = default;
};

/// The pixels of a picture.
struct Photo {
    GrayImage gray;
    ColourImage colour; ///< Empty if the grey says it all.
    /// As a project stores it. It is encoded once, so that saving is quick, and may be empty.
    std::string png;

    bool operator==(const Photo& other) const
    {
        return gray == other.gray && colour == other.colour;
    }
};

} // namespace topple::sketch
