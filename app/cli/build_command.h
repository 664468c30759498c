#pragma once

#include "app/cli/trace_command.h"

namespace topple::app::cli {

struct BuildOptions {
    TraceOptions trace;
    QString output;
    QString preview;
    generator::BuildSettings settings;
};

[[nodiscard]] Report runBuild(const BuildOptions& options, const Context& context);

} // namespace topple::app::cli
