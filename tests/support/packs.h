#pragma once

#include "app/formats/project/pack.h"

#include <QStringList>

namespace topple::testing {

/// A hut at rest under the default rules. No two numbers give the same level.
[[nodiscard]] app::Project numberedHut(int number);
/// One such hut for each name.
[[nodiscard]] app::Pack packOfHuts(const QStringList& names);
/// With spaces between them.
[[nodiscard]] QString namesIn(const app::Pack& pack);
/// A project with a box drawn in it, whose level has not been built yet.
[[nodiscard]] app::Project unbuiltSketch();
/// The file, with the first `part` after the start of the named level replaced.
[[nodiscard]] QByteArray withLevelSpoilt(QByteArray file, const QByteArray& name,
                                         const QByteArray& part, const QByteArray& replacement);

} // namespace topple::testing
