#pragma once

#include "app/cli/commands.h"
#include "app/formats/picture/picture_file.h"
#include "sketch/picture/framing.h"

namespace topple::app::cli {

struct TraceOptions {
    QString sketch;
    bool asIs = false; ///< Do not look for a page or a tilt.
    bool readsColours = true;
    std::optional<sketch::Rect> subject; ///< In the file's pixels.
    building::Style style = building::Style::Auto;
    std::vector<sketch::Point> flips;            ///< In the file's pixels.
    std::vector<sketch::Correction> corrections; ///< The same.
    std::optional<int> page;                     ///< From 1.

    void declare(Syntax& syntax);
    [[nodiscard]] Report run(const Context& context) const;
};

/// The flag of each command that takes pictures.
void declarePage(Syntax& syntax, std::optional<int>& page);

/// A sketch file, traced.
struct TracedFile {
    sketch::Trace trace;
    sketch::Framing framing;
    double filePixelsPerPixel = 1;
    PictureNotes notes;

    /// From the straightened sheet back to the file's pixels.
    [[nodiscard]] sketch::Rect inFile(const sketch::Rect& rect) const;
    [[nodiscard]] sketch::Point inFile(sketch::Point point) const;
    /// What the file holds beside the picture that was traced.
    void reportNotes(Report& to) const;
    void report(std::vector<Notice> notices, Report& to) const;
};

/// Raises a FileError if the file holds no shape.
[[nodiscard]] TracedFile traceFile(const TraceOptions& options, sketch::Reading reading);

} // namespace topple::app::cli
