#include "app/formats/project/pack_writer.h"

#include "app/formats/io/text_decoding.h"
#include "app/formats/project/pack_reader.h"
#include "app/formats/project/pack_text.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_writer.h"

namespace topple::app {
namespace {

/// What lies between the tags of the element that starts at `start` and ends the text.
QByteArray contentOfElement(const QByteArray& text, qsizetype start)
{
    const qsizetype first = endOfTag(text, start);
    return text.mid(first, text.lastIndexOf("</") - first);
}

QByteArray levelElement(const PackLevel& level)
{
    if (level.isDamaged()) {
        return level.stored->bytes;
    }
    QByteArray content;
    if (level.stored) {
        const QByteArray& bytes = level.stored->bytes;
        // A level that a text editor has saved goes back to UTF-8, unless it turns out damaged.
        const bool isAsWritten =
            (bytes.isValidUtf8() && !bytes.contains('\r')) || !level.findDamage().isEmpty();
        content = contentOfElement(isAsWritten ? bytes : decodeText(bytes).toUtf8(), 0);
    } else {
        const QByteArray alone = projectBytes(*level.outline);
        content = withLevelTagsQuoted(contentOfElement(alone, alone.indexOf("<ToppleProject")));
    }
    const int version = level.stored ? level.stored->version : projectFormatVersion;
    return QString(R"(<%1 version="%2" name="%3">)")
               .arg(packLevelTag, QString::number(version), level.name.toHtmlEscaped())
               .toUtf8() +
           content + "</" + packLevelTag + '>';
}

} // namespace

QByteArray packBytes(const Pack& pack)
{
    if (pack.size() == 1 && pack.levels.front().name.isEmpty()) {
        // A pack may be larger than a plain project.
        if (QByteArray plain = projectBytes(pack.levels.front().read());
            plain.size() <= ProjectReader::mostBytes) {
            return plain;
        }
    }
    QByteArray bytes = QString("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
                               "<ToppleProject version=\"%1\" levels=\"%2\">\n")
                           .arg(projectFormatVersion)
                           .arg(pack.size())
                           .toUtf8();
    for (const PackLevel& level : pack.levels) {
        bytes.append(levelElement(level)).append('\n');
    }
    return bytes.append("</ToppleProject>\n");
}

FileContent packFile(const QString& path, const Pack& pack)
{
    if (pack.size() > Pack::mostLevels) {
        throw FileError(path, PackReader::tooManyLevelsMessage());
    }
    FileContent file{path, packBytes(pack)};
    Files::requireAtMost(path, file.bytes.size(), PackReader::mostBytes);
    return file;
}

} // namespace topple::app
