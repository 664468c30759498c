#pragma once

#include "app/cli/commands.h"
#include "sketch/picture/framing.h"

namespace topple::app::cli {

struct TraceOptions {
    QString sketch;
    bool asIs = false;                            ///< Do not look for a page or a tilt.
    std::vector<std::pair<double, double>> flips; ///< In the file's pixels.

    void declare(Syntax& syntax);
    [[nodiscard]] bool draws() const;
    [[nodiscard]] Report run(const Context& context) const;
};

/// A sketch file, traced.
struct TracedFile {
    sketch::Trace trace;
    sketch::Framing framing;
    double filePixelsPerPixel = 1;

    /// From the straightened sheet back to the file's pixels.
    [[nodiscard]] sketch::Rect inFile(const sketch::Rect& rect) const;
    void report(std::vector<Notice> notices, Report& to) const;
};

/// Raises a FileError if the file holds no shape.
[[nodiscard]] TracedFile traceFile(const TraceOptions& options);

} // namespace topple::app::cli
