#pragma once

#include <QByteArray>

#include <cstdint>
#include <optional>

namespace topple::app {

enum class TiffTag : std::uint16_t {
    Photometric = 262,
    Orientation = 274,
    PlanarConfiguration = 284
};

/// The value of a short tag in the first directory of a TIFF file. An Exif block is laid out alike.
[[nodiscard]] std::optional<int> tiffTagIn(const QByteArray& tiff, TiffTag wanted);

} // namespace topple::app
