#pragma once

#include <QRegularExpression>
#include <QString>

namespace topple::app {

/// The text of an SVG or a style sheet, unpacked if need be and in any encoding. Raises a
/// PictureFault.
[[nodiscard]] QString svgTextOf(const QByteArray& bytes);

/// Raises a PictureFault if that many bytes are more than an SVG may have.
void requireShortEnough(qsizetype bytes);

/// The text with what `replace` returns for each match.
template <typename Replace>
[[nodiscard]] QString replacedIn(const QString& text, const QRegularExpression& pattern,
                                 const Replace& replace)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result += QStringView(text).sliced(done, match.capturedStart() - done);
        result += replace(match);
        requireShortEnough(result.size());
        done = match.capturedEnd();
    }
    return done == 0 ? text : result + text.sliced(done);
}

} // namespace topple::app
