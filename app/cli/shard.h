#pragma once

#include "app/cli/syntax.h"
#include "app/formats/generation/parameter_file.h"

namespace topple::app::cli {

/// One of several runs that share out a series between them.
struct Shard {
    int number = 0;
    int count = 1;

    /// From I/N. Raises a UsageError.
    [[nodiscard]] static Shard of(const QString& share)
    {
        const int count = Syntax::wholeOf(share.section('/', 1), 1, ParameterFile::mostLevels);
        return {Syntax::wholeOf(share.section('/', 0, 0), 0, count), count};
    }

    [[nodiscard]] bool takes(int index) const { return (index + 1) % count == number % count; }
};

} // namespace topple::app::cli
