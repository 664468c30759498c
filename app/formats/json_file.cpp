#include "app/formats/json_file.h"

#include "app/formats/text_decoding.h"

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

} // namespace topple::app
