// libFuzzer's entry point. TOPPLE_READER names the reader. Without it, the program lists each
// reader with its sample.

#include "tests/fuzz/readers.h"

#include <QCoreApplication>
#include <QTextStream>

#include <algorithm>

namespace {

const topple::testing::FuzzedReader& chosenReader()
{
    const auto readers = topple::testing::fuzzedReaders();
    const auto found = std::ranges::find_if(
        readers, [](const auto& reader) { return qgetenv("TOPPLE_READER") == reader.name; });
    if (found == readers.end()) {
        for (const topple::testing::FuzzedReader& reader : readers) {
            QTextStream(stdout) << reader.name << ' ' << reader.sample << Qt::endl;
        }
        std::_Exit(0);
    }
    return *found;
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    // The decoder of pictures is found beside the application.
    static const QCoreApplication application(*argc, *argv);
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    static const topple::testing::FuzzedReader& reader = chosenReader();
    reader.readOrRefuse(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
