#include "app/formats/io/text_decoding.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace topple::app {
namespace {

/// Each of our formats starts with ASCII, so the zero bytes at its start tell a wide encoding.
QStringConverter::Encoding unicodeEncodingOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    if (bytes.size() < 4 || (bytes[0] != 0 && bytes[1] != 0)) {
        return QStringConverter::Utf8;
    }
    if (bytes[0] == 0) {
        return bytes[1] == 0 ? QStringConverter::Utf32BE : QStringConverter::Utf16BE;
    }
    return bytes[2] == 0 ? QStringConverter::Utf32LE : QStringConverter::Utf16LE;
}

/// Empty unless the file declares one.
QByteArray legacyCodePageOf(const QByteArray& bytes)
{
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))");
    const QString declared = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
    return declared.startsWith("utf", Qt::CaseInsensitive) ? QByteArray() : declared.toLatin1();
}

/// The code page that the file declares if Qt knows it, else that of Western Windows.
QString decodeLegacy(const QByteArray& bytes)
{
    const QByteArray declared = legacyCodePageOf(bytes);
    for (const QByteArray& name :
         {declared.isEmpty() ? "windows-1252" : declared, QByteArray("windows-1252")}) {
        if (QStringDecoder decoder(name.constData()); decoder.isValid()) {
            return decoder.decode(bytes);
        }
    }
    return QString::fromLatin1(bytes);
}

} // namespace

QString decodeText(const QByteArray& bytes)
{
    const QStringConverter::Encoding encoding = unicodeEncodingOf(bytes);
    QStringDecoder decoder(encoding);
    QString text = decoder.decode(bytes);
    if (decoder.hasError() && encoding == QStringConverter::Utf8) {
        text = decodeLegacy(bytes);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

QByteArray inUtf8IfMarkedOtherwise(const QByteArray& bytes)
{
    return unicodeEncodingOf(bytes) == QStringConverter::Utf8 && legacyCodePageOf(bytes).isEmpty()
               ? bytes
               : decodeText(bytes).toUtf8();
}

} // namespace topple::app
