#pragma once

#include <QDir>
#include <QString>

#include <stdexcept>

namespace topple::app {

/// Something is wrong with a file. The message is one line for the user: the file, then the cause.
class FileError : public std::runtime_error {
public:
    FileError(const QString& path, const QString& cause, int line = 0)
        : std::runtime_error(
              printable(QString("%1%2: %3")
                            .arg(QDir::toNativeSeparators(path),
                                 line > 0 ? ':' + QString::number(line) : QString(), cause)))
    {
    }

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }

private:
    /// A cause may quote the file. A line break would split the message, and a NUL would end it.
    static std::string printable(QString text)
    {
        for (QChar& character : text) {
            character = character.category() == QChar::Other_Control ? QChar(' ') : character;
        }
        return text.toStdString();
    }
};

} // namespace topple::app
