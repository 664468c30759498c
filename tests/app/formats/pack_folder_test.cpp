#include "app/formats/game/level_folder.h"
#include "app/formats/game/pack_folder.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>

namespace topple::testing {

class PackFolderTest : public QObject {
    Q_OBJECT

    /// Each level's content is its name.
    static app::PackExport exportTo(const Scratch& folder, const QStringList& names,
                                    const QString& packPath = "/packs/Hills.topple")
    {
        app::PackFiles pack{QFileInfo(packPath).completeBaseName(), packPath};
        for (const QString& name : names) {
            pack.levels.push_back({name, name.toUtf8()});
        }
        return app::PackFolder::write(folder.folder(), pack,
                                      app::PackFolder::manifestOf(folder.folder(), packPath));
    }

    static QStringList listed(const Scratch& folder)
    {
        return QDir(folder.folder()).entryList({"*.xml"}, QDir::Files, QDir::Name);
    }

private Q_SLOTS:
    void aListByNameIsInThePacksOrder()
    {
        const Scratch folder;
        for (const int count : {9, 12, 101, 3}) {
            QStringList names;
            for (int number = count; number > 0; --number) {
                names << QString::number(number).repeated(1 + number % 3);
            }
            const app::PackExport done = exportTo(folder, names);
            QStringList contents;
            for (const QString& name : listed(folder)) {
                contents << folder.read(name);
            }
            QCOMPARE(contents, names);
            QCOMPARE(app::levelFilesIn({folder.folder()}), done.paths);
        }
    }

    void hostileNamesBecomePlainOnes()
    {
        const Scratch folder;
        exportTo(folder,
                 {"../../up", "CON", "Größe: Tür?", "丘", "Pig's *end*. ", QString(80, 'x')},
                 "/packs/..丘.topple");
        QCOMPARE(listed(folder),
                 QStringList({"pack_01_up.xml", "pack_02_con.xml", "pack_03_grosse-tur.xml",
                              "pack_04.xml", "pack_05_pigs-end.xml",
                              "pack_06_" + QString(40, 'x') + ".xml"}));
    }

    void exportingAgainTouchesOnlyThePacksOwnFiles()
    {
        const Scratch folder;
        folder.write("level-4.xml", "the game's");
        exportTo(folder, {"a", "b", "c"});
        exportTo(folder, {"x"}, "/elsewhere/Hills.topple");
        folder.write("hills_02_b.xml", "mended by hand");
        folder.write("hills_09_mine.xml", "somebody's");

        const app::PackExport done = exportTo(folder, {"c", "b"});
        QCOMPARE(listed(folder),
                 QStringList({"hills-2_01_x.xml", "hills_01_c.xml", "hills_02_b.xml",
                              "hills_02_b_2.xml", "hills_09_mine.xml", "level-4.xml"}));
        QCOMPARE(folder.read("hills_02_b.xml"), "mended by hand");
        QCOMPARE(done.removed.size(), 2);
        VERIFY_CONTAINS(done.warnings.join(' '), "hills_02_b.xml was changed");
    }

    void aManifestThatIsBrokenOrLiesCostsNoFile()
    {
        const Scratch folder;
        const Scratch outside;
        outside.write("a.xml", "a");
        const QString manifest = QFileInfo(exportTo(folder, {"a"}).manifest).fileName();
        folder.write(manifest, folder.read(manifest).replace("hills_01_a.xml",
                                                             outside.path("a.xml").toUtf8()));
        exportTo(folder, {"b"});
        folder.write(".hills-2.topple-export", "{");
        exportTo(folder, {"c"});
        QCOMPARE(outside.read("a.xml"), "a");
        QCOMPARE(listed(folder),
                 QStringList({"hills-2_01_b.xml", "hills-3_01_c.xml", "hills_01_a.xml"}));
    }

    void anExportThatFailsHalfwayIsFinishedByTheNext()
    {
        const Scratch folder;
        exportTo(folder, {"a", "b"});
        const auto failAfter = [&](int written) {
            withDiskFullAt(40'000, [&] {
                const QStringList names = QStringList(written, "b") << QString(50'000, 'a');
                VERIFY_CONTAINS(errorOf([&] { exportTo(folder, names); }), "cannot be written");
            });
        };
        failAfter(1);
        QCOMPARE(listed(folder), QStringList({"hills_01_a.xml", "hills_02_b.xml"}));
        failAfter(100);
        QCOMPARE(listed(folder).size(), 102);
        exportTo(folder, {"c"});
        QCOMPARE(listed(folder), QStringList{"hills_01_c.xml"});
    }
};

TOPPLE_SUITE(PackFolderTest)

} // namespace topple::testing

#include "pack_folder_test.moc"
