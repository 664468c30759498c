#include "generator/building/candidate_maker.h"

#include "generator/building/drawn_materials.h"
#include "generator/building/model/model.h"
#include "generator/building/verification.h"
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
               return obstacle && physics::penetration(body->pieces(), obstacle->pieces()) > 0;
           });
}

std::size_t objectCountOf(const std::vector<Fit>& fits)
{
    std::size_t count = 0;
    for (const Fit& fit : fits) {
        count += fit.objects.size();
    }
    return count;
}

/// All of a candidate but its level and memory. Each fit counts by its number of objects.
Candidate appraised(const std::vector<Fit>& fits, const physics::RuleSet& rules)
{
    const auto total = static_cast<double>(objectCountOf(fits));
    const Box usual = usualSite(rules).grown(rules.world.skin);
    Box taken = usual;
    Candidate candidate{.style = fits.front().placement.style};
    for (const Fit& fit : fits) {
        const Appraisal appraisal = fit.appraise(fit);
        const double share = total > 0 ? static_cast<double>(fit.objects.size()) / total
                                       : 1 / static_cast<double>(fits.size());
        candidate.likeness += share * appraisal.likeness;
        candidate.similarity += share * appraisal.similarity;
        candidate.props += fit.propCount();
        std::ranges::copy(appraisal.warnings, std::back_inserter(candidate.warnings));
        taken = taken.hull(physics::hullOf(fit.boxes()).shifted(fit.placement.offset(rules)));
    }
    // Terrain may reach into the ground.
    if (taken.x != usual.x || taken.y.high > usual.y.high) {
        candidate.warnings.push_back({BuildNote::OutsideLayout, {}});
    }
    return candidate;
}

std::vector<Structure> placedBy(const std::vector<Fit>& fits, std::vector<Structure> structures)
{
    for (Structure& structure : structures) {
        const auto own = std::ranges::find_if(fits, [&](const Fit& fit) {
            return std::ranges::find_first_of(fit.parts, structure.parts) != fit.parts.end();
        });
        structure.placement = (own == fits.end() ? fits.front() : *own).placement;
    }
    return structures;
}

/// The material in whose pen all of a drawing is, if there is one.
const physics::Material* soleMaterialOf(std::span<const sketch::Part> parts,
                                        const physics::RuleSet& rules)
{
    const auto first = std::ranges::find_if(parts, &sketch::Part::isBuilt);
    const auto isOtherwise = [&](const sketch::Part& part) {
        return part.isBuilt() && part.pen != first->pen;
    };
    return first == parts.end() || std::ranges::any_of(parts, isOtherwise)
               ? nullptr
               : physics::findNamed(rules.materials, first->pen);
}

} // namespace

CandidateMaker::CandidateMaker(const CandidateMakerDef& def)
    : m_def(def), m_structures(findStructures(def.parts)), m_inkCheck(def.parts)
{
    for (const sketch::Part& part : def.parts) {
        m_parts[part.id] = &part;
    }
}

std::optional<Candidate> CandidateMaker::finish(const std::vector<Fit>& fits,
                                                const std::stop_token& stop) const
{
    const auto isSafe = [&](const Fit& fit) {
        const bool isMasonry = fit.placement.style == Style::Paper && !fit.needsFriction;
        return standsSafely(fit, m_def.rules) &&
               (isMasonry || standsWhenReloaded(fit, m_def.rules, stop));
    };
    std::vector<Fit> leaner;
    for (const Fit& fit : fits) {
        leaner.push_back(withoutNeedlessProps(fit, m_def.rules));
        // A fit that lost props has passed the test already.
        if (leaner.back().objects.size() == fit.objects.size() && !isSafe(fit)) {
            return std::nullopt;
        }
    }
    std::optional<Candidate> candidate = simulate(leaner, stop);
    if (!candidate && objectCountOf(leaner) < objectCountOf(fits) &&
        std::ranges::all_of(fits, isSafe)) {
        candidate = simulate(fits, stop);
    }
    return candidate;
}

std::optional<Candidate> CandidateMaker::salvage(std::vector<Fit> fits,
                                                 const std::stop_token& stop) const
{
    for (Fit& fit : fits) {
        fit = withoutMovingBlocks(std::move(fit), m_def.rules, stop);
    }
    return objectCountOf(fits) == 0 && m_def.handEdits.isEmpty() ? std::nullopt
                                                                 : simulate(fits, stop);
}

std::optional<Candidate> CandidateMaker::simulate(const std::vector<Fit>& fits,
                                                  const std::stop_token& stop) const
{
    Candidate candidate = assemble(fits);
    const physics::RuleSet& rules = m_def.rules;
    const auto restsAlone = [&](const Fit& fit) {
        return physics::isAtRest(levelOf(fit, rules), rules, stop);
    };
    // What the designer did may well not stand. That is theirs to see, and no fault of a fit.
    const bool hasHandEdits = !m_def.handEdits.isEmpty();
    if (hasHandEdits ? !std::ranges::all_of(fits, restsAlone)
                     : m_def.settings.bare && !physics::isAtRest(candidate.level, rules, stop)) {
        return std::nullopt;
    }
    if (m_def.settings.bare) {
        return candidate;
    }
    const furnishing::FurnishingDef def = furnishingFor(candidate.level);
    furnishing::BuiltLevel structure{candidate.level, candidate.memory.objects};
    std::ranges::copy(def.refused, std::back_inserter(structure.built));
    std::optional<furnishing::BuiltLevel> piece =
        furnishing::furnishAtRest(structure, rules, def, stop);
    if (!piece && hasHandEdits) {
        piece = furnishing::furnish(structure, rules, def);
    }
    if (!piece) {
        return std::nullopt;
    }
    candidate.level = std::move(piece->level);
    candidate.memory.objects = std::move(piece->built);
    return candidate;
}

