#include "generator/building/build.h"

#include "generator/building/fitter_choice.h"
#include "generator/building/model/model.h"
#include "generator/building/raising.h"
#include "generator/building/shortlist.h"
#include "generator/building/sited_search.h"

#include <functional>

namespace topple::building {
namespace {

/// Blocks stay where they are unless a fresh start gains this much likeness, or half as much
/// resemblance.
constexpr double worthAJump = 0.06;
/// A drawing that has grown to this many times the size of the world is built afresh.
constexpr double largestRefit = 1.5;

bool isFarBehind(const Candidate& continued, const Candidate& fresh)
{
    if (continued.style != fresh.style) {
        return true;
    }
    if (continued.style == Style::Paper) {
        return continued.likeness < fresh.likeness - worthAJump ||
               continued.props > fresh.props + 1 ||
               continued.missedInk.size() > fresh.missedInk.size();
    }
    return continued.resemblance < fresh.resemblance - worthAJump / 2 ||
           continued.missedInk.size() > fresh.missedInk.size();
}

/// A size that was asked for may take all the room that there is.
Box siteFor(const CandidateMakerDef& def)
{
    return def.settings.siting.scale ? wholeSite(def.rules)
                                     : freeSite(def.handEdits.pinned(), def.rules);
}

/// Runs the stages from fits to candidates.
class CandidateSearch {
public:
    CandidateSearch(const Fitter& fitter, const CandidateMakerDef& def, const BuildControl& control)
        : m_fitter(fitter), m_def(def), m_control(control), m_maker(def),
          m_search(sited(fitter.search(def.parts, siteFor(def)), def.settings.siting,
                         builtBoundsOf(def.parts))),
          m_build{m_search->supports()}
    {
    }

    Build run()
    {
        if (!runAroundHandEdits()) {
            const std::optional<Candidate> continued = continueLastBuild();
            if (continued) {
                m_build.candidates = {*continued};
                publishEarly();
            }
            searchAfresh();
            if (continued) {
                offer(*continued);
            }
            keepChosenStyle();
        }
        return std::move(m_build);
    }

private:
    void publishEarly() const
    {
        if (m_control.onEarlyResult && !m_build.candidates.empty() &&
            !m_control.stop.stop_requested()) {
            m_control.onEarlyResult(m_build);
        }
    }

    /// Whether there is a last build, and the drawing still fits into the world at its scale.
    [[nodiscard]] bool canRefit() const
    {
        const Box site = wholeSite(m_def.rules);
        const auto fits = [&](const PlacedParts& placed) {
            const sketch::Rect bounds = builtBoundsOf(placed.parts);
            return bounds.width * placed.placement.scale.x < largestRefit * site.width() &&
                   bounds.height * placed.placement.scale.y < largestRefit * site.height();
        };
        return !m_def.previous.memory.isEmpty() &&
               std::ranges::all_of(groupByPlacement(m_def.parts, m_def.previous.memory), fits);
    }

    /// Each structure where it was, and as large.
    [[nodiscard]] std::vector<Fit> refitAll() const
    {
        const BuildMemory& memory = m_def.previous.memory;
        return common::mapInParallel(
            groupByPlacement(m_def.parts, memory), [&](const PlacedParts& placed) {
                return m_fitter.refit(placed, memory.objects, m_def.handEdits, m_control.stop);
            });
    }

    /// Returns whether that gave a level. At any other placement the edits would be out of place.
    bool runAroundHandEdits()
    {
        if (m_def.handEdits.isEmpty() || !canRefit()) {
            return false;
        }
        const std::vector<Fit> fits = refitAll();
        std::optional<Candidate> candidate = m_maker.finish(fits, m_control.stop);
        candidate = candidate ? candidate : m_maker.salvage(fits, m_control.stop);
        if (candidate) {
            m_build.candidates = {std::move(*candidate)};
        }
        return candidate.has_value();
    }

    [[nodiscard]] std::optional<Candidate> continueLastBuild() const
    {
        if (!m_def.handEdits.isEmpty() || !canRefit()) {
            return std::nullopt;
        }
        const std::vector<Fit> fits = refitAll();
        const auto isSound = [&](const Fit& fit) {
            return !fit.objects.empty() && fit.damagedPieces.empty() && m_search->isTolerable(fit);
        };
        return std::ranges::all_of(fits, isSound) ? m_maker.finish(fits, m_control.stop)
                                                  : std::nullopt;
    }

