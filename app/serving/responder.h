#pragma once

#include "app/serving/wire/reply.h"
#include "app/serving/wire/request.h"

namespace topple::app::serving {

class AgentSession;

/// A recorded shot's frames end at either of these. The shot itself plays on.
inline constexpr int mostRecordedFrames = 300;
inline constexpr int mostRecordedBytes = 16'000'000;

/// Does what the request asks, or refuses it. Every request has one reply.
[[nodiscard]] Reply respond(AgentSession& session, const Request& request);

} // namespace topple::app::serving
