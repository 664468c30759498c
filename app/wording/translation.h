#pragma once

namespace topple::app {

/// Loads the texts for the user's language into the application. English needs them too, for its
/// plural forms.
void installTranslations();

} // namespace topple::app
