#include "generator/layout/sheet_building.h"

#include "generator/layout/build_plan.h"
#include "generator/layout/land_building.h"
#include "generator/layout/neighbours.h"
#include "generator/layout/structure_building.h"

#include <algorithm>
#include <tuple>

namespace topple::layout {
namespace {

using building::Candidate;
using building::Need;

// In world units.
/// Less than this is a post or a fence, which gets no pigs while another structure has some.
constexpr double smallestDwelling = 1.2;
constexpr int pigsAmongOthers = 3;

/// Some area for any ink, a line included.
double bulkOf(const Job& job)
{
    return job.drawn.grown(smallestDwelling / 2).area();
}

class SheetBuilder {
public:
    SheetBuilder(const Sheet& sheet, const SheetReading& reading, const physics::RuleSet& rules,
                 const building::BuildSettings& settings, const building::BuildControl& control)
        : m_sheet(sheet), m_reading(reading), m_rules(rules), m_settings(settings),
          m_control(control), m_plan(planBuild(sheet, reading, rules))
    {
    }

    building::Build run(int focus)
    {

        std::ranges::stable_sort(m_plan.jobs, {}, [&](const Job& job) {
            return std::tuple(!traceOf(job).failure, job.isChanged,
                              !job.isChanged && job.id == focus, bulkOf(job));
        });
        if (m_plan.jobs.empty()) {
            return finished({.candidates = {compose(nullptr)}});
        }
        for (const Job& job : std::span(m_plan.jobs).first(m_plan.jobs.size() - 1)) {
            Variant variant = job.isChanged ? preferredOf(search(job, 1, false)) : kept(job);
            m_standing.push_back(std::move(variant.built));
            m_figures.push_back(std::move(variant.figures));
        }
        const Job& last = m_plan.jobs.back();
        Variants variants =
            last.isChanged ? search(last, m_control.candidates, true) : alternativesTo(last);
        building::Build build{.supports = std::move(variants.supports),
                              .preferred = variants.preferred,
                              .focus = last.id};
        for (const Variant& variant : variants.all) {
            build.candidates.push_back(compose(&variant));
        }
        return finished(std::move(build));
    }

private:
    static Variant preferredOf(Variants variants)
    {
        return std::move(variants.all[variants.preferred]);
    }

    [[nodiscard]] const sketch::Trace& traceOf(const Job& job) const
    {
        return *m_reading.groups[job.group].trace;
    }

    /// All that stands already.
    [[nodiscard]] std::vector<BuiltStructure> neighbours() const
    {
        std::vector<BuiltStructure> all = m_standing;
        all.push_back({.objects = m_plan.loose});
        return all;
    }

    [[nodiscard]] Variant kept(const Job& job) const
    {
        BuiltStructure built = job.former.front();
        built.shift({0, job.floor - built.structure.placement.lift});
        Candidate figures = figuresOf(built, traceOf(job), m_rules);
        return {std::move(built), std::move(figures)};
    }

    [[nodiscard]] StructureDef defOf(const Job& job) const
    {
        double bulkToCome = 0;
        for (const Job& later : std::span(&job, m_plan.jobs.data() + m_plan.jobs.size())) {
            bulkToCome += bulkOf(later);
        }
        building::BuildSettings settings = withStyle(m_settings, m_reading.groups[job.group].style);
        if (!m_reading.ink[job.group].land.empty() && settings.style == building::Style::Paper) {
            settings.style = building::Style::Auto;
        }
        return {traceOf(job),   m_sheet,
                m_rules,        withItsShare(settings, neighbours(), bulkOf(job) / bulkToCome),
                job.former,     job.floor,
                m_plan.lastPart};
    }

    void settle(Variant& variant, const Job& job) const
    {
        building::Structure& structure = variant.built.structure;
        structure.id = job.id;
        structure.ink = m_reading.ink[job.group].fingerprint;
        structure.style = m_reading.groups[job.group].style;
        int mostPigs = job.drawn.thickness() < smallestDwelling ? 0 : pigsAmongOthers;
        for (const BuiltStructure& former : job.former) {
            mostPigs = std::max(mostPigs, former.count(physics::ObjectKind::Pig));
        }
        fitIn(variant.built, neighbours(),
              m_settings.furnishing.pigs ? std::nullopt : std::optional(mostPigs), m_rules);
    }

    Variants search(const Job& job, int count, bool showsEarly)
    {
        building::BuildControl control = m_control;
        control.candidates = count;
        const auto showEarly = [&](Variant first) {
            settle(first, job);
            // A build that starts from this one must not take it for the last word.
            first.built.structure.need = Need::Refit;
            m_control.onEarlyResult({.candidates = {compose(&first)}, .focus = job.id});
        };
        Variants variants = buildStructure(defOf(job), control,
                                           showsEarly && m_control.onEarlyResult
                                               ? std::function<void(Variant)>(showEarly)
                                               : nullptr);
        m_failure = variants.failure ? variants.failure : m_failure;
        for (Variant& variant : variants.all) {
            settle(variant, job);
            for (const sketch::PartId part : variant.built.structure.parts) {
                m_plan.lastPart = std::max(m_plan.lastPart, part);
            }
        }
        // The continued build is often among the fresh ones again, a hair to one side.
        const Variant preferred = variants.all[variants.preferred];
        const auto isItsTwin = [&](const Variant& variant) {
            return looksAlike(variant, preferred);
        };
        const auto first = std::ranges::find_if(variants.all, isItsTwin);
        variants.preferred = static_cast<int>(first - variants.all.begin());
        *first = preferred;
        variants.all.erase(std::remove_if(first + 1, variants.all.end(), isItsTwin),
                           variants.all.end());
        return variants;
    }

