#pragma once

#include <chrono>

namespace topple::app::serving {

/// What keeps one client from harming the others.
struct ConnectionLimits {
    int clients = 64; ///< At one time.
    /// For a message to arrive once it has begun, and for a reply to be taken.
    std::chrono::milliseconds transfer = std::chrono::seconds(30);
    /// Between two messages; 0 for no limit.
    std::chrono::milliseconds silence = std::chrono::hours(1);
};

} // namespace topple::app::serving
