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
    [[nodiscard]] static std::vector<Notice> noticesOf(const sketch::Trace& trace);
    [[nodiscard]] static std::vector<Notice> noticesOf(const building::Candidate& candidate);
};

/// As the command line and the project files spell building::ScaleRule, in the order of its
/// values.
inline constexpr std::array scaleNames{"auto", "max", "min", "mid", "mean", "median"};

} // namespace topple::app
