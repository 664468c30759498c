#include "app/formats/io/files.h"
#include "tests/fuzz/readers.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>

namespace topple::testing {

class FindingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachReaderReadsItsSample()
    {
        for (const FuzzedReader& reader : fuzzedReaders()) {
            const QString path = QString(TOPPLE_SOURCE "/") + reader.sample;
            QCOMPARE(errorOf([&] { reader.read(app::Files::read(path, app::megabyte)); }),
                     QString());
        }
    }

    void whatTheFuzzerFoundIsReadOrRefused()
    {
        const QDir folder(TOPPLE_SOURCE "/tests/fuzz/findings");
        QStringList unread = folder.entryList(QDir::Files);
        QVERIFY(!unread.empty());
        for (const FuzzedReader& reader : fuzzedReaders()) {
            for (const QString& name : folder.entryList({reader.name + QString("-*")})) {
                const QByteArray bytes = app::Files::read(folder.filePath(name), app::megabyte);
                QVERIFY_THROWS_NO_EXCEPTION(reader.readOrRefuse(bytes));
                unread.removeOne(name);
            }
        }
        QCOMPARE(unread, QStringList());
    }
};

TOPPLE_SUITE(FindingsTest)

} // namespace topple::testing

#include "findings_test.moc"
