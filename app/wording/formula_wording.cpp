#include "app/wording/formula_wording.h"

namespace topple::app {

QString FormulaWording::of(const procedural::Refusal& refusal)
{
    using Kind = procedural::Refusal::Kind;
    constexpr int longestQuote = 40;
    const QString whole = QString::fromStdString(refusal.detail);
    const QString detail = whole.size() > longestQuote ? whole.left(longestQuote) + u'…' : whole;
    const QString advice = ' ' + tr("Use the rule set logic.");
    switch (refusal.kind) {
    case Kind::ExpectedVariable:
        return detail.isEmpty()
                   ? tr("The formula ends where a variable should follow.")
                   : tr("A variable, such as a or x1, is missing at \"%1\".").arg(detail);
    case Kind::ExpectedOperator:
        return detail.startsWith(')') || detail.startsWith(']')
                   ? tr("The bracket at \"%1\" closes nothing.").arg(detail)
                   : tr(R"(An "and" or an "or" is missing at "%1".)").arg(detail);
    case Kind::UnclosedBracket:
        return tr("The bracket at \"%1\" is not closed.").arg(detail);
    case Kind::NestedTooDeeply:
        return tr("The formula has too many brackets within brackets.");
    case Kind::NothingToDecide:
        return tr("A formula needs at least one variable and one clause.");
    case Kind::TooManyVariables:
        return tr("The formula has more variables than the limit of %1.")
            .arg(procedural::Formula::mostVariables);
    case Kind::TooManyClauses:
        return tr("The formula has more clauses than the limit of %1.")
            .arg(procedural::Formula::mostClauses);
    case Kind::TooManyLiterals:
        return tr("The clause %2 has more literals than the limit of %1.")
            .arg(procedural::Clause::mostLiterals)
            .arg(detail);
    case Kind::Unsatisfiable:
        return unsatisfiable();
    case Kind::PigsAreClauses:
        return tr("Each clause has one pig, which makes %1. That is outside the range of pigs.")
            .arg(detail);
    case Kind::GadgetForbidden:
        return tr("A logic level needs %1, which is forbidden.").arg(detail);
    case Kind::NoGadgetParts:
        return tr("These rules lack the parts of a logic level, such as true balls of the right "
                  "sizes.") +
               advice;
    case Kind::BreakableBalls:
        return tr("Under these rules the stone balls of a logic level could break.") + advice;
    case Kind::LeakyWalls:
        return tr("Under these rules a bird could get past the walls of a logic level.") + advice;
    case Kind::GadgetsFail:
        return tr("Under these rules the balls of a logic level do not get to their pigs.") +
               advice;
    default:
        return {};
    }
}

QString FormulaWording::verdictOn(const procedural::Formula& formula)
{
    return formula.isSatisfiable() ? tr("Solutions: %1 of %2")
                                         .arg(formula.solutions().size())
                                         .arg(formula.assignments().size())
                                   : tr("Cannot be satisfied");
}

QString FormulaWording::unsatisfiable()
{
    return tr("The formula cannot be satisfied, so its level cannot be won.");
}

std::string FormulaWording::forParsing(const QString& typed)
{
    return typed.normalized(QString::NormalizationForm_KC)
        .remove(QChar::ByteOrderMark)
        .simplified()
        .toStdString();
}

} // namespace topple::app
