#pragma once

#include "generator/agents/agents.h"
#include "generator/procedural/procedural.h"

#include <QJsonObject>

namespace topple::app {

/// The shots and all that is known of them, as `solve` prints it. SolutionFile reads it back.
[[nodiscard]] QJsonObject solutionJson(const agents::Solution& solution);
[[nodiscard]] QByteArray solutionBytes(const agents::Solution& solution,
                                       std::optional<procedural::Trick> trick = {});

} // namespace topple::app
