#pragma once

#include "generator/building/ink_check.h"
#include "generator/building/model/model.h"

namespace topple::building {

struct CandidateMakerDef {
    std::span<const sketch::Part> parts; ///< The memory of `previous` has followed them.
    const PreviousBuild& previous;
    const HandEdits& handEdits;
    const physics::RuleSet& rules;
    const BuildSettings& settings;
};

/// Turns fits into a candidate: tests them, joins them with the designer's work, and furnishes the
/// whole. There is one fit for each placement.
class CandidateMaker {
public:
    explicit CandidateMaker(const CandidateMakerDef& def);

    /// Nothing unless the fits pass the exact static test and then stay at rest in Box2D.
    [[nodiscard]] std::optional<Candidate> finish(const std::vector<Fit>& fits,
                                                  const std::stop_token& stop) const;
    /// Whatever stays at rest of them, for when nothing does as a whole.
    [[nodiscard]] std::optional<Candidate> salvage(std::vector<Fit> fits,
                                                   const std::stop_token& stop) const;

private:
    [[nodiscard]] std::optional<Candidate> simulate(const std::vector<Fit>& fits,
                                                    const std::stop_token& stop) const;
    [[nodiscard]] Candidate assemble(const std::vector<Fit>& fits) const;
    void addObjects(const Fit& fit, Candidate& candidate) const;
    void addStamp(const sketch::Part& stamp, Candidate& candidate) const;
    [[nodiscard]] furnishing::FurnishingDef furnishingFor(const physics::Level& structure) const;

    CandidateMakerDef m_def;
    std::map<sketch::PartId, const sketch::Part*> m_parts;
    std::vector<Structure> m_structures; ///< Without their placements.
    InkCheck m_inkCheck;
};

} // namespace topple::building
