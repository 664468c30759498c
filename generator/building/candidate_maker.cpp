#include "generator/building/candidate_maker.h"

#include "generator/building/masonry/masonry.h"
#include "generator/building/model/model.h"
#include "generator/furnishing/furnishing.h"
#include "generator/survey/survey.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"

namespace topple::building {
namespace {

bool collidesWithAny(const physics::LevelObject& object,
                     const std::vector<physics::LevelObject>& others, const physics::RuleSet& rules)
{
    const std::optional<physics::Body> body = physics::bodyOf(object, rules);
    return body && std::ranges::any_of(others, [&](const physics::LevelObject& other) {
               const std::optional<physics::Body> obstacle = physics::bodyOf(other, rules);
               return obstacle && physics::penetration(body->outline(), obstacle->outline()) > 0;
           });
}

} // namespace

std::optional<Candidate> CandidateMaker::finish(const masonry::Fit& fit,
                                                const masonry::Blueprint& settled,
                                                const std::stop_token& stop) const
{
    if (const masonry::Fit leaner = masonry::withoutNeedlessProps(fit, m_def.rules);
        leaner.blocks.size() < fit.blocks.size()) {
        if (std::optional<Candidate> candidate = simulate(leaner, settled, stop)) {
            return candidate;
        }
    }
    return standsSafely(fit, m_def.rules) ? simulate(fit, settled, stop) : std::nullopt;
}

std::optional<Candidate> CandidateMaker::salvage(const masonry::Fit& fit,
                                                 const masonry::Blueprint& settled,
                                                 const std::stop_token& stop) const
{
    const masonry::Fit rest = masonry::withoutMovingBlocks(fit, m_def.rules, stop);
    return rest.blocks.empty() && m_def.handEdits.isEmpty() ? std::nullopt
                                                            : simulate(rest, settled, stop);
}

std::optional<Candidate> CandidateMaker::simulate(const masonry::Fit& fit,
                                                  const masonry::Blueprint& settled,
                                                  const std::stop_token& stop) const
{
    Candidate candidate = assemble(fit, settled);
    const physics::RuleSet& rules = m_def.rules;
    // What the designer did may well not stand. That is theirs to see, and no fault of the fit.
    const bool hasHandEdits = !m_def.handEdits.isEmpty();
    if ((hasHandEdits || m_def.settings.bare) &&
        !physics::isAtRest(hasHandEdits ? masonry::levelOf(fit, rules) : candidate.level, rules,
                           stop)) {
        return std::nullopt;
    }
    if (m_def.settings.bare) {
        return candidate;
    }
    const furnishing::FurnishingDef def = furnishingFor(candidate.level);
    furnishing::BuiltLevel blueprint{candidate.level, candidate.memory.objects};
    std::ranges::copy(def.refused, std::back_inserter(blueprint.built));
    std::optional<furnishing::BuiltLevel> piece =
        furnishing::furnishAtRest(blueprint, rules, def, stop);
    if (!piece && hasHandEdits) {
        piece = furnishing::furnish(blueprint, rules, def);
    }
    if (!piece) {
        return std::nullopt;
    }
    candidate.level = std::move(piece->level);
    candidate.memory.objects = std::move(piece->built);
    return candidate;
}

Candidate CandidateMaker::assemble(const masonry::Fit& fit, const masonry::Blueprint& settled) const
{
    const physics::RuleSet& rules = m_def.rules;
    Candidate candidate = masonry::describe(fit, settled, rules);
    candidate.level = m_def.previous.level.value_or(physics::emptyLevel(rules));
    candidate.level.objects.clear();

    const physics::Level built = masonry::levelOf(fit, rules);
    const std::vector<furnishing::BuiltObject>& before = m_def.previous.memory.objects;
    const std::vector<std::string> materials =
        chooseMaterials(fit, settled, rules, m_def.settings.bare);
    std::vector<furnishing::BuiltObject> remembered;
    for (std::size_t index = 0; index < fit.blocks.size(); ++index) {
        physics::LevelObject object = built.objects[index];
        const furnishing::BuiltObject& record = candidate.memory.objects[index];
        const bool isNew = std::ranges::none_of(before, [&](const furnishing::BuiltObject& old) {
            return survey::isSamePlace(old.box, record.box);
        });
        if (m_def.handEdits.replaces(record)) {
            remembered.push_back(record);
            continue;
        }
        if (isNew && collidesWithAny(object, m_def.handEdits.pinned(), rules)) {
            candidate.warnings.push_back(
                {BuildNote::PinnedInTheWay,
                 SheetMapping(candidate.memory, rules).toSheet(record.box)});
            continue;
        }
        if (object.kind == physics::ObjectKind::Block) {
            object.material = materials[index];
        }
        remembered.push_back(record);
        candidate.level.objects.push_back(std::move(object));
    }
    candidate.memory.objects = std::move(remembered);
    std::ranges::copy(m_def.handEdits.pinned(), std::back_inserter(candidate.level.objects));
    honourStamps(candidate);
    return candidate;
}

void CandidateMaker::honourStamps(Candidate& candidate) const
{
    const SheetMapping mapping(candidate.memory, m_def.rules);
    for (const sketch::Stamp& stamp : m_def.trace.stamps) {
        furnishing::BuiltObject record{.role = furnishing::Role::Stamp,
                                       .source = {stamp.at.x, stamp.at.y, 0, 0}};
        if (m_def.handEdits.replaces(record)) {
            candidate.memory.objects.push_back(record);
            continue;
        }
        const physics::ObjectKind kind = stamp.kind == sketch::StampKind::Pig
                                             ? physics::ObjectKind::Pig
                                             : physics::ObjectKind::Tnt;
        if (furnishing::placeNear(candidate.level, kind, mapping.toWorld(stamp.at), m_def.rules)) {
            record.box =
                survey::footprintOf(candidate.level.objects.back(), m_def.rules).value_or(Box{});
            candidate.memory.objects.push_back(record);
        } else {
            const Box around =
                Box{}.grown(m_def.rules.tnt.shape.width / 2).shifted(mapping.toWorld(stamp.at));
            candidate.warnings.push_back({BuildNote::NoRoomForStamp, mapping.toSheet(around)});
        }
    }
}

furnishing::FurnishingDef CandidateMaker::furnishingFor(const physics::Level& blueprint) const
{
    using physics::ObjectKind;
    const HandEdits& handEdits = m_def.handEdits;
    furnishing::FurnishingDef def = furnishingOf(m_def.settings, m_def.rules);
    def.hasOwnPigs = handEdits.includes(ObjectKind::Pig) || blueprint.count(ObjectKind::Pig) > 0;
    def.hasOwnTnt = handEdits.includes(ObjectKind::Tnt) || blueprint.count(ObjectKind::Tnt) > 0;
    const bool hasPigStamps =
        std::ranges::count(m_def.trace.stamps, sketch::StampKind::Pig, &sketch::Stamp::kind) > 0;
    for (const furnishing::BuiltObject& built : m_def.previous.memory.objects) {
        if (built.role < furnishing::Role::Pig) {
            continue;
        }
        if (std::ranges::count(handEdits.takenOver(), built) > 0) {
            def.refused.push_back(built);
        } else if (built.role != furnishing::Role::Pig || !hasPigStamps || def.settings.pigs) {
            def.former.push_back(built);
        }
    }
    return def;
}

} // namespace topple::building