Candidate CandidateMaker::assemble(const std::vector<Fit>& fits) const
{
    Candidate candidate = appraised(fits, m_def.rules);
    m_inkCheck.measure(fits, m_def.rules, candidate);
    candidate.memory = {m_def.previous.memory.parts, placedBy(fits, m_structures)};
    candidate.level = m_def.previous.level.value_or(physics::emptyLevel(m_def.rules));
    candidate.level.objects.clear();
    for (const Fit& fit : fits) {
        addObjects(fit, candidate);
    }
    std::ranges::copy(m_def.handEdits.pinned(), std::back_inserter(candidate.level.objects));
    for (const sketch::Part& part : m_def.parts) {
        // A stamp is an order, but a face is only read as one, and a bare level has blocks alone.
        const bool isWanted = part.ink.empty() || !m_def.settings.bare;
        if (isWanted &&
            (part.kind == sketch::PartKind::Pig || part.kind == sketch::PartKind::Tnt)) {
            addStamp(part, candidate);
        }
    }
    return candidate;
}

void CandidateMaker::addObjects(const Fit& fit, Candidate& candidate) const
{
    const physics::RuleSet& rules = m_def.rules;
    const std::map<sketch::PieceId, Box> hulls = fit.hullsByPiece();
    physics::Level inWorld = levelOf(fit, rules);
    const physics::Material* const propMaterial = soleMaterialOf(m_def.parts, rules);
    for (std::size_t index = 0; index < fit.objects.size(); ++index) {
        const PosedObject& posed = fit.objects[index];
        physics::LevelObject& object = inWorld.objects[index];
        const sketch::Part* part = posed.source.isNone() ? nullptr : m_parts.at(posed.source.part);
        const furnishing::BuiltObject record{
            part == nullptr ? furnishing::Role::Prop : furnishing::Role::Piece, posed.source,
            posed.bounds.shifted(fit.placement.offset(rules)),
            part != nullptr ? !part->pen.empty() || !part->swatches.empty()
                            : propMaterial != nullptr};
        if (m_def.handEdits.replaces(record)) {
            candidate.memory.objects.push_back(record);
            continue;
        }
        const bool isNew = std::ranges::none_of(m_def.previous.memory.objects,
                                                [&](const furnishing::BuiltObject& old) {
                                                    return survey::isSamePlace(old.box, record.box);
                                                });
        if (isNew && collidesWithAny(object, m_def.handEdits.pinned(), rules)) {
            candidate.warnings.push_back({BuildNote::PinnedInTheWay,
                                          SheetMapping(fit.placement, rules).toSheet(record.box)});
            continue;
        }
        if (part != nullptr && object.kind == physics::ObjectKind::Block) {
            object.material = materialFor(*part, posed, hulls, rules, m_def.settings.bare);
        } else if (propMaterial != nullptr && object.kind == physics::ObjectKind::Block) {
            object.material = propMaterial->name;
        }
        candidate.memory.objects.push_back(record);
        candidate.level.objects.push_back(std::move(object));
    }
}

void CandidateMaker::addStamp(const sketch::Part& stamp, Candidate& candidate) const
{
    furnishing::BuiltObject record{.role = furnishing::Role::Stamp, .source = {stamp.id}};
    if (m_def.handEdits.replaces(record)) {
        candidate.memory.objects.push_back(record);
        return;
    }
    const SheetMapping mapping(candidate.memory.placementOnSheet(stamp.bounds), m_def.rules);
    const Vec2 point = mapping.toWorld(
        {stamp.bounds.x + stamp.bounds.width / 2, stamp.bounds.y + stamp.bounds.height / 2});
    const physics::ObjectKind kind =
        stamp.kind == sketch::PartKind::Pig ? physics::ObjectKind::Pig : physics::ObjectKind::Tnt;
    if (furnishing::placeNear(candidate.level, kind, point, m_def.rules)) {
        record.box =
            survey::footprintOf(candidate.level.objects.back(), m_def.rules).value_or(Box{});
        candidate.memory.objects.push_back(record);
    } else {
        const Box around = Box{}.grown(m_def.rules.tnt.shape.width / 2).shifted(point);
        candidate.warnings.push_back({BuildNote::NoRoomForStamp, mapping.toSheet(around)});
    }
}

furnishing::FurnishingDef CandidateMaker::furnishingFor(const physics::Level& structure) const
{
    using physics::ObjectKind;
    const HandEdits& handEdits = m_def.handEdits;
    furnishing::FurnishingDef def = furnishingOf(m_def.settings, m_def.rules);
    def.hasOwnPigs = handEdits.includes(ObjectKind::Pig) || structure.count(ObjectKind::Pig) > 0;
    def.hasOwnTnt = handEdits.includes(ObjectKind::Tnt) || structure.count(ObjectKind::Tnt) > 0;
    const bool hasPigStamps =
        std::ranges::count(m_def.parts, sketch::PartKind::Pig, &sketch::Part::kind) > 0;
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
