#include "app/formats/level/level_folder.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace topple::app {

QString nextFreeLevelPath(const QString& folder)
{
    static const QRegularExpression levelName(R"(^level-(\d+)\.xml$)",
                                              QRegularExpression::CaseInsensitiveOption);
    const QDir directory(folder);
    QSet<int> taken;
    for (const QString& name :
         directory.entryList(QDir::AllEntries | QDir::Hidden | QDir::System)) {
        taken.insert(levelName.match(name).captured(1).toInt());
    }
    int number = 4;
    while (taken.contains(number)) {
        ++number;
    }
    return directory.filePath(QString("level-%1.xml").arg(number, 2, 10, QChar('0')));
}

} // namespace topple::app
