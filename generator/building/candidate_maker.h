#pragma once

#include "generator/building/masonry/masonry.h"
#include "generator/building/model/model.h"
#include "generator/furnishing/furnishing.h"
#include "sketch/trace.h"

namespace topple::building {

struct CandidateMakerDef {
    const sketch::Trace& trace;
    const PreviousBuild& previous;
    const HandEdits& handEdits;
    const physics::RuleSet& rules;
    const BuildSettings& settings;
};

/// Turns a fit into a candidate: tests it, furnishes it, and joins it with the designer's work.
class CandidateMaker {
public:
    explicit CandidateMaker(const CandidateMakerDef& def) : m_def(def) {}

    /// Nothing unless the fit passes the exact static test and then stays at rest in Box2D.
    /// `settled` is the structure whose pieces it refers to.
    [[nodiscard]] std::optional<Candidate> finish(const masonry::Fit& fit,
                                                  const masonry::Blueprint& settled,
                                                  const std::stop_token& stop) const;

    /// Whatever part of the fit stays at rest, for when no fit does as a whole.
    [[nodiscard]] std::optional<Candidate> salvage(const masonry::Fit& fit,
                                                   const masonry::Blueprint& settled,
                                                   const std::stop_token& stop) const;

private:
    [[nodiscard]] std::optional<Candidate> simulate(const masonry::Fit& fit,
                                                    const masonry::Blueprint& settled,
                                                    const std::stop_token& stop) const;
    [[nodiscard]] Candidate assemble(const masonry::Fit& fit,
                                     const masonry::Blueprint& settled) const;
    [[nodiscard]] furnishing::FurnishingDef furnishingFor(const physics::Level& blueprint) const;
    void honourStamps(Candidate& candidate) const;

    CandidateMakerDef m_def;
};

} // namespace topple::building
