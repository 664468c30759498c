#pragma once

#include "app/cli/command.h"

#include <span>

namespace topple::app::cli {

/// A command with its arguments, ready to run.
struct Invocation {
    Action action;
    QString rules; ///< Empty if none was named.
    std::uint64_t seed = 1;
    int jobs = 0; ///< 0 for all cores.
    bool json = false;
};

[[nodiscard]] Report usageReport(const QString& cause);

/// Bad usage, --help and --version give an invocation too, which only reports them.
[[nodiscard]] Invocation parseArguments(std::span<char*> arguments);

} // namespace topple::app::cli
