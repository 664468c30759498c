#pragma once

#include <QStringList>

namespace topple::app {

/// The codes of the languages that Topple speaks, English first.
[[nodiscard]] QStringList languages();

/// Makes texts appear in the language, or in the system's if it is empty, and replaces what an
/// earlier call installed. What is on screen already stays. Even English needs it, for its plurals.
void installTranslations(const QString& language = {});

} // namespace topple::app
