#include "app/formats/project/sheet_values.h"

#include "app/formats/project/project_names.h"

namespace topple::app {

std::vector<sketch::Point> SheetValues::points(const XmlFile& file, pugi::xml_node element,
                                               const char* attribute, std::size_t count)
{
    const std::vector<double> numbers = file.numbers(element, attribute, onSheet);
    if (numbers.empty() || numbers.size() % 2 != 0 || (count > 0 && numbers.size() != 2 * count)) {
        file.fail(element, tr("%1 has the wrong count of numbers.").arg(attribute));
    }
    std::vector<sketch::Point> read;
    for (std::size_t index = 0; index < numbers.size(); index += 2) {
        read.push_back({numbers[index], numbers[index + 1]});
    }
    return read;
}

std::optional<sketch::Rect> SheetValues::rect(const XmlFile& file, pugi::xml_node element,
                                              const char* attribute)
{
    if (textOf(element, attribute).empty()) {
        return std::nullopt;
    }
    const std::vector<sketch::Point> pair = points(file, element, attribute, 2);
    return sketch::Rect{pair[0].x, pair[0].y, std::abs(pair[1].x), std::abs(pair[1].y)};
}

sketch::Stroke SheetValues::stroke(const XmlFile& file, pugi::xml_node element)
{
    return {points(file, element, "points", 0), file.number(element, "width", {1e-3, 1e5}),
            textOf(element, "pen")};
}

void SheetValues::setPoints(pugi::xml_node element, const char* attribute,
                            std::span<const sketch::Point> points)
{
    std::vector<double> numbers;
    for (const sketch::Point point : points) {
        numbers.insert(numbers.end(), {point.x, point.y});
    }
    setNumbers(element, attribute, numbers);
}

void SheetValues::setRect(pugi::xml_node element, const char* attribute,
                          const std::optional<sketch::Rect>& rect)
{
    if (rect) {
        setNumbers(element, attribute, {rect->x, rect->y, rect->width, rect->height});
    }
}

void SheetValues::appendStrokes(pugi::xml_node parent, const char* name,
                                std::span<const sketch::Stroke> strokes)
{
    for (const sketch::Stroke& line : strokes) {
        const pugi::xml_node element = parent.append_child(name);
        setNumber(element, "width", line.width);
        if (!line.pen.empty()) {
            setText(element, "pen", line.pen);
        }
        setPoints(element, "points", line.points);
    }
}

} // namespace topple::app
