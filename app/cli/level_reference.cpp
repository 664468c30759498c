#include "app/cli/level_reference.h"

#include "app/formats/project/project_names.h"

#include <QFileInfo>

namespace topple::app::cli {

LevelReference LevelReference::of(const QString& argument)
{
    const QString edge = QString(".%1#").arg(projectSuffix);
    const qsizetype at = argument.lastIndexOf(edge, -1, Qt::CaseInsensitive);
    if (at < 0 || QFileInfo::exists(argument)) {
        return {argument};
    }
    const QString path = argument.first(at + edge.size() - 1);
    return QFileInfo::exists(path) ? LevelReference{path, argument.sliced(at + edge.size())}
                                   : LevelReference{argument};
}

QString LevelReference::textFor(const QString& path, int index)
{
    return path + '#' + QString::number(index + 1);
}

int LevelReference::indexIn(const Pack& pack) const
{
    if (choice.isEmpty() && pack.size() > 1) {
        throw FileError(path, QCoreApplication::translate(
                                  "cli", "This is a pack of %1 levels. Choose one by its number "
                                         "or name, as in %2.")
                                  .arg(QString::number(pack.size()), textFor(path, 0)));
    }
    if (const int number = choice.isEmpty() ? 1 : choice.toInt();
        number >= 1 && number <= pack.size()) {
        return number - 1;
    }
    std::vector<int> named;
    for (int index = 0; index < pack.size(); ++index) {
        if (pack.titleOf(index).compare(choice.trimmed(), Qt::CaseInsensitive) == 0) {
            named.push_back(index);
        }
    }
    if (named.size() != 1) {
        const QString cause =
            named.empty()
                ? QCoreApplication::translate(
                      "cli", "The pack has no level “%1”. Its levels are numbered from 1 to %2.")
                : QCoreApplication::translate(
                      "cli", "Several levels are called “%1”. Give a number from 1 to %2.");
        throw FileError(path, cause.arg(choice, QString::number(pack.size())));
    }
    return named.front();
}

} // namespace topple::app::cli
