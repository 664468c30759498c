#pragma once

#include <QRgb>

#include <cstdint>

namespace topple::app {

/// Pictures that leave the editor are by day. Its own views are at dusk in a dark scheme.
enum class Lighting : std::uint8_t { Day, Dusk };

struct SceneryColours {
    QRgb zenith;
    QRgb horizon;
    QRgb farHills;
    QRgb nearHills;
    QRgb grass;
    QRgb turf;
    QRgb soil;
    QRgb subsoil;
    QRgb pit;
    QRgb beyondWorld; ///< A translucent shade.
    QRgb platform;
};

[[nodiscard]] constexpr SceneryColours sceneryColours(Lighting lighting)
{
    if (lighting == Lighting::Dusk) {
        return {.zenith = 0x1C2440,
                .horizon = 0x544A6B,
                .farHills = 0x3D3F5C,
                .nearHills = 0x2F3A4C,
                .grass = 0x4C8050,
                .turf = 0x3A6542,
                .soil = 0x4A3B35,
                .subsoil = 0x3E312D,
                .pit = 0x131118,
                .beyondWorld = 0x6408090F,
                .platform = 0xA5866C};
    }
    return {.zenith = 0xB4DAF2,
            .horizon = 0xF6F6EC,
            .farHills = 0xDDEBE4,
            .nearHills = 0xCBE2CC,
            .grass = 0x6FAE55,
            .turf = 0x578F47,
            .soil = 0x9A7656,
            .subsoil = 0x8B694C,
            .pit = 0x3B333A,
            .beyondWorld = 0x372D3142,
            .platform = 0x6B5345};
}

} // namespace topple::app