    /// The structure as it is, which is preferred, among the other ways to build it.
    Variants alternativesTo(const Job& job)
    {
        const Variant present = kept(job);
        if (m_control.candidates == 1 || traceOf(job).failure ||
            !present.built.handEdits(m_rules).isEmpty()) {
            return {.all = {present}};
        }
        if (m_control.onEarlyResult) {
            m_control.onEarlyResult({.candidates = {compose(&present)}, .focus = job.id});
        }
        Variants variants = search(job, m_control.candidates, false);
        std::erase_if(variants.all,
                      [](const Variant& variant) { return variant.built.records.empty(); });
        auto twin = std::ranges::find_if(
            variants.all, [&](const Variant& variant) { return looksAlike(variant, present); });
        if (twin == variants.all.end()) {
            variants.all.resize(
                std::min<std::size_t>(variants.all.size(), m_control.candidates - 1));
            twin = variants.all.insert(variants.all.begin(), present);
        }
        twin->built = present.built;
        variants.preferred = static_cast<int>(twin - variants.all.begin());
        return variants;
    }

    [[nodiscard]] static bool looksAlike(const Variant& first, const Variant& second)
    {
        constexpr double sameResemblance = 0.01;
        return first.figures.style == second.figures.style &&
               first.built.count(physics::ObjectKind::Block) ==
                   second.built.count(physics::ObjectKind::Block) &&
               std::abs(first.figures.resemblance - second.figures.resemblance) < sameResemblance;
    }

    /// The whole level, with the figures of `focused` and the warnings of all.
    [[nodiscard]] Candidate compose(const Variant* focused) const
    {
        Candidate whole = focused != nullptr ? focused->figures : Candidate{.resemblance = 1};
        for (const Candidate& figures : m_figures) {
            std::ranges::copy(figures.warnings, std::back_inserter(whole.warnings));
            std::ranges::copy(figures.missedInk, std::back_inserter(whole.missedInk));
        }
        std::vector<BuiltStructure> structures = m_standing;
        if (focused != nullptr) {
            structures.push_back(focused->built);
        }
        // By age, so that an object keeps its place in the list whichever structure is rebuilt.
        std::ranges::sort(structures, {},
                          [](const BuiltStructure& built) { return built.structure.id; });
        whole.level = m_sheet.level;
        whole.level.objects.clear();
        whole.memory = {.parts = {.lastId = m_plan.lastPart}};
        for (std::size_t index = 0; index < m_plan.lands.size(); ++index) {
            BuiltStructure land = m_plan.lands[index];
            buildLand(land, m_reading.ink[index], structures, m_sheet.frame, m_rules);
            land.addTo(whole.level, whole.memory);
        }
        for (const BuiltStructure& built : structures) {
            built.addTo(whole.level, whole.memory);
        }
        std::ranges::copy(m_plan.loose, std::back_inserter(whole.level.objects));
        queueBirds(whole);
        return whole;
    }

    void queueBirds(Candidate& whole) const
    {
        if (std::ranges::is_permutation(whole.level.objects, m_sheet.level.objects)) {
            whole.level.objects = m_sheet.level.objects;
        } else if (!m_settings.bare) {
            furnishing::FurnishingDef def = building::furnishingOf(m_settings, m_rules);
            def.passes = {furnishing::Pass::Birds};
            whole.level =
                furnishing::furnish({whole.level, whole.memory.objects}, m_rules, def).level;
        }
    }

    [[nodiscard]] building::Build finished(building::Build build) const
    {
        if (m_control.stop.stop_requested()) {
            return {.failure = building::BuildFailure::Stopped};
        }
        if (build.candidates[build.preferred].memory.objects.empty()) {
            return {.failure = m_failure.value_or(building::BuildFailure::NothingTraced)};
        }
        return build;
    }

    const Sheet& m_sheet;
    const SheetReading& m_reading;
    const physics::RuleSet& m_rules;
    const building::BuildSettings& m_settings;
    const building::BuildControl& m_control;
    BuildPlan m_plan;
    std::vector<BuiltStructure> m_standing;
    std::vector<Candidate> m_figures; ///< By m_standing.

    std::optional<building::BuildFailure> m_failure;
};

} // namespace

building::Build buildSheet(const Sheet& sheet, const SheetReading& reading,
                           const physics::RuleSet& rules, const building::BuildSettings& settings,
                           int focus, const building::BuildControl& control)
{
    return SheetBuilder(sheet, reading, rules, settings, control).run(focus);
}

Candidate narrowedTo(int id, Candidate candidate, const physics::RuleSet& rules)
{
    const auto structure =
        std::ranges::find(candidate.memory.structures, id, &building::Structure::id);
    if (id != 0 && structure != candidate.memory.structures.end()) {
        BuiltStructure built =
            BuiltStructure::takenFrom(candidate.level, candidate.memory,
                                      Owners(candidate.level, candidate.memory, rules), *structure);
        built.shift({0, -built.structure.placement.lift});
        candidate.level.objects.clear();
        candidate.memory = {};
        built.addTo(candidate.level, candidate.memory);
    }
    return candidate;
}

} // namespace topple::layout
