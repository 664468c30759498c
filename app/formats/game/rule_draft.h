#pragma once

#include "app/formats/io/xml_file.h"
#include "physics/world/rule_set.h"

namespace topple::app {

/// A rule set while one file after another amends it.
struct RuleDraft : physics::RuleSet {
    /// By name, since a later file may replace the lists of birds and materials.
    std::map<std::pair<std::string, std::string>, double> factorsByBirdAndMaterial;

    /// Takes over what the <RuleSet> element gives. Raises a FileError.
    void amend(const XmlFile& file, pugi::xml_node root);
    /// The same for its elements of one name alone.
    void amendWith(std::string_view element, const XmlFile& file, pugi::xml_node root);
    [[nodiscard]] physics::RuleSet finished() const;
};

} // namespace topple::app
