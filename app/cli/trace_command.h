#pragma once

#include "app/cli/commands.h"
#include "sketch/picture/framing.h"

namespace topple::app::cli {

struct TraceOptions {
    QString sketch;
    bool asIs = false; ///< Do not look for a page or a tilt.
    building::Style style = building::Style::Auto;
    std::vector<sketch::Point> flips;            ///< In the file's pixels.
    std::vector<sketch::Correction> corrections; ///< The same.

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
    [[nodiscard]] sketch::Point inFile(sketch::Point point) const;
    void report(std::vector<Notice> notices, Report& to) const;
};

/// Raises a FileError if the file holds no shape.
[[nodiscard]] TracedFile traceFile(const TraceOptions& options, sketch::Reading reading);

} // namespace topple::app::cli
