#include "tests/support/letters.h"

#include "app/formats/io/json_file.h"
#include "tests/support/corpus.h"

#include <QDirIterator>
#include <QMap>

#include <algorithm>

namespace topple::testing {

std::vector<RecordedLetter> corpusLetters()
{
    const QDir folder(corpusFolder() + "/unity-records/letters");
    const QString table = app::Files::read(folder.filePath("derived-programs.csv"), app::megabyte);
    QMap<QString, QString> programs;
    for (const QString& row : table.split('\n')) {
        programs[row.section(',', 0, 0)] = row.section('"', 1, 1).replace(';', '\n');
    }
    std::vector<RecordedLetter> letters;
    QDirIterator results(folder.path(), {"*.json"}, QDir::Files, QDirIterator::Subdirectories);
    while (results.hasNext()) {
        const QString path = results.next();
        const QJsonObject result =
            app::JsonFile::parse({path, app::Files::read(path, app::megabyte)}, "result");
        for (const QJsonValue raw : result["raws"].toArray()) {
            const QString name = raw["tag"].toString().replace('\\', '/').section('/', 1);
            letters.push_back(
                {folder.filePath(name), raw["score"].toDouble(), programs.value(name)});
        }
    }
    if (letters.empty()) {
        throw app::FileError(folder.path(), "The corpus has no letters here.");
    }
    std::ranges::sort(letters, {}, &RecordedLetter::path);
    return letters;
}

} // namespace topple::testing
