#include "app/formats/io/json_file.h"

#include "app/formats/io/text_decoding.h"

#include <QJsonDocument>

namespace topple::app {

QJsonObject JsonFile::parse(const FileContent& content, const QString& kind)
{
    const QByteArray text = decodeText(content.bytes).toUtf8();
    if (text.trimmed().isEmpty()) {
        throw FileError(content.path, tr("The file is empty."));
    }
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        throw FileError(
            content.path,
            tr("This is not %1, as it is not valid JSON: %2.").arg(kind, error.errorString()),
            1 + static_cast<int>(text.left(error.offset).count('\n')));
    }
    if (!document.isObject()) {
        throw FileError(content.path, tr("This is not %1, which is one JSON object.").arg(kind));
    }
    return document.object();
}

QJsonObject JsonFile::parseVersioned(const FileContent& content, const QString& kind,
                                     const char* format, int newestKnown)
{
    QJsonObject json = parse(content, kind);
    const int version = json.value("version").toInt();
    if (json.value("format") != format || version < 1) {
        throw FileError(
            content.path,
            tr(R"(This is not %1: it needs "format": "%2" and a "version".)").arg(kind, format));
    }
    if (version > newestKnown) {
        throw FileError(content.path, Files::newerVersionMessage(version, newestKnown));
    }
    return json;
}

} // namespace topple::app
