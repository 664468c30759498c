#pragma once

#include "app/formats/io/xml_file.h"
#include "generator/building/building.h"
#include "sketch/drawing.h"

namespace topple::app {

/// The <Sketch> element of a project: all that is on the sheet.
class SketchElement {
    Q_DECLARE_TR_FUNCTIONS(SketchElement)

public:
    static constexpr int mostMarks = 50'000; ///< Strokes and all other marks together.
    static constexpr int mostPictures = 64;

    /// Whether the drawing is within those limits.
    [[nodiscard]] static bool canHold(const sketch::Drawing& drawing);

    /// Raises a FileError.
    [[nodiscard]] static sketch::Drawing read(const XmlFile& file, pugi::xml_node element);
    [[nodiscard]] static std::optional<building::SheetFrame> frameOf(const XmlFile& file,
                                                                     pugi::xml_node element);
    static void write(pugi::xml_node element, const sketch::Drawing& drawing,
                      const std::optional<building::SheetFrame>& frame);
};

} // namespace topple::app
