#pragma once

#include "app/serving/session/screen.h"
#include "app/serving/session/stage.h"

#include <string>
#include <string_view>

namespace topple::common {
class Random;
}

namespace topple::app::serving {

struct TruthStyle {
    bool isDev = false;              ///< With true labels and lives.
    common::Random* noise = nullptr; ///< Null for exact places.
};

/// For when no level is loaded.
inline constexpr std::string_view emptyGroundTruth =
    R"([{"type":"FeatureCollection","features":[]}])";

/// The scene as the GeoJSON that agents read. It is written directly: agents ask for it all the
/// time, and some fail unless a share has a decimal point, which QJsonDocument drops.
[[nodiscard]] std::string groundTruthOf(const Scene& scene, const Screen& screen,
                                        const TruthStyle& style);

} // namespace topple::app::serving
