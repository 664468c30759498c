#pragma once

#include "app/formats/io/xml_file.h"
#include "generator/building/building.h"

namespace topple::app {

/// The children of a project's <Build>: how its level came from its sketch.
class BuildElement {
    Q_DECLARE_TR_FUNCTIONS(BuildElement)

public:
    /// `version` and `drawing` are those of the project. Any fault raises a FileError.
    [[nodiscard]] static building::BuildMemory read(const XmlFile& file, pugi::xml_node element,
                                                    int version, const sketch::Drawing& drawing);
    static void write(pugi::xml_node element, const building::BuildMemory& memory);
};

} // namespace topple::app
