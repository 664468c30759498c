#include "app/formats/game/pack_folder.h"

#include "app/formats/game/level_reader.h"
#include "app/formats/io/json_file.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace topple::app {
namespace {

constexpr const char* manifestSuffix = ".topple-export";
constexpr const char* manifestFormat = "topple-export";
constexpr int manifestVersion = 1;

QString checksumOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

/// The pack's path, whole and as seen from the folder, so that the two may move together. They are
/// hashed, as the folder may be passed on.
QStringList ownerMarksOf(const QDir& folder, const QString& packPath)
{
    if (packPath.isEmpty()) {
        return {};
    }
    const QString path = Files::resolved(packPath);
    return {checksumOf(path.toUtf8()),
            checksumOf(QDir(Files::resolved(folder.path())).relativeFilePath(path).toUtf8())};
}

/// One that cannot be read lists nothing, which is the safe side.
QJsonObject readManifest(const QString& path)
{
    try {
        return QFileInfo(path).isFile()
                   ? JsonFile::parseVersioned({path, Files::read(path, megabyte)}, {},
                                              manifestFormat, manifestVersion)
                   : QJsonObject();
    } catch (const FileError&) {
        return {};
    }
}

QString stemOfManifest(const QString& path)
{
    return QFileInfo(path).completeBaseName().mid(1);
}

QStringList everyNameIn(const QDir& folder)
{
    return folder.entryList(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot);
}

/// In batches, as each file that waits for its batch to be complete is held open.
void writeChanged(std::vector<FileContent> files)
{
    constexpr std::ptrdiff_t batch = 100;
    std::erase_if(files, Files::holds);
    for (auto first = files.begin(); first != files.end();) {
        const auto end = first + std::min(batch, files.end() - first);
        Files::write(std::vector<FileContent>(first, end));
        first = end;
    }
}

/// Writes one export over another.
class FolderUpdate {
public:
    FolderUpdate(const QString& folder, const PackFiles& pack, QString manifest)
        : m_folder(folder), m_pack(pack), m_oldManifest(std::move(manifest))
    {
        findOwnFiles();
        chooseStem();
    }

    PackExport run()
    {
        m_result.manifest = m_folder.filePath('.' + m_stem + manifestSuffix);
        std::vector<FileContent> files;
        QMultiMap<QString, QString> staying;
        for (int index = 0; index < std::ssize(m_pack.levels); ++index) {
            const PackFiles::Level& level = m_pack.levels[index];
            const QString name = freeNameFor(index);
            m_result.paths << (level.bytes.isEmpty() ? QString() : m_folder.filePath(name));
            if (!level.bytes.isEmpty()) {
                staying.insert(name, checksumOf(level.bytes));
                files.push_back({m_folder.filePath(name), level.bytes});
            }
        }
        if (std::ranges::any_of(m_pack.levels, &PackFiles::Level::isDamaged)) {
            keepOnlyCopies(staying);
        }
        // Until all is done, a file may have its old content or its new one.
        writeManifest(m_oldManifest.isEmpty() ? m_result.manifest : m_oldManifest, m_own + staying);
        writeChanged(std::move(files));
        removeAllBut(staying);
        writeManifest(m_result.manifest, staying);
        if (!m_oldManifest.isEmpty() && stemOfManifest(m_oldManifest) != m_stem) {
            QFile::remove(m_oldManifest);
        }
        return m_result;
    }

private:
    /// There is no telling which levels the damage took, and their files may be all that is left.
    void keepOnlyCopies(QMultiMap<QString, QString>& staying) const
    {
        const QStringList written = staying.values();
        for (auto file = m_own.begin(); file != m_own.end(); ++file) {
            if (!staying.contains(file.key()) && !written.contains(file.value())) {
                staying.insert(file.key(), file.value());
            }
        }
    }

    void findOwnFiles()
    {
        QMultiMap<QString, QString> listed;
        for (const auto& entry : readManifest(m_oldManifest).value("files").toArray()) {
            const QJsonObject file = entry.toObject();
            listed.insert(file["name"].toString(), file["sha256"].toString());
        }
        // Going by the folder's own names, no manifest can lead outside it.
        for (const QString& name : everyNameIn(m_folder)) {
            const QString sum = listed.contains(name) ? checksumOfLevelFile(name) : QString();
            if (!sum.isEmpty() && listed.contains(name, sum)) {
                m_own.insert(name, sum);
                continue;
            }
            m_foreign << name.toLower();
            if (listed.contains(name)) {
                m_result.warnings
                    << PackFolder::tr("%1 was changed after the last export, and stays as it is.")
                           .arg(name);
            }
        }
    }

