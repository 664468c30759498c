#pragma once

#include "generator/building/building.h"

#include <QCoreApplication>

#include <array>

namespace topple::app {

/// One of the engines' reports, in words.
struct Notice {
    QString code; ///< Stable and untranslated, for scripts.
    QString message;
    std::optional<sketch::Rect> where; ///< On the sheet.
};

/// Words for what tracing and building report. A failure names its cause and what to do.
class BuildWording {
    Q_DECLARE_TR_FUNCTIONS(BuildWording)

public:
    [[nodiscard]] static QString of(sketch::TraceFailure failure);
    [[nodiscard]] static QString of(building::BuildFailure failure);
    [[nodiscard]] static QString of(building::ScaleRule rule);
    [[nodiscard]] static QString of(building::Style style);
    /// What sets one of `all` apart: its style, and how it differs from the first of that style.
    [[nodiscard]] static QString titleOf(const building::Candidate& candidate,
                                         const std::vector<building::Candidate>& all);
    [[nodiscard]] static std::vector<Notice> noticesOf(const sketch::Trace& trace);
    /// What there is to say of a level, beyond what noticesOf(trace) says.
    [[nodiscard]] static std::vector<Notice> noticesOf(const building::Candidate& candidate,
                                                       const sketch::Trace& trace);

private:
    /// Without a place; nothing for a note that is not worth a warning.
    [[nodiscard]] static std::optional<Notice> noticeOf(sketch::PartNote note);
};

/// As the command line and the project files spell building::ScaleRule, in the order of its
/// values.
inline constexpr std::array scaleNames{"auto", "max", "min", "mid", "mean", "median"};
/// The same for building::Style.
inline constexpr std::array styleNames{"auto", "frame", "solid", "paper"};

} // namespace topple::app
