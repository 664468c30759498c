#pragma once

#include "app/cli/command.h"

namespace topple::app::cli {

struct ConvertOptions {
    QString input;
    QString output;
};

[[nodiscard]] Report runConvert(const ConvertOptions& options, const Context& context);

} // namespace topple::app::cli