    void searchAfresh()
    {
        Shortlist shortlist(*m_search, m_maker);
        const int rounds = m_search->roundCount();
        for (int round = 0; round < rounds; ++round) {
            m_search->runRound(round, m_control.stop);
            if (m_control.onEarlyResult && m_build.candidates.empty() && round + 1 < rounds) {
                m_build.candidates = shortlist.best(1, m_control.stop);
                publishEarly();
            }
            if (m_control.onProgress) {
                m_control.onProgress((round + 1.0) / (rounds + 1));
            }
        }
        m_build.candidates = shortlist.best(m_control.candidates, m_control.stop);
        if (m_build.candidates.empty() && !m_search->fits().empty()) {
            const Fit& best = m_search->fits()[m_search->ranking().front()].fit;
            if (std::optional<Candidate> rest = m_maker.salvage({best}, m_control.stop)) {
                m_build.candidates.push_back(std::move(*rest));
            }
        }
        for (Candidate& candidate : m_build.candidates) {
            std::ranges::copy(m_search->warnings(), std::back_inserter(candidate.warnings));
        }
    }

    /// Puts the continuation among the fresh candidates, and prefers it unless it is far behind.
    void offer(const Candidate& continued)
    {
        std::vector<Candidate>& candidates = m_build.candidates;
        const auto rival = chosenStyle()
                               ? std::ranges::find(candidates, continued.style, &Candidate::style)
                               : candidates.begin();
        if (rival != candidates.end() && isFarBehind(continued, *rival)) {
            return;
        }
        if (const auto twin = std::ranges::find(candidates, continued.level, &Candidate::level);
            twin != candidates.end()) {
            *twin = continued;
            m_build.preferred = static_cast<int>(twin - candidates.begin());
            return;
        }
        candidates.resize(std::min<std::size_t>(candidates.size(), m_control.candidates - 1));
        const auto place = std::ranges::find_if(candidates, [&](const Candidate& other) {
            return other.style == continued.style && other.match() <= continued.match();
        });
        m_build.preferred = static_cast<int>(place - candidates.begin());
        candidates.insert(place, continued);
    }

    /// The style that the designer took from among the last candidates, unless the settings name
    /// one.
    [[nodiscard]] std::optional<Style> chosenStyle() const
    {
        const BuildMemory& memory = m_def.previous.memory;
        if (m_def.settings.style != Style::Auto || memory.isEmpty() ||
            !memory.structures.front().placement.isChosen) {
            return std::nullopt;
        }
        return memory.structures.front().placement.style;
    }

    /// Marks the candidates that only the designer can have chosen, and prefers the former choice.
    void keepChosenStyle()
    {
        std::vector<Candidate>& candidates = m_build.candidates;
        for (Candidate& candidate : candidates) {
            for (Structure& structure : candidate.memory.structures) {
                structure.placement.isChosen =
                    candidate.style != candidates.front().style || candidate.style == chosenStyle();
            }
        }
        const auto chosen = std::ranges::find_if(candidates, [&](const Candidate& candidate) {
            return candidate.style == chosenStyle();
        });
        if (chosen != candidates.end() && candidates[m_build.preferred].style != chosen->style) {
            m_build.preferred = static_cast<int>(chosen - candidates.begin());
        }
    }

    const Fitter& m_fitter;
    CandidateMakerDef m_def;
    const BuildControl& m_control;
    CandidateMaker m_maker;
    std::unique_ptr<FitSearch> m_search;
    Build m_build;
};

} // namespace

Build build(const sketch::Trace& trace, const physics::RuleSet& rules,
            const BuildSettings& settings, const PreviousBuild& previous,
            const BuildControl& control)
{
    if (std::ranges::none_of(trace.parts, &sketch::Part::isBuilt)) {
        return {.failure = BuildFailure::NothingTraced};
    }
    const std::unique_ptr<Fitter> fitter =
        fitterFor(trace.parts, rules, settings, control.candidates > 1);
    if (!fitter) {
        return {.failure = BuildFailure::NoBlocksAllowed};
    }
    return buildWith(*fitter, trace, rules, settings, previous, control);
}

Build buildWith(const Fitter& fitter, const sketch::Trace& trace, const physics::RuleSet& rules,
                const BuildSettings& settings, PreviousBuild previous, const BuildControl& control)
{
    std::vector<sketch::Part> parts = trace.parts;
    previous.memory.follow(parts);
    if (!HandEdits(previous, rules).isEmpty()) {
        for (const PlacedParts& placed : groupByPlacement(parts, previous.memory)) {
            raiseOntoNewBase(previous, placed, fitter, rules, control.stop);
        }
    }
    const HandEdits handEdits(previous, rules);
    Build result =
        CandidateSearch(fitter, {parts, previous, handEdits, rules, settings}, control).run();
    if (control.stop.stop_requested()) {
        return {.failure = BuildFailure::Stopped};
    }
    if (result.candidates.empty()) {
        result.failure = BuildFailure::NothingStands;
    }
    return result;
}

} // namespace topple::building
