#include "app/formats/game/level_folder.h"

#include "app/formats/game/drop_program.h"
#include "app/formats/io/file_error.h"

#include <QCoreApplication>
#include <QFile>
#include <QRegularExpression>
#include <QSet>

namespace topple::app {
namespace {

constexpr int firstOwnLevel = 4;

QStringList programNamesIn(const QDir& folder)
{
    QStringList names = folder.entryList({"*.txt"}, QDir::Files, QDir::Name);
    names.removeIf([&](const QString& name) {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) &&
               !DropProgram::isIn(file.read(DropProgram::mostBytes));
    });
    return names;
}

} // namespace

QString nextFreeLevelPath(const QString& folder)
{
    static const QRegularExpression levelName(R"(^level-(\d+)\.(xml|solution\.json)$)",
                                              QRegularExpression::CaseInsensitiveOption);
    const QDir directory(folder);
    QSet<int> taken;
    for (const QString& name :
         directory.entryList(QDir::AllEntries | QDir::Hidden | QDir::System)) {
        taken.insert(levelName.match(name).captured(1).toInt());
    }
    int index = 0;
    while (taken.contains(firstOwnLevel + index)) {
        ++index;
    }
    return levelPathAt(folder, index);
}

QString levelPathAt(const QString& folder, int index)
{
    return QDir(folder).filePath(
        QString("level-%1.xml").arg(firstOwnLevel + index, 2, 10, QChar('0')));
}

QString withNumbersPadded(const QString& name)
{
    constexpr int digits = 12;
    static const QRegularExpression stretch(R"((\d+)|\D+)");
    QString padded;
    for (const QRegularExpressionMatch& match : stretch.globalMatch(name)) {
        padded +=
            match.hasCaptured(1) ? match.captured().rightJustified(digits, '0') : match.captured();
    }
    return padded;
}

QStringList levelFilesIn(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        QStringList names = QDir(path).entryList({"*.xml", "*.topple"}, QDir::Files, QDir::Name);
        if (names.empty()) {
            names = programNamesIn(path);
        }
        if (names.empty()) {
            throw FileError(
                path, QCoreApplication::translate("Files", "The folder has no levels in it."));
        }
        std::ranges::stable_sort(names, {}, withNumbersPadded);
        for (const QString& name : names) {
            files << QDir(path).filePath(name);
        }
    }
    return files;
}

} // namespace topple::app
