#include "app/formats/picture/svg/style_packer.h"

#include "app/formats/picture/svg/css_functions.h"
#include "app/formats/picture/svg/svg_text.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace topple::app {
namespace {

/// A match has the link, in whichever quotes, as its first capture.
const QString urlPattern = R"re(url\(\s*(?|"([^"]*+)"|'([^']*+)'|([^)]*+))\s*\))re";

QString withoutComments(const QString& css)
{
    static const QRegularExpression comment(R"(/\*.*?\*/|<!--|-->)",
                                            QRegularExpression::DotMatchesEverythingOption);
    return QString(css).remove(comment);
}

} // namespace

StylePacker::StylePacker(LinkedFiles& files, PackLink packLink)
    : m_files(files), m_packLink(std::move(packLink))
{
}

QString StylePacker::sheet(const QString& css, const QString& from)
{
    constexpr int deepest = 16;
    const QScopedValueRollback nesting(m_depth, m_depth + 1);
    if (m_depth > deepest) {
        throw PictureFault(PictureFault::Cause::TooIntricate);
    }
    const QString text = withoutComments(css);
    QString packed;
    for (qsizetype start = 0; start < text.size();) {
        const qsizetype open = findOutsideBrackets(text, start, u"{;");
        const bool hasBody = open < text.size() && text[open] == '{';
        const qsizetype end = hasBody ? findOutsideBrackets(text, open + 1, u"}") : open;
        const QString head = text.sliced(start, open - start).trimmed();
        const QString body = hasBody ? text.sliced(open + 1, end - open - 1) : QString();
        if (head.startsWith('@')) {
            packed += atRule(head, body, from);
        } else if (hasBody) {
            packed += head + '{' + values(body, from) + '}';
        }
        requireShortEnough(packed.size());
        start = end + 1;
    }
    return packed;
}

QString StylePacker::atRule(const QString& head, const QString& body, const QString& from)
{
    static const QRegularExpression importing(
        R"re(^@import\s*(?|)re" + urlPattern + R"re(|"([^"]*+)"|'([^']*+)')(.*))re",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    if (const QRegularExpressionMatch match = importing.match(head); match.hasMatch()) {
        return holdsOnScreen(match.captured(2)) ? linkedSheet(match.captured(1).trimmed(), from)
                                                : QString();
    }
    const auto is = [&](const char* name) { return head.startsWith(name, Qt::CaseInsensitive); };
    if (is("@font-face")) {
        m_files.omit(Omission::Reason::Font, {});
    } else if (is("@media") || is("@supports") || is("@layer")) {
        // librsvg skips these with all that is in them.
        return holdsOnScreen(head) ? sheet(body, from) : QString();
    }
    return {};
}

QString StylePacker::linkedSheet(const QString& link, const QString& from)
{
    const std::optional<LinkedFile> file = m_files.fetch(link, from);
    // A circle of imports ends where it began, as in a browser.
    if (!file || (!isEmbedded(link) && m_importing.contains(file->path))) {
        return {};
    }
    const QScopedValueRollback importing(m_importing, m_importing + QStringList{file->path});
    return sheet(svgTextOf(file->bytes), file->path);
}

QString StylePacker::values(const QString& css, const QString& from)
{
    static const QRegularExpression unsupported(
        R"(\btransform-origin\b|\b(?:oklch|oklab|lch|lab|color-mix|inset|polygon|circle|ellipse)(?=\())");
    for (const QRegularExpressionMatch& match : unsupported.globalMatch(css)) {
        m_files.omit(Omission::Reason::Unsupported, match.captured());
    }
    static const QRegularExpression url(urlPattern, QRegularExpression::CaseInsensitiveOption);
    return replacedIn(css, url, [&](const QRegularExpressionMatch& match) {
        const QString packed = m_packLink(match.captured(1).trimmed(), from);
        // A link to nothing lets the fallback colour that may follow it apply.
        return "url(\"" + (packed.isEmpty() ? "#left-out" : packed) + "\")";
    });
}

QString scopedTo(const QString& scope, const QString& sheet)
{
    static const QRegularExpression selectors(R"((?<![^}])([^{}]++)\{)");
    return replacedIn(sheet, selectors, [&](const QRegularExpressionMatch& match) {
        const QString within = '#' + scope + ' ';
        return within + match.captured(1).replace('#', '#' + scope).replace(',', ',' + within) +
               '{';
    });
}

bool holdsOnScreen(const QString& query)
{
    static const QRegularExpression other(R"(\b(?:dark|not|forced-colors|max-width|max-height)\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    return std::ranges::any_of(query.split(','), [](const QString& choice) {
        return !choice.contains(other) && !choice.contains("print", Qt::CaseInsensitive);
    });
}

} // namespace topple::app
