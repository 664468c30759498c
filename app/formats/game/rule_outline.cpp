#include "app/formats/game/rule_outline.h"

#include "app/formats/game/rule_set_file.h"

namespace topple::app {

std::optional<physics::Polygon> RuleOutline::read(const XmlFile& file, pugi::xml_node shape,
                                                  NumberRange size)
{
    const std::vector<pugi::xml_node> elements = ringsIn(file, shape);
    if (elements.empty()) {
        return std::nullopt;
    }
    std::vector<physics::Outline> rings;
    rings.reserve(elements.size());
    for (const pugi::xml_node element : elements) {
        rings.push_back(cornersOf(file, element, size.most));
    }
    auto made = physics::makePolygon(std::move(rings));
    if (const auto* fault = std::get_if<physics::PolygonFault>(&made)) {
        file.fail(elements[fault->ring], causeOf(*fault));
    }
    physics::Polygon polygon = std::get<physics::Polygon>(std::move(made));
    const physics::Box bounds = physics::boundsOf(polygon.outline);
    if (bounds.thickness() < size.least || std::max(bounds.width(), bounds.height()) > size.most) {
        file.fail(
            elements.front(),
            tr("An outline must be from %1 to %2 wide and high.").arg(size.least).arg(size.most));
    }
    return polygon;
}

/// The outline comes first.
std::vector<pugi::xml_node> RuleOutline::ringsIn(const XmlFile& file, pugi::xml_node shape)
{
    const pugi::xml_node ruleSet =
        isSameName(shape.parent().name(), "RuleSet") ? shape.parent() : shape.parent().parent();
    const bool isEarlier =
        file.versionOf(ruleSet, RuleSetFile::formatVersion) < RuleSetFile::firstCorrectedVersion;
    std::vector<pugi::xml_node> rings;
    for (const pugi::xml_node child : shape.children()) {
        const bool isOutline = isSameName(child.name(), "Outline");
        if (child.type() != pugi::node_element) {
            continue;
        }
        if (!isEarlier && isSameName(child.name(), rings.empty() ? "Outline" : "Hole")) {
            rings.push_back(child);
        } else if (!isEarlier) {
            file.fail(child, tr("<%1> holds one <Outline>, then any <Hole> elements, and no more.")
                                 .arg(shape.name()));
        } else if (isOutline) {
            // Those versions pass over all else that a shape holds.
            file.fail(child, tr("An <Outline> needs a rule set of version %1 or later.")
                                 .arg(RuleSetFile::firstCorrectedVersion));
        }
    }
    return rings;
}

physics::Outline RuleOutline::cornersOf(const XmlFile& file, pugi::xml_node ring, double reach)
{
    const std::vector<double> numbers = file.numbers(ring, "points", {-reach, reach});
    if (numbers.empty() || numbers.size() % 2 != 0 ||
        ring.first_attribute() != ring.last_attribute()) {
        file.fail(ring, tr("<%1> takes only points: an x and a y for each corner, with spaces "
                           "between all numbers.")
                            .arg(ring.name()));
    }
    physics::Outline corners;
    for (std::size_t x = 0; x < numbers.size(); x += 2) {
        corners.push_back({numbers[x], numbers[x + 1]});
    }
    return corners;
}

QString RuleOutline::causeOf(const physics::PolygonFault& fault)
{
    using Kind = physics::PolygonFault::Kind;
    const QString corner = QString("(%1, %2)").arg(fault.place.x).arg(fault.place.y);
    switch (fault.kind) {
    case Kind::TooFewCorners:
        return tr("An outline or a hole needs at least three corners.");
    case Kind::TooManyCorners:
        return tr("A shape may have at most %1 corners, those of its holes included.")
            .arg(physics::Polygon::mostCorners);
    case Kind::CornersTooNear:
        return tr("The corner %1 is too near to another. Corners must be over %2 apart.")
            .arg(corner)
            .arg(physics::Polygon::weldDistance);
    case Kind::Crossing:
        return tr("The edge from the corner %1 crosses or touches another.").arg(corner);
    case Kind::HoleOutside:
        return tr("The hole with the corner %1 is outside the outline, or inside another hole.")
            .arg(corner);
    case Kind::NoArea:
        break;
    }
    return tr("The outline encloses next to no area.");
}

} // namespace topple::app
