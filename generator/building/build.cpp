#include "generator/building/build.h"

#include "generator/building/masonry/masonry.h"
#include "generator/building/model/model.h"
#include "generator/building/raising.h"
#include "generator/building/shortlist.h"

#include <functional>

namespace topple::building {
namespace {

/// Blocks stay where they are unless a fresh start gains this much likeness.
constexpr double worthAJump = 0.06;

/// The structure as the designer meant it: like things alike, and symmetry exact.
masonry::Blueprint idealised(masonry::Blueprint blueprint)
{
    groupShapes(blueprint);
    makeSymmetric(blueprint);
    return blueprint;
}

/// Runs the stages from the propped structure to the candidates.
class CandidateSearch {
public:
    CandidateSearch(Build& build, const CandidateMakerDef& def, const blocks::BlockKit& kit,
                    const BuildControl& control)
        : m_build(build), m_def(def), m_kit(kit), m_control(control), m_maker(def)
    {
    }

    /// Returns whether that gave a level. At any other scale the edits would be out of place.
    bool runAroundHandEdits()
    {
        if (m_def.previous.memory.isEmpty() || m_def.handEdits.isEmpty()) {
            return false;
        }
        const auto [settled, fit] = continueFit();
        std::optional<Candidate> candidate = m_maker.finish(fit, settled, m_control.stop);
        candidate = candidate ? candidate : m_maker.salvage(fit, settled, m_control.stop);
        if (candidate) {
            m_build.candidates = {std::move(*candidate)};
        }
        return candidate.has_value();
    }

    void run(masonry::ScaleSweep& sweep)
    {
        const std::optional<Candidate> continued = continueLastBuild(sweep);
        if (continued) {
            m_build.candidates = {*continued};
            publishEarly();
        }
        searchAfresh(sweep);
        if (continued) {
            offer(*continued);
        }
    }

private:
    void publishEarly() const
    {
        if (m_control.onEarlyResult && !m_build.candidates.empty() &&
            !m_control.stop.stop_requested()) {
            m_control.onEarlyResult(m_build);
        }
    }

    [[nodiscard]] masonry::Continuation continueFit() const
    {
        return masonry::continueBuild({m_def.trace, m_def.previous.memory, m_def.handEdits, m_kit,
                                       m_def.rules, m_def.settings},
                                      m_control.stop);
    }

    [[nodiscard]] std::optional<Candidate> continueLastBuild(const masonry::ScaleSweep& sweep) const
    {
        if (m_def.previous.memory.isEmpty() || !m_def.handEdits.isEmpty()) {
            return std::nullopt;
        }
        const auto [settled, fit] = continueFit();
        if (fit.blocks.empty() || !fit.damagedPieces.empty() || !sweep.isTolerable(fit)) {
            return std::nullopt;
        }
        return m_maker.finish(fit, settled, m_control.stop);
    }

    void searchAfresh(masonry::ScaleSweep& sweep)
    {
        Shortlist shortlist(sweep, m_build.settled, m_maker);
        for (int round = 0; round < sweep.roundCount(); ++round) {
            sweep.runRound(round, m_control.stop);
            if (m_control.onEarlyResult && m_build.candidates.empty() &&
                round + 1 < sweep.roundCount()) {
                m_build.candidates = shortlist.best(1, m_control.stop);
                publishEarly();
            }
            if (m_control.onProgress) {
                m_control.onProgress((round + 1.0) / (sweep.roundCount() + 1));
            }
        }
        m_build.candidates = shortlist.best(m_control.candidates, m_control.stop);
        if (m_build.candidates.empty() && !sweep.fits().empty()) {
            const masonry::Fit& best = sweep.fits()[sweep.ranking().front()].fit;
            if (std::optional<Candidate> rest =
                    m_maker.salvage(best, m_build.settled, m_control.stop)) {
                m_build.candidates.push_back(std::move(*rest));
            }
        }
        for (Candidate& candidate : m_build.candidates) {
            if (sweep.isScaleLimited()) {
                candidate.warnings.push_back({BuildNote::ScaleLimited, {}});
            }
        }
    }

    /// Puts the continuation among the fresh candidates, and prefers it unless it is far behind.
    void offer(const Candidate& continued)
    {
        std::vector<Candidate>& candidates = m_build.candidates;
        if (!candidates.empty() && (continued.likeness < candidates.front().likeness - worthAJump ||
                                    continued.props > candidates.front().props + 1)) {
            return;
        }
        std::erase_if(candidates,
                      [&](const Candidate& other) { return other.level == continued.level; });
        candidates.resize(std::min<std::size_t>(candidates.size(), m_control.candidates - 1));
        const auto place = std::ranges::lower_bound(candidates, continued.likeness, std::greater{},
                                                    &Candidate::likeness);
        m_build.preferred = static_cast<int>(place - candidates.begin());
        candidates.insert(place, continued);
    }

    Build& m_build;
    CandidateMakerDef m_def;
    const blocks::BlockKit& m_kit;
    const BuildControl& m_control;
    CandidateMaker m_maker;
};

} // namespace

Build build(const sketch::Trace& trace, const physics::RuleSet& rules,
            const BuildSettings& settings, const PreviousBuild& previous,
            const BuildControl& control)
{
    Build result{.settled = masonry::settle(trace, {.mayHover = settings.props})};
    if (result.settled.pieces.empty()) {
        return {.failure = BuildFailure::NothingTraced};
    }
    const masonry::Blueprint ideal = idealised(result.settled);
    result.propped = masonry::addProps(ideal, masonry::PropPolicy::Unstable);
    const blocks::BlockKit kit(rules, {.excluded = settings.excludedBlocks,
                                       .composites = settings.composites,
                                       .widestRow = wholeSite(rules).width()});
    if (kit.families().empty()) {
        result.failure = BuildFailure::NoBlocksAllowed;
        return result;
    }

    HandEdits handEdits(previous, rules);
    const std::optional<PreviousBuild> raised =
        previous.level
            ? raisedOntoNewBase(*previous.level,
                                {trace, previous.memory, handEdits, kit, rules, settings},
                                control.stop)
            : std::nullopt;
    if (raised) {
        handEdits = HandEdits(*raised, rules);
    }
    const PreviousBuild& start = raised ? *raised : previous;
    CandidateSearch search(result, {trace, start, handEdits, rules, settings}, kit, control);
    if (!search.runAroundHandEdits()) {
        const masonry::Blueprint lean =
            settings.props ? masonry::addProps(ideal, masonry::PropPolicy::Unsupported).blueprint
                           : ideal;
        const std::vector<Box> drawn = result.settled.drawnBoxes();
        masonry::ScaleSweep sweep({.lean = lean,
                                   .propped = settings.props ? result.propped.blueprint : lean,
                                   .drawn = drawn,
                                   .kit = kit,
                                   .rules = rules,
                                   .settings = settings,
                                   .site = freeSite(handEdits.pinned(), rules)});
        search.run(sweep);
    }

    if (control.stop.stop_requested()) {
        return {.failure = BuildFailure::Stopped};
    }
    if (result.candidates.empty()) {
        result.failure = BuildFailure::NothingStands;
    }
    return result;
}

} // namespace topple::building
