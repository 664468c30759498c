#pragma once

#include "app/formats/io/xml_file.h"
#include "sketch/picture.h"

#include <span>

namespace topple::app {

/// A <Picture> in a project's sketch. Of pictures that share a photo, only the first holds it.
class PictureElement {
    Q_DECLARE_TR_FUNCTIONS(PictureElement)

public:
    /// A photo that is ready to be saved, framed as it seems to need. It takes some time.
    [[nodiscard]] static sketch::Picture prepared(sketch::Photo photo);

    /// Raises a FileError.
    [[nodiscard]] static sketch::Picture read(const XmlFile& file, pugi::xml_node element,
                                              std::span<const sketch::Picture> earlier);
    static void write(pugi::xml_node element, const sketch::Picture& picture,
                      std::span<const sketch::Picture> earlier);
};

} // namespace topple::app
