#include "generator/procedural/quotes/quotes_method.h"

#include "generator/furnishing/furnishing.h"
#include "generator/procedural/pig_shelves.h"
#include "generator/procedural/quotes/dominoes.h"
#include "generator/procedural/quotes/phrases.h"
#include "generator/procedural/quotes/typesetting.h"
#include "generator/procedural/tree_search.h"

#include <sstream>

namespace topple::procedural {
namespace {

enum class Style : std::uint8_t { Any, Quote, Formula, Dominoes };
constexpr std::array styleNames{"any", "quote", "formula", "dominoes"};
constexpr auto styleParameter = Parameter::choice("style", styleNames);
constexpr std::array quotesParameters{Parameter{"text", Parameter::Kind::Text},
                                      styleParameter,
                                      iterationsParameter,
                                      explorationParameter,
                                      birdRuleParameter,
                                      searchParameter};

/// In the largest font that keeps its words whole, or else in the smallest.
std::optional<physics::Level> quoteOf(const std::string& text, const std::vector<BlockFont>& fonts,
                                      const physics::RuleSet& rules, common::Random& random)
{
    for (auto font = fonts.rbegin(); font != fonts.rend(); ++font) {
        const std::optional<std::vector<std::string>> lines = breakIntoLines(text, *font, rules);
        std::string joined;
        for (const std::string& line : lines.value_or(std::vector<std::string>())) {
            joined += (joined.empty() ? "" : " ") + line;
        }
        if (lines && (joined == text || font + 1 == fonts.rend())) {
            physics::Level level = physics::emptyLevel(rules);
            writeLines(level, *lines, *font, rules, random);
            return level;
        }
    }
    return std::nullopt;
}

/// A sum without its answer.
std::string sumFor(int answer, common::Random& random)
{
    const auto sum = [](int left, char sign, int right) {
        return std::to_string(left) + sign + std::to_string(right) + '=';
    };
    const int other = random.whole(2, 9);
    const int part = random.whole(0, answer);
    std::vector sums{sum(part, '+', answer - part), sum(answer + other, '-', other),
                     sum(answer * other, '/', other)};
    for (int factor = 2; factor < answer; ++factor) {
        if (answer % factor == 0) {
            sums.push_back(sum(factor, '*', answer / factor));
        }
    }
    return random.pick(sums);
}

std::optional<physics::Level> formulaOf(int pigs, const std::vector<BlockFont>& fonts,
                                        const physics::RuleSet& rules, common::Random& random)
{
    constexpr double gap = 0.5;
    const std::string sum = sumFor(pigs, random);
    const int pigsPerRow = std::max(static_cast<int>(std::ceil(std::sqrt(pigs))), (pigs + 3) / 4);
    const double answerWidth = gap + shelfLengthFor(pigsPerRow, rules);
    const auto font = std::ranges::find_if(fonts.rbegin(), fonts.rend(), [&](const BlockFont& it) {
        return it.widthOf(sum) + answerWidth <= rules.layout.objectsX.length() + 1;
    });
    if (font == fonts.rend()) {
        return std::nullopt;
    }
    physics::Level level = physics::emptyLevel(rules);
    const Interval span =
        Interval::around(rules.layout.objectsX.centre(), font->widthOf(sum) + answerWidth);
    Vec2 corner{span.high - answerWidth + gap,
                rules.world.groundY + (random.chance(0.5) ? 0 : random.between(0.8, 1.8))};
    addFloor(level, {span.low - 0.2, span.high - answerWidth + 0.2}, corner.y, rules);
    font->write(level, sum, {span.low, corner.y}, random.pick(font->inks()));
    for (int left = pigs; left > 0; left -= pigsPerRow) {
        addPigShelf(level, corner, std::min(left, pigsPerRow), rules);
        corner.y += 2 * furnishing::lightestPig(rules).shape.height + shelfThickness;
    }
    return level;
}

std::optional<Draft> draftQuotes(const Request& request, common::Random& random)
{
    const physics::RuleSet& rules = request.rules;
    const std::vector<BlockFont> fonts = BlockFont::all(rules, request.palette);
    const std::string own = inCapitals(request.values.text);
    const int pigs = request.pigRange().draw(random);
    auto style = request.values.choice<Style>(styleParameter);
    if (style == Style::Any) {
        style = own.empty() ? static_cast<Style>(random.whole(1, 3)) : Style::Quote;
    }
    std::optional<physics::Level> level;
    if (style == Style::Dominoes) {
        level = wordsWithDominoes(request, fonts.front(), random);
    } else if (style == Style::Formula && own.empty()) {
        level = formulaOf(pigs, fonts, rules, random);
    } else {
        level = quoteOf(own.empty() ? random.pick(sayings) : own, fonts, rules, random);
    }
    if (!level) {
        return std::nullopt;
    }
    const bool isAsEntered = request.values.choice<BirdRule>(birdRuleParameter) == BirdRule::Entry;
    // Other materials would blur the letters.
    return Draft{*level,
                 {.pigs = pigs,
                  .tnt = 0,
                  .birds = isAsEntered ? std::optional(pigs + 1) : std::nullopt,
                  .hardening = false}};
}

std::optional<Refusal> objectToQuotes(const Request& request)
{
    const std::vector<BlockFont> fonts = BlockFont::all(request.rules, request.palette);
    const std::string text = inCapitals(request.values.text);
    if (fonts.empty()) {
        return Refusal{Refusal::Kind::NoContrast};
    }
    if (const auto unknown = std::ranges::find_if_not(text, BlockFont::has);
        unknown != text.end()) {
        const auto isContinuation = [](char byte) {
            return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
        };
        return Refusal{Refusal::Kind::UnknownCharacter,
                       {unknown, std::find_if_not(unknown + 1, text.end(), isContinuation)}};
    }
    bool fits = breakIntoLines(text, fonts.front(), request.rules).has_value();
    if (request.values.choice<Style>(styleParameter) == Style::Dominoes) {
        std::istringstream words(text);
        int count = 0;
        for (std::string word; words >> word;) {
            fits = fits && ++count <= 3 && fitsAQuarter(word, fonts.front(), request.rules);
        }
    }
    return fits ? std::nullopt : std::optional(Refusal{Refusal::Kind::TextTooLong});
}

} // namespace

Method quotesMethod()
{
    return {.name = "quotes",
            .parameters = quotesParameters,
            .usualPigs = {4, 8},
            .draft = draftQuotes,
            .refusal = objectToQuotes,
            .isFitnessMaximised = true};
}

} // namespace topple::procedural
