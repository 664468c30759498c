#include "tests/support/cli_driver.h"
#include "tests/support/marks.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QProcess>

namespace topple::testing {

class PictureInputTest : public QObject {
    Q_OBJECT

    static QString firstCodeOf(const CliOutcome& outcome)
    {
        return outcome.json["warning_details"][0]["code"].toString();
    }

private Q_SLOTS:
    void aPageIsChosenByItsNumber()
    {
        const CliDriver cli;
        cli.write("scan.pdf", pdfOfBoxes(3));
        const CliOutcome first = cli.run({"trace", "scan.pdf", "--json"});
        QCOMPARE(first.json["rectangles"].toArray().size(), 1);
        COMPARE_NEAR(first.json["rectangles"][0][3].toDouble(), 200, 2);
        QCOMPARE(firstCodeOf(first), "further-pages");

        const CliOutcome third = cli.run({"trace", "scan.pdf", "--page", "3", "--json"});
        QCOMPARE(third.json["rectangles"].toArray().size(), 3);
        QCOMPARE(firstCodeOf(third), QString());

        for (const QString command : {"build", "entities"}) {
            const CliOutcome outcome = cli.run({command, "scan.pdf", "--page", "4", "-o", "a.xml"});
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.err, "scan.pdf: There is no such page. The file has 3 page");
        }
        QCOMPARE(cli.run({"trace", "scan.pdf", "--page", "0"}).status, 2);
    }

    void whatAnSvgLacksIsAWarning()
    {
        const CliDriver cli;
        cli.write("a.svg",
                  svgOf("<rect x='20' y='20' width='50' height='20'/><image href='gone.png'/>"));
        const CliOutcome outcome = cli.run({"build", "a.svg", "-o", "a.xml", "--json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(firstCodeOf(outcome), "not-drawn");
        VERIFY_CONTAINS(outcome.err, "gone.png");
    }

    void aLackOfMemoryIsNotCalledDamage()
    {
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer) ||                           \
    __has_feature(thread_sanitizer)
        QSKIP("A sanitizer cannot start under a cap on memory");
#else
        QProcess process;
        process.start("sh", {"-c", R"(ulimit -d 300000 && exec "$0" trace --jobs 1 "$1")",
                             TOPPLE_CLI, TOPPLE_TEST_DATA "/pictures/120-megapixels.avif"});
        process.waitForFinished(-1);
        QCOMPARE(process.exitCode(), 2);
        const QString error = process.readAllStandardError();
        VERIFY_CONTAINS(error, "memory");
#endif
    }

    void outlivesADecoderThatIsMissingOrCrashes()
    {
        const Scratch folder;
        QVERIFY(QFile::copy(TOPPLE_CLI, folder.path("topple-cli")));
        const auto trace = [&](const QString& name) {
            QProcess process;
            process.start(folder.path("topple-cli"),
                          {"trace", folder.create(name, samplePicture(name))});
            process.waitForFinished(-1);
            return QString::number(process.exitCode()) + ' ' + process.readAllStandardError();
        };
        QVERIFY(trace("marks.png").startsWith("0 "));
        VERIFY_CONTAINS(trace("marks.heic"), "topple-decode, which is missing");

        for (const char* script : {"kill -KILL $$", "echo nonsense"}) {
            const QString decoder =
                folder.create("topple-decode", QByteArray("#!/bin/sh\n") + script);
            QVERIFY(QFile::setPermissions(decoder,
                                          QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner));
            const QString outcome = trace("marks.heic");
            QVERIFY(outcome.startsWith("2 "));
            VERIFY_CONTAINS(outcome, "The decoder stopped.");
        }
    }
};

TOPPLE_SUITE(PictureInputTest)

} // namespace topple::testing

#include "picture_input_test.moc"
