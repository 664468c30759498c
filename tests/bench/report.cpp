#include "tests/bench/report.h"

#include "tests/support/corpus.h"

#include <QTextStream>

#include <algorithm>
#include <numeric>

namespace topple::bench {

void printLine(const QString& text)
{
    QTextStream(stdout) << text << Qt::endl;
}

void printHeader(const QStringList& columns)
{
    printRow(columns);
    printLine(QString("|---").repeated(columns.size()) + '|');
}

void printRow(const QStringList& cells)
{
    printLine("| " + cells.join(" | ") + " |");
}

bool skipsWithoutCorpus()
{
    if (testing::corpusFolder().isEmpty()) {
        printLine(QString("Skipped: %1.").arg(testing::noCorpus));
    }
    return testing::corpusFolder().isEmpty();
}

QString fixed(double value, int decimals)
{
    return QString::number(value, 'f', decimals);
}

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? 0 : (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

double mean(const std::vector<double>& values)
{
    return values.empty() ? 0
                          : std::accumulate(values.begin(), values.end(), 0.0) /
                                static_cast<double>(values.size());
}

} // namespace topple::bench
