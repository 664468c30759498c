#include "app/formats/picture/svg/css_functions.h"

#include "app/formats/picture/svg/svg_text.h"

#include <algorithm>

namespace topple::app {
namespace {

/// Replaces the outermost calls only.
QString withCallsReplaced(const QString& css, const CssVariables& own, const CssVariables& shared)
{
    static const QRegularExpression call(R"(\b(var|light-dark)\()");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : call.globalMatch(css)) {
        if (match.capturedStart() < done) {
            continue;
        }
        const qsizetype open = match.capturedEnd();
        const qsizetype comma = findOutsideBrackets(css, open, u",)");
        const qsizetype close = findOutsideBrackets(css, comma, u")");
        const QString first = css.sliced(open, comma - open).trimmed();
        const QString fallback =
            close > comma ? css.sliced(comma + 1, close - comma - 1) : "inherit";
        result += QStringView(css).sliced(done, match.capturedStart() - done);
        result += match.captured(1) == "var"
                      ? own.value(first, shared.value(first, fallback.trimmed()))
                      : first;
        requireShortEnough(result.size());
        done = std::min(close + 1, css.size());
    }
    return result + css.sliced(done);
}

} // namespace

CssVariables cssVariablesIn(const QString& css)
{
    static const QRegularExpression definition(R"((?<![\w-])(--[\w-]++)\s*:([^;{}<>"]*))");
    CssVariables variables;
    if (css.contains("--")) {
        for (const QRegularExpressionMatch& match : definition.globalMatch(css)) {
            if (!variables.contains(match.captured(1))) {
                variables.insert(match.captured(1), match.captured(2).trimmed());
            }
        }
    }
    return variables;
}

QString withFunctionsResolved(QString css, const CssVariables& own, const CssVariables& shared)
{
    // A value may name further variables, or itself.
    constexpr int deepest = 8;
    for (int depth = 0; depth < deepest && (css.contains("var(") || css.contains("light-dark("));
         ++depth) {
        css = withCallsReplaced(css, own, shared);
    }
    return css;
}

qsizetype findOutsideBrackets(QStringView css, qsizetype from, QStringView stops)
{
    int depth = 0;
    for (qsizetype at = from; at < css.size(); ++at) {
        const QChar character = css[at];
        if (depth == 0 && stops.contains(character)) {
            return at;
        }
        if (character == '"' || character == '\'') {
            at = std::max(at, css.indexOf(character, at + 1));
        } else if (character == '(' || character == '{') {
            ++depth;
        } else if (character == ')' || character == '}') {
            depth = std::max(0, depth - 1);
        }
    }
    return css.size();
}

} // namespace topple::app
