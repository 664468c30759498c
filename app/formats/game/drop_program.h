#pragma once

#include "app/formats/game/drop_grid.h"
#include "app/formats/game/level_reader.h"
#include "app/formats/io/files.h"

#include <QStringList>

class QRegularExpression;
class QRegularExpressionMatch;

namespace topple::app {

/// Reads a drop_block program of the LLMs4PCG competition, or a model's reply that holds one, as
/// the competition does. What that passes over in silence is a warning here.
class DropProgram {
    Q_DECLARE_TR_FUNCTIONS(DropProgram)

public:
    static constexpr qint64 mostBytes = megabyte;

    /// Whether it is text with a code block or with something like a call, and no XML document.
    [[nodiscard]] static bool isIn(const QByteArray& bytes);
    /// Where the competition would make no level, it raises a FileError with the line.
    [[nodiscard]] static LoadedLevel parse(const FileContent& content);

private:
    struct Note {
        int line = 0;
        QString text;
    };

    explicit DropProgram(QString path) : m_path(std::move(path)) {}

    void readReply(const QString& text);
    void readExtracted(const QString& text);
    /// Drops the blocks of the calls that count in the present line, and notes the others.
    void readLine(const QString& line, const QRegularExpression& call);
    void drop(const QRegularExpressionMatch& call);
    void noteSkipped(const QString& text);
    void noteLoop(const QString& line);
    void note(const QString& text);
    [[noreturn]] void refuseForLackOfCalls() const;
    [[nodiscard]] QStringList warnings() const;

    QString m_path;
    DropGrid m_grid;
    int m_line = 1;
    int m_firstLine = 1; ///< Of the part that counts.
    std::vector<Note> m_notes;
    std::optional<Note> m_firstSkipped;
};

} // namespace topple::app
