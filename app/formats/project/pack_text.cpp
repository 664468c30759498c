#include "app/formats/project/pack_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <string_view>

namespace topple::app {
namespace {

constexpr QByteArrayView rootStart = "<ToppleProject";
constexpr QByteArrayView rootEnd = "</ToppleProject>";
constexpr QByteArrayView levelStart = "<PackLevel";
constexpr QByteArrayView levelEnd = "</PackLevel";

bool hasAt(QByteArrayView bytes, qsizetype at, QByteArrayView text)
{
    return at + text.size() <= bytes.size() &&
           bytes.sliced(at, text.size()).compare(text, Qt::CaseInsensitive) == 0;
}

bool isTagAt(QByteArrayView bytes, qsizetype at, QByteArrayView opening)
{
    const qsizetype next = at + opening.size();
    return hasAt(bytes, at, opening) &&
           (next == bytes.size() || QByteArrayView(" \t\r\n/>").contains(bytes[next]));
}

/// The size of the bytes if there is no such tag.
qsizetype findTag(QByteArrayView bytes, qsizetype from,
                  std::initializer_list<QByteArrayView> openings)
{
    for (qsizetype at = bytes.indexOf('<', from); at >= 0; at = bytes.indexOf('<', at + 1)) {
        if (std::ranges::any_of(openings,
                                [&](QByteArrayView it) { return isTagAt(bytes, at, it); })) {
            return at;
        }
    }
    return bytes.size();
}

std::optional<int> numberIn(QByteArrayView tag, const char* attribute)
{
    const QRegularExpression pattern(QString(R"(\s%1\s*=\s*["']\s*(\d{1,9})\b)").arg(attribute),
                                     QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(QString::fromLatin1(tag));
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

/// Passes over what may lie between levels and is none: space, comments and the end of the root.
qsizetype skipFiller(QByteArrayView bytes, qsizetype at)
{
    // Some programs pad a file with NUL, or end it with Ctrl+Z.
    constexpr std::string_view blanks(" \t\r\n\x1a\0", 6);
    while (at < bytes.size()) {
        const qsizetype commentEnd = hasAt(bytes, at, "<!--") ? bytes.indexOf("-->", at) : -1;
        if (commentEnd >= 0) {
            at = commentEnd + 3;
        } else if (hasAt(bytes, at, rootEnd)) {
            at += rootEnd.size();
        } else if (blanks.find(bytes[at]) != std::string_view::npos) {
            ++at;
        } else {
            break;
        }
    }
    return at;
}

/// A piece ends after the next end tag or before the next start tag, so either may be missing.
qsizetype endOfPiece(QByteArrayView bytes, qsizetype start)
{
    const qsizetype edge = findTag(bytes, start + 1, {levelStart, levelEnd});
    return isTagAt(bytes, edge, levelEnd) ? std::max(endOfTag(bytes, edge), edge + levelEnd.size())
                                          : edge;
}

/// The place after the name of each level tag, quoted or not.
std::vector<qsizetype> endsOfLevelNames(QByteArrayView bytes)
{
    std::vector<qsizetype> ends;
    for (qsizetype at = bytes.indexOf('<'); at >= 0; at = bytes.indexOf('<', at + 1)) {
        for (const QByteArrayView opening : {levelStart, levelEnd}) {
            if (hasAt(bytes, at, opening)) {
                ends.push_back(at + opening.size());
            }
        }
    }
    return ends;
}

} // namespace

std::optional<PackText> PackText::of(const QByteArray& bytes, int mostPieces)
{
    QByteArrayView all(bytes);
    const qsizetype root = findTag(all, 0, {rootStart, levelStart});
    const qsizetype afterRoot = isTagAt(all, root, rootStart) ? endOfTag(all, root) : -1;
    PackText text;
    if (afterRoot >= 0) {
        const QByteArrayView tag = all.sliced(root, afterRoot - root);
        text.version = numberIn(tag, "version");
        text.levelCount = numberIn(tag, "levels");
    }
    const qsizetype firstContent = afterRoot >= 0 ? findTag(all, afterRoot, {levelStart, "<Level"})
                                                  : findTag(all, 0, {levelStart});
    if (!text.levelCount && !isTagAt(all, firstContent, levelStart)) {
        return std::nullopt;
    }
    if (const qsizetype last = all.lastIndexOf('<');
        last > afterRoot && hasAt(all, last, rootEnd) && skipFiller(all, last) == all.size()) {
        all.truncate(last);
    }
    int line = 1;
    qsizetype counted = 0;
    for (qsizetype at = skipFiller(all, std::max<qsizetype>(afterRoot, 0));
         at < all.size() && std::ssize(text.pieces) <= mostPieces;) {
        line += static_cast<int>(all.sliced(counted, at - counted).count('\n'));
        counted = at;
        const qsizetype end = endOfPiece(all, at);
        text.pieces.push_back({all.sliced(at, end - at).trimmed().toByteArray(), line});
        at = skipFiller(all, end);
    }
    return text;
}

qsizetype endOfTag(QByteArrayView bytes, qsizetype start)
{
    char quote = 0;
    for (qsizetype at = start + 1; at < bytes.size() && bytes[at] != '<'; ++at) {
        if (quote != 0) {
            quote = bytes[at] == quote ? '\0' : quote;
        } else if (bytes[at] == '"' || bytes[at] == '\'') {
            quote = bytes[at];
        } else if (bytes[at] == '>') {
            return at + 1;
        }
    }
    return -1;
}

QByteArray withoutLastSketch(const QByteArray& piece)
{
    constexpr QByteArrayView opening = "<Sketch";
    constexpr QByteArrayView closing = "</Sketch>";
    qsizetype start = piece.size();
    for (qsizetype at = findTag(piece, 0, {opening}); at < piece.size();
         at = findTag(piece, at + 1, {opening})) {
        start = at;
    }
    const qsizetype end = piece.lastIndexOf(closing);
    return end > start ? piece.first(start) + piece.sliced(end + closing.size()) : piece;
}

QByteArray withLevelTagsQuoted(QByteArray content)
{
    qsizetype added = 0;
    for (const qsizetype end : endsOfLevelNames(content)) {
        content.insert(end + added++, '_');
    }
    return content;
}

QByteArray withLevelTagsUnquoted(QByteArray content)
{
    qsizetype removed = 0;
    for (const qsizetype end : endsOfLevelNames(content)) {
        if (hasAt(content, end - removed, "_")) {
            content.remove(end - removed++, 1);
        }
    }
    return content;
}

} // namespace topple::app
