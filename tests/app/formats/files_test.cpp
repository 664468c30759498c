#include "app/formats/io/files.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace topple::testing {

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesWhyAFileCannotBeRead()
    {
        Scratch scratch;
        const auto refusalOf = [](const QString& path) {
            return errorOf([&] { std::ignore = app::Files::read(path, app::megabyte); });
        };
        VERIFY_CONTAINS(refusalOf(scratch.path("missing")), "missing: There is no such file");
        VERIFY_CONTAINS(refusalOf(scratch.folder()), "This is a folder");
        VERIFY_CONTAINS(refusalOf(scratch.create("empty", "")), "The file is empty");
        VERIFY_CONTAINS(refusalOf(scratch.create("large", QByteArray(app::megabyte + 1, 'x'))),
                        "limit of 1 MB");
        QCOMPARE(app::Files::read(scratch.create("größe 日本 %1.xml", "text"), app::megabyte),
                 "text");
    }

    void aFullDiskHarmsNothing()
    {
        Scratch scratch;
        const QString path = scratch.create("kept", "old");
        // Qt holds a small write back until the flush, and passes a large one on at once.
        for (const int size : {200, 200'000}) {
            QString error;
            withDiskFullAt(100, [&] {
                error = errorOf([&] { app::Files::write({{path, QByteArray(size, 'x')}}); });
            });
            VERIFY_CONTAINS(error, "cannot be written");
            QCOMPARE(scratch.read("kept"), "old");
            QCOMPARE(scratch.names(), QStringList{"kept"});
        }
    }

    void aReadOnlyFolderHarmsNothing()
    {
        Scratch scratch;
        const QString path = scratch.create("kept", "old");
        QString error;
        withReadOnly(scratch.folder(),
                     [&] { error = errorOf([&] { app::Files::write({{path, "new"}}); }); });
        VERIFY_CONTAINS(error, "The folder is read-only");
        QCOMPARE(scratch.read("kept"), "old");
    }

    void knowsAFileByAnyNameBeforeItExists()
    {
        const Scratch scratch;
        QVERIFY(QFile::link(scratch.folder(), scratch.path("here")));
        QVERIFY(QFile::link(scratch.path("level.xml"), scratch.path("link.xml")));
        const auto refusalOf = [&](const char* name) {
            return errorOf([&] {
                app::Files::requireDistinct(scratch.path("level.xml"), scratch.path(name));
            });
        };
        VERIFY_CONTAINS(refusalOf("here/level.xml"), "named twice");
        VERIFY_CONTAINS(refusalOf("link.xml"), "named twice");
        QCOMPARE(refusalOf("here/other.xml"), "");
    }

    void writesAllOrNothing()
    {
        Scratch scratch;
        const QString path = scratch.create("first", "old");
        VERIFY_CONTAINS(
            errorOf(
                [&] { app::Files::write({{path, "new"}, {scratch.path("none/second"), "new"}}); }),
            "folder does not exist");
        QCOMPARE(scratch.read("first"), "old");
        QCOMPARE(scratch.names(), QStringList{"first"});
    }
};

TOPPLE_SUITE(FilesTest)

} // namespace topple::testing

#include "files_test.moc"
