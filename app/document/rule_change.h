#pragma once

#include "app/document/document.h"

namespace topple::app {

/// Puts the open level under other rules, as one undo step. What was built from a drawing and not
/// edited since is built anew, as the blocks may have other sizes.
void changeRules(Document& document, const std::shared_ptr<const StoredRules>& rules);

} // namespace topple::app
