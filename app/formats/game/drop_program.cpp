#include "app/formats/game/drop_program.h"

#include "app/formats/io/text_decoding.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <utility>

namespace topple::app {
namespace {

constexpr QLatin1String codeFence("```");

/// Whatever its writer meant as a call, even with the wide bracket of East Asian text.
const QRegularExpression& attemptedCall()
{
    static const QRegularExpression pattern(R"((?<!def )drop_block\s*+[(\x{FF08}])",
                                            QRegularExpression::CaseInsensitiveOption);
    return pattern;
}

/// What the competition extracts from a reply.
const QRegularExpression& callInReply()
{
    static const QRegularExpression pattern(R"(drop_block\(['"]b([13])([13])['"], *+(\d*+)\))");
    return pattern;
}

/// Its converter, which reads what was extracted, is less strict.
const QRegularExpression& extractedCall()
{
    static const QRegularExpression pattern(R"(drop_block\(['"]b([13])([13])['"],\s*+(\d*+)\s*+\))",
                                            QRegularExpression::CaseInsensitiveOption);
    return pattern;
}

int lineAt(const QString& text, qsizetype place)
{
    return 1 + static_cast<int>(QStringView(text).first(place).count(u'\n'));
}

/// The line up to its comment.
QString codeIn(const QString& line)
{
    return line.left(line.indexOf('#'));
}

/// The call that `text` starts with, short enough for a message.
QString quotedCall(QStringView text)
{
    constexpr qsizetype longest = 60;
    const qsizetype end = text.left(longest).indexOf(u')');
    const QString cut =
        text.size() > longest ? text.first(longest).toString() + u'…' : text.toString();
    return (end < 0 ? cut : text.first(end + 1).toString()).simplified();
}

} // namespace

bool DropProgram::isIn(const QByteArray& bytes)
{
    static const QRegularExpression document(R"(^\s*+<(\?xml|!--))");
    const QString text = decodeText(bytes.left(mostBytes));
    // Any binary file may hold three backticks.
    const bool hasCode = text.contains(codeFence) && !text.contains(QChar::Null);
    return (hasCode || text.contains(attemptedCall())) && !text.contains(document);
}

LoadedLevel DropProgram::parse(const FileContent& content)
{
    Files::requireAtMost(content.path, content.bytes.size(), mostBytes);
    const QString text = decodeText(content.bytes);
    DropProgram program(content.path);
    if (text.contains(codeFence)) {
        program.readReply(text);
    } else {
        program.readExtracted(text);
    }
    if (program.m_grid.isEmpty()) {
        program.refuseForLackOfCalls();
    }
    return {program.m_grid.level(), program.warnings()};
}

void DropProgram::readReply(const QString& text)
{
    static const QRegularExpression codeBlock("```([^`]++)```");
    QRegularExpressionMatch last;
    for (const QRegularExpressionMatch& block : codeBlock.globalMatch(text)) {
        last = block;
    }
    if (!last.hasMatch()) {
        throw FileError(m_path,
                        tr("This code block is not closed by ```, or has a backtick in it. The "
                           "competition finds no program in such a reply."),
                        lineAt(text, text.indexOf(codeFence)));
    }
    const auto noteCallsBetween = [&](qsizetype start, qsizetype end) {
        if (const qsizetype place = text.indexOf(callInReply(), start); place >= 0 && place < end) {
            m_line = lineAt(text, place);
            note(tr("Calls outside the last code block are skipped."));
        }
    };
    noteCallsBetween(0, last.capturedStart());
    m_line = m_firstLine = lineAt(text, last.capturedStart());
    for (const QString& line : last.captured(1).split('\n')) {
        noteLoop(line);
        readLine(line, callInReply());
        ++m_line;
    }
    noteCallsBetween(last.capturedEnd(), text.size());
}

void DropProgram::readExtracted(const QString& text)
{
    bool hasOtherText = false;
    for (const QString& line : text.split('\n')) {
        noteLoop(line);
        if (line.startsWith("drop_block(", Qt::CaseInsensitive)) {
            readLine(codeIn(line), extractedCall());
        } else if (codeIn(line).contains(attemptedCall())) {
            noteSkipped(tr("This line is skipped. Without a code block, only lines that begin with "
                           "drop_block( count."));
        } else if (!codeIn(line).trimmed().isEmpty() && !std::exchange(hasOtherText, true)) {
            note(tr("This is no call. If the text is a model's reply, it scores 0 for lack of a "
                    "code block between ``` and ```."));
        }
        ++m_line;
    }
}

void DropProgram::readLine(const QString& line, const QRegularExpression& call)
{
    const qsizetype comment = codeIn(line).size();
    QSet<qsizetype> counted;
    for (const QRegularExpressionMatch& match : call.globalMatch(line)) {
        drop(match);
        counted << match.capturedStart();
        if (match.capturedStart() > comment) {
            note(tr("%1 counts, though it is in a comment.").arg(quotedCall(match.capturedView())));
        }
    }
    for (const QRegularExpressionMatch& attempt : attemptedCall().globalMatch(codeIn(line))) {
        if (!counted.contains(attempt.capturedStart())) {
            noteSkipped(tr("%1 is skipped. A call must read as drop_block('b31', 4) does, with "
                           "plain digits and no other spaces.")
                            .arg(quotedCall(QStringView(line).sliced(attempt.capturedStart()))));
        }
    }
}

void DropProgram::drop(const QRegularExpressionMatch& call)
{
    const auto refuse = [&](const QString& cause) {
        throw FileError(m_path, cause.arg(quotedCall(call.capturedView())), m_line);
    };
    bool isInRange = false;
    const DropGrid::Block block{call.capturedView(1).toInt(), call.capturedView(2).toInt(),
                                call.capturedView(3).toInt(&isInRange)};
    if (block.width > 1 && block.height > 1) {
        refuse(tr("%1 names a block that does not exist. There are b11, b13 and b31."));
    }
    if (call.capturedLength(3) == 0) {
        refuse(tr("%1 lacks the number of its column."));
    }
    const std::optional<DropGrid::Fault> fault =
        isInRange ? m_grid.drop(block) : DropGrid::Fault::PastSide;
    if (fault == DropGrid::Fault::PastSide) {
        refuse(tr("%1 would pass a side of the grid. The columns are 0 to 19, and the number is "
                  "the block's middle."));
    }
    if (fault == DropGrid::Fault::PastTop) {
        refuse(tr("%1 would pass the top of the grid, which has 16 rows."));
    }
}

void DropProgram::noteSkipped(const QString& text)
{
    note(text);
    m_firstSkipped = m_firstSkipped.value_or(m_notes.back());
}

void DropProgram::noteLoop(const QString& line)
{
    static const QRegularExpression loop(
        R"(^\s*+(for|while)\b.*[:{]|[)\]]\s++for\s++\w++\s++in\b)");
    if (codeIn(line).contains(loop)) {
        note(tr("Loops are not run. A call in one counts once at most."));
    }
}

void DropProgram::note(const QString& text)
{
    m_notes.push_back({m_line, text});
}

void DropProgram::refuseForLackOfCalls() const
{
    if (m_firstSkipped) {
        throw FileError(m_path, tr("No call counts. %1").arg(m_firstSkipped->text),
                        m_firstSkipped->line);
    }
    throw FileError(m_path,
                    tr("There is no call of drop_block here. Of a reply, only the last code block "
                       "counts."),
                    m_firstLine);
}

QStringList DropProgram::warnings() const
{
    constexpr int mostListed = 20;
    const int count = static_cast<int>(m_notes.size());
    QStringList sentences;
    for (int index = 0; index < std::min(count, mostListed); ++index) {
        sentences
            << tr("Line %1: %2").arg(QString::number(m_notes[index].line), m_notes[index].text);
    }
    if (count > mostListed) {
        sentences << tr("%n more note(s), from line %1 on.", nullptr, count - mostListed)
                         .arg(m_notes[mostListed].line);
    }
    return sentences;
}

} // namespace topple::app
