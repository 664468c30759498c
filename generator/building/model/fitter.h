#pragma once

#include "generator/building/model/build_settings.h"
#include "generator/building/model/fit.h"
#include "generator/building/model/hand_edits.h"
#include "generator/building/model/support_diagram.h"

#include <memory>
#include <stop_token>

namespace topple::building {

/// A fit, and how it compares with the drawing and with what a level may be.
struct RankedFit {
    Fit fit;
    double likeness = 0;
    /// What it loses for props, for missing pieces, and for passing the budget or the layout.
    double handicap = 0;

    [[nodiscard]] double score() const { return likeness - handicap; }
};

/// Looks for good placements in rounds, so that there is soon a first answer. The outcome must not
/// depend on the number of threads.
class FitSearch {
public:
    virtual ~FitSearch() = default;

    [[nodiscard]] virtual int roundCount() const = 0;
    virtual void runRound(int round, const std::stop_token& stop) = 0;
    /// Every distinct fit so far, in the order in which they were made.
    [[nodiscard]] virtual const std::vector<RankedFit>& fits() const = 0;
    /// Indices into fits(), best first.
    [[nodiscard]] std::vector<int> ranking() const;

    /// Whether the fit of an earlier placement is still in proportion to the drawing.
    [[nodiscard]] virtual bool isTolerable(const Fit& fit) const = 0;
    /// What holds for all of its fits.
    [[nodiscard]] virtual std::vector<BuildWarning> warnings() const = 0;
    [[nodiscard]] virtual SupportDiagram supports() const = 0;
};

/// One way to turn parts into posed objects. It builds the kinds of part that it knows, and passes
/// over the others. It need not test its fits: the pipeline does that.
class Fitter {
public:
    virtual ~Fitter() = default;

    /// `site` is the room that there is in the world. The fitter must outlive the search.
    [[nodiscard]] virtual std::unique_ptr<FitSearch> search(std::span<const sketch::Part> parts,
                                                            const Box& site) const = 0;

    /// Fits the parts where they stood before. Pieces that have not changed keep the objects in
    /// `built` unless something new needs them otherwise, and new ones go on and around the pins.
    [[nodiscard]] virtual Fit refit(const PlacedParts& placed,
                                    std::span<const furnishing::BuiltObject> built,
                                    const HandEdits& handEdits,
                                    const std::stop_token& stop) const = 0;
};

} // namespace topple::building
