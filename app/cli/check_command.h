#pragma once

#include "app/cli/command.h"

namespace topple::app::cli {

[[nodiscard]] Report runCheck(const QString& path, const Context& context);

} // namespace topple::app::cli
