#pragma once

#include "generator/layout/ownership.h"
#include "sketch/trace.h"

#include <memory>
#include <stop_token>

namespace topple::layout {

/// What was read from a sheet, structure by structure.
struct SheetReading {
    struct Group {
        sketch::Reading reading = sketch::Reading::AnyDrawing;
        std::shared_ptr<const sketch::Trace> trace;
        /// Indices into the memory's structures: those whose ink is in this group now.
        std::vector<int> former;
        std::optional<building::Style> style; ///< In place of the level's.
    };

    std::vector<InkGroup> ink;
    std::vector<Group> groups; ///< One for each of `ink`.
    sketch::Trace whole;       ///< All of their traces in one, for showing.
};

/// Reads each group of ink by itself, so that what is drawn elsewhere has no say in it. Groups that
/// are unchanged since `earlier`, which may be null, are not read again.
[[nodiscard]] SheetReading readSheet(const Sheet& sheet, const physics::RuleSet& rules,
                                     const building::BuildSettings& settings,
                                     const SheetReading* earlier = nullptr,
                                     const std::stop_token& stop = {});

/// The settings of a structure that may have a style of its own.
[[nodiscard]] building::BuildSettings withStyle(building::BuildSettings settings,
                                                std::optional<building::Style> style);

} // namespace topple::layout