    [[nodiscard]] QString checksumOfLevelFile(const QString& name) const
    {
        QFile file(m_folder.filePath(name));
        const QFileInfo info(file);
        return name.endsWith(".xml") && info.isFile() && !info.isSymLink() &&
                       file.open(QIODevice::ReadOnly)
                   ? checksumOf(file.read(LevelReader::mostBytes))
                   : QString();
    }

    /// Another pack of the same title keeps its names, and this one gets a number.
    void chooseStem()
    {
        QString wanted = PackFolder::fileNameOf(m_pack.title);
        wanted = wanted.isEmpty() ? "pack" : wanted;
        m_stem = stemOfManifest(m_oldManifest);
        if (m_stem.contains(QRegularExpression("^" + wanted + R"((-\d+)?$)")) && !m_own.isEmpty()) {
            return;
        }
        const auto isTaken = [this] {
            return std::ranges::any_of(m_foreign, [this](const QString& name) {
                return name.startsWith(m_stem + '_') && name.endsWith(".xml");
            });
        };
        m_stem = wanted;
        for (int number = 2; isTaken(); ++number) {
            m_stem = wanted + '-' + QString::number(number);
        }
    }

    [[nodiscard]] QString freeNameFor(int index) const
    {
        const int digits =
            std::max(2, static_cast<int>(QString::number(m_pack.levels.size()).size()));
        QString base = m_stem + '_' + QString::number(index + 1).rightJustified(digits, '0');
        if (const QString own = PackFolder::fileNameOf(m_pack.levels[index].name); !own.isEmpty()) {
            base += '_' + own;
        }
        QString name = base + ".xml";
        for (int number = 2; m_foreign.contains(name); ++number) {
            name = QString("%1_%2.xml").arg(base).arg(number);
        }
        return name;
    }

    void writeManifest(const QString& path, const QMultiMap<QString, QString>& files) const
    {
        QJsonArray entries;
        for (auto file = files.begin(); file != files.end(); ++file) {
            entries << QJsonObject{{"name", file.key()}, {"sha256", file.value()}};
        }
        const QJsonObject manifest{
            {"format", manifestFormat},
            {"version", manifestVersion},
            {"pack", QJsonArray::fromStringList(ownerMarksOf(m_folder, m_pack.packPath))},
            {"files", entries}};
        Files::write({{path, QJsonDocument(manifest).toJson()}});
    }

    void removeAllBut(const QMultiMap<QString, QString>& staying)
    {
        for (const QString& name : m_own.keys()) {
            if (staying.contains(name)) {
                continue;
            }
            if (QFile file(m_folder.filePath(name)); !file.remove()) {
                throw FileError(
                    file.fileName(),
                    PackFolder::tr("The file cannot be removed: %1.").arg(file.errorString()));
            }
            m_result.removed << m_folder.filePath(name);
        }
    }

    QDir m_folder;
    const PackFiles& m_pack;
    QString m_oldManifest;
    QMultiMap<QString, QString> m_own; ///< The checksum of each file that may be replaced.
    QSet<QString> m_foreign;           ///< In small letters, as some disks know no difference.
    QString m_stem;
    PackExport m_result;
};

} // namespace

QString PackFolder::manifestOf(const QString& folder, const QString& packPath)
{
    const QDir directory(folder);
    const QStringList marks = ownerMarksOf(directory, packPath);
    for (const QString& name : everyNameIn(directory).filter(manifestSuffix)) {
        const QString path = directory.filePath(name);
        const QJsonArray owner = readManifest(path).value("pack").toArray();
        if (isManifest(path) &&
            std::ranges::any_of(marks, [&](const QString& mark) { return owner.contains(mark); })) {
            return path;
        }
    }
    return {};
}

bool PackFolder::isManifest(const QString& path)
{
    return path.endsWith(manifestSuffix) && QFileInfo(path).fileName().startsWith('.');
}

PackExport PackFolder::write(const QString& folder, const PackFiles& pack, const QString& manifest)
{
    return FolderUpdate(folder, pack, manifest).run();
}

QString PackFolder::fileNameOf(const QString& name)
{
    constexpr int longest = 40;
    static const QRegularExpression silent(R"([\p{M}'’])");
    static const QRegularExpression unsafe("[^a-z0-9]+");
    QString plain = name.normalized(QString::NormalizationForm_KD).toLower().replace(u'ß', "ss");
    return plain.remove(silent)
        .replace(unsafe, " ")
        .trimmed()
        .left(longest)
        .trimmed()
        .replace(' ', '-');
}

} // namespace topple::app
