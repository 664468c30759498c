#pragma once

#include "app/formats/io/xml_file.h"
#include "physics/world/polygon.h"

namespace topple::app {

/// Reads the <Outline> and <Hole> elements that give a shape of a rule set its true collider.
class RuleOutline {
    Q_DECLARE_TR_FUNCTIONS(RuleOutline)

public:
    /// Nothing if `shape` holds no such element. Raises a FileError at the ring that is at fault.
    [[nodiscard]] static std::optional<physics::Polygon>
    read(const XmlFile& file, pugi::xml_node shape, NumberRange size);

private:
    [[nodiscard]] static std::vector<pugi::xml_node> ringsIn(const XmlFile& file,
                                                             pugi::xml_node shape);
    [[nodiscard]] static physics::Outline cornersOf(const XmlFile& file, pugi::xml_node ring,
                                                    double reach);
    [[nodiscard]] static QString causeOf(const physics::PolygonFault& fault);
};

} // namespace topple::app
