#pragma once

#include <QByteArray>
#include <QString>

namespace topple::testing {

/// Why the game would fail to load or start this level; empty if it would not. This models the
/// loader's known rules, line by line, and shares no code with Topple's own reader.
[[nodiscard]] QString whyTheGameRejects(const QByteArray& file);

} // namespace topple::testing
