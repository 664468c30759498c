#pragma once

#include "app/formats/io/xml_file.h"
#include "physics/world/level.h"

namespace topple::app {

// The game knows no groups, so Topple's own files keep them in a <Groups> beside the <Level>.

/// Appends nothing for a level without groups.
void appendGroups(pugi::xml_node parent, const physics::Level& level);
void readGroups(const XmlFile& file, pugi::xml_node parent, physics::Level& level);

} // namespace topple::app
