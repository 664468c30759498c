#include "generator/procedural/quotes/typesetting.h"

#include "generator/procedural/pig_shelves.h"
#include "physics/world/body.h"

#include <ranges>
#include <sstream>

namespace topple::procedural {
namespace {

/// Between lines, for pigs and for birds to get in.
constexpr double leading = 1.2;
/// At each end of a line's platform, for a pig.
constexpr double overhang = 0.7;

} // namespace

std::string inCapitals(std::string_view text)
{
    std::istringstream words{std::string(text)};
    std::string capitals;
    for (std::string word; words >> word;) {
        capitals += (capitals.empty() ? "" : " ") + word;
    }
    for (char& character : capitals) {
        character = character >= 'a' && character <= 'z' ? static_cast<char>(character - 'a' + 'A')
                                                         : character;
    }
    return capitals;
}

std::optional<std::vector<std::string>>
breakIntoLines(const std::string& text, const BlockFont& font, const physics::RuleSet& rules)
{
    const double height = rules.layout.objectsTop - rules.world.groundY + leading;
    std::vector<std::string> lines;
    for (std::string_view rest = text; !rest.empty();) {
        std::size_t length = 0;
        while (length < rest.size() &&
               font.widthOf(rest.substr(0, length + 1)) <= rules.layout.objectsX.length()) {
            ++length;
        }
        if (length == 0 ||
            static_cast<double>(lines.size() + 1) * (font.height() + leading) > height) {
            return std::nullopt;
        }
        length = length < rest.size() ? std::min(length, rest.rfind(' ', length)) : length;
        lines.emplace_back(rest.substr(0, length));
        rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(' ', length)));
    }
    return lines;
}

void addFloor(physics::Level& level, Interval span, double height, const physics::RuleSet& rules)
{
    if (height > rules.world.groundY) {
        level.objects.push_back(
            physics::platformOver({span, {height - shelfThickness, height}}, rules));
    }
}

void writeLines(physics::Level& level, const std::vector<std::string>& lines, const BlockFont& font,
                const physics::RuleSet& rules, common::Random& random)
{
    double floor = rules.world.groundY;
    for (const std::string& line : std::views::reverse(lines)) {
        const Interval span = Interval::around(rules.layout.objectsX.centre(), font.widthOf(line));
        addFloor(level, span.grown(overhang), floor, rules);
        font.write(level, line, {span.low, floor}, random.pick(font.inks()));
        floor += font.height() + leading;
    }
}

} // namespace topple::procedural
