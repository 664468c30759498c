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

/// The code page that the file declares if Qt knows it, else that of Western Windows.
QString decodeLegacy(const QByteArray& bytes)
{
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))");
    const QString declared = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
    const bool isLegacy = !declared.isEmpty() && !declared.startsWith("utf", Qt::CaseInsensitive);
    for (const QByteArray& name :
         {isLegacy ? declared.toLatin1() : "windows-1252", QByteArray("windows-1252")}) {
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

} // namespace topple::app
