#include "generator/procedural/logic/logic_method.h"

#include "generator/procedural/logic/formula_text.h"
#include "generator/procedural/logic/gadgets.h"
#include "generator/procedural/logic/logic_level.h"
#include "generator/procedural/logic/logic_rules.h"

namespace topple::procedural {
namespace {

// The paper's example has three variables and four clauses.
constexpr Parameter variablesParameter =
    Parameter::whole("variables", 4, 3, 2, Formula::mostVariables);
constexpr Parameter clausesParameter = Parameter::whole("clauses", 6, 4, 1, Formula::mostClauses);
constexpr std::array logicParameters{Parameter{"expression", Parameter::Kind::Formula},
                                     variablesParameter, clausesParameter};

/// Nothing if the method is to draw one.
std::optional<std::variant<Formula, Refusal>> givenFormulaOf(const Request& request)
{
    if (request.formula) {
        return *request.formula;
    }
    return request.values.text.empty() ? std::nullopt
                                       : std::optional(parseFormula(request.values.text));
}

std::ptrdiff_t repeatedClausesIn(const Formula& formula)
{
    return std::ranges::count_if(formula.clauses, [&](const Clause& clause) {
        return std::ranges::count(formula.clauses, clause) > 1;
    });
}

/// Most small formulas hold under most assignments. So this takes, of several that can be
/// satisfied and repeat least, the one with the fewest solutions.
std::optional<Formula> drawPuzzle(const Request& request, common::Random& random)
{
    constexpr int draws = 40;
    const CountRange pigs = request.pigRange();
    const int clauses = std::clamp(request.values.whole(clausesParameter), pigs.least, pigs.most);
    std::optional<Formula> hardest;
    std::pair<std::ptrdiff_t, std::size_t> fewest;
    for (int draw = 0; draw < draws; ++draw) {
        Formula formula = drawFormula(request.values.whole(variablesParameter), clauses, 2, random);
        const std::size_t solutions = formula.solutions().size();
        if (const std::pair counts(repeatedClausesIn(formula), solutions);
            solutions > 0 && (!hardest || counts < fewest)) {
            hardest = std::move(formula);
            fewest = counts;
        }
    }
    return hardest;
}

std::optional<Draft> draftLogic(const Request& request, common::Random& random)
{
    const auto given = givenFormulaOf(request);
    if (given && std::holds_alternative<Refusal>(*given)) {
        return std::nullopt;
    }
    const std::optional<Formula> formula =
        given ? std::get<Formula>(*given) : drawPuzzle(request, random);
    if (!formula) {
        return std::nullopt;
    }
    Draft draft{.level = logicLevelOf(*formula, request.rules),
                .isFinished = true,
                .note = {.formula = formula}};
    if (const std::vector<Assignment> solutions = formula->solutions(); !solutions.empty()) {
        const auto shots = shotsThatAssign(solutions.front(), *formula, request.rules);
        if (!shots) {
            return std::nullopt;
        }
        draft.solution = *shots;
    }
    return draft;
}

std::optional<Refusal> refusalOfLogic(const Request& request)
{
    int variables = request.values.whole(variablesParameter);
    if (const auto given = givenFormulaOf(request)) {
        if (const auto* fault = std::get_if<Refusal>(&*given)) {
            return *fault;
        }
        const auto& formula = std::get<Formula>(*given);
        if (!request.pigRange().contains(static_cast<int>(formula.clauses.size()))) {
            return Refusal{Refusal::Kind::PigsAreClauses, std::to_string(formula.clauses.size())};
        }
        if (request.verifies && !formula.isSatisfiable()) {
            return Refusal{Refusal::Kind::Unsatisfiable};
        }
        variables = static_cast<int>(formula.variables.size());
    }
    if (request.pigRange().least > Formula::mostClauses) {
        return Refusal{Refusal::Kind::TooManyPigs, std::to_string(Formula::mostClauses)};
    }
    for (const gadgets::Part& part : gadgets::parts) {
        if (!request.palette.allows(part.material, part.type)) {
            return Refusal{Refusal::Kind::GadgetForbidden,
                           std::string(part.material) + ' ' + part.type};
        }
    }
    const std::optional<Refusal::Kind> fault = whyGadgetsFail(variables, request.rules);
    return fault ? std::optional(Refusal{*fault}) : std::nullopt;
}

} // namespace

Method logicMethod()
{
    return {.name = "logic",
            .parameters = logicParameters,
            .usualPigs = {1, Formula::mostClauses},
            .draft = draftLogic,
            .refusal = refusalOfLogic,
            .preferredRules = "logic"};
}

} // namespace topple::procedural
