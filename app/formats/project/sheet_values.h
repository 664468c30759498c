#pragma once

#include "app/formats/io/xml_file.h"
#include "sketch/stroke.h"

#include <optional>
#include <span>

namespace topple::app {

/// Points and strokes of the sheet, as the elements of a project hold them.
class SheetValues {
    Q_DECLARE_TR_FUNCTIONS(SheetValues)

public:
    /// Exactly `count` points; with a count of 0, any number from one up.
    [[nodiscard]] static std::vector<sketch::Point>
    points(const XmlFile& file, pugi::xml_node element, const char* attribute, std::size_t count);
    /// It is stored as x, y, width and height. Nothing if the attribute is absent.
    [[nodiscard]] static std::optional<sketch::Rect>
    rect(const XmlFile& file, pugi::xml_node element, const char* attribute);
    [[nodiscard]] static sketch::Stroke stroke(const XmlFile& file, pugi::xml_node element);

    static void setPoints(pugi::xml_node element, const char* attribute,
                          std::span<const sketch::Point> points);
    static void setRect(pugi::xml_node element, const char* attribute,
                        const std::optional<sketch::Rect>& rect);
    static void appendStrokes(pugi::xml_node parent, const char* name,
                              std::span<const sketch::Stroke> strokes);
};

} // namespace topple::app
