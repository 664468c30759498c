#pragma once

#include "app/formats/io/files.h"
#include "generator/procedural/procedural.h"

#include <QCoreApplication>

namespace topple::app {

/// A formula in DIMACS CNF, as SAT solvers read it. Its variables are named x1, x2 and so on.
class DimacsFile {
    Q_DECLARE_TR_FUNCTIONS(DimacsFile)

public:
    // These raise a FileError with the line, also for a formula that is too large for a level.
    [[nodiscard]] static procedural::Formula parse(const FileContent& content);
    [[nodiscard]] static procedural::Formula load(const QString& path);

private:
    explicit DimacsFile(QString path) : m_path(std::move(path)) {}

    void readHeader(const QStringList& words);
    void readNumber(const QString& word);
    [[nodiscard]] procedural::Formula finished();
    [[noreturn]] void fail(const QString& cause) const;

    QString m_path;
    int m_line = 0;
    int m_headerLine = 0; ///< 0 until it is read.
    int m_promisedClauses = 0;
    procedural::Formula m_formula;
    procedural::Clause m_openClause;
};

} // namespace topple::app
