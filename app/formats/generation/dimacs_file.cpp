#include "app/formats/generation/dimacs_file.h"

#include "app/formats/io/text_decoding.h"
#include "app/wording/formula_wording.h"

namespace topple::app {

using procedural::Formula;

Formula DimacsFile::parse(const FileContent& content)
{
    constexpr QChar endOfDosFile(0x1a);
    DimacsFile file(content.path);
    const QString text =
        decodeText(content.bytes).remove(QChar::ByteOrderMark).remove(endOfDosFile);
    for (const QString& untrimmed : text.split('\n')) {
        ++file.m_line;
        const QString line = untrimmed.simplified();
        if (line.startsWith('%')) {
            break; // SATLIB's files go on with a 0 that is no clause.
        }
        if (line.isEmpty() || line.startsWith('c', Qt::CaseInsensitive)) {
            continue;
        }
        const QStringList words = line.split(' ');
        if (file.m_headerLine == 0) {
            file.readHeader(words);
        } else {
            std::ranges::for_each(words, [&](const QString& word) { file.readNumber(word); });
        }
    }
    return file.finished();
}

Formula DimacsFile::load(const QString& path)
{
    return parse({path, Files::read(path, 20 * megabyte)});
}

void DimacsFile::readHeader(const QStringList& words)
{
    bool hasVariables = false;
    bool hasClauses = false;
    const qulonglong variables = words.value(2).toULongLong(&hasVariables);
    const qulonglong clauses = words.value(3).toULongLong(&hasClauses);
    if (words.size() != 4 || words.first(2).join(' ').toLower() != "p cnf" || !hasVariables ||
        !hasClauses) {
        fail(tr(
            "A formula begins with its numbers of variables and clauses, such as \"p cnf 4 6\"."));
    }
    using Kind = procedural::Refusal::Kind;
    if (variables == 0 || clauses == 0) {
        fail(FormulaWording::of({Kind::NothingToDecide}));
    }
    if (variables > Formula::mostVariables) {
        fail(FormulaWording::of({Kind::TooManyVariables}));
    }
    if (clauses > Formula::mostClauses) {
        fail(FormulaWording::of({Kind::TooManyClauses}));
    }
    for (qulonglong number = 1; number <= variables; ++number) {
        m_formula.variables.push_back('x' + std::to_string(number));
    }
    m_promisedClauses = static_cast<int>(clauses);
    m_headerLine = m_line;
}

void DimacsFile::readNumber(const QString& word)
{
    bool isNumber = false;
    const int number = word.toInt(&isNumber);
    const auto variables = static_cast<int>(m_formula.variables.size());
    if (!isNumber || number < -variables || number > variables) {
        fail(tr("\"%2\" is not a whole number from -%1 to %1. Each names a variable, and 0 ends a "
                "clause.")
                 .arg(variables)
                 .arg(word.left(40)));
    }
    if (std::ssize(m_formula.clauses) == m_promisedClauses) {
        fail(tr("There are more clauses than the %1 that line %2 announces.")
                 .arg(m_promisedClauses)
                 .arg(m_headerLine));
    }
    if (number == 0) {
        m_formula.clauses.push_back(std::exchange(m_openClause, {}));
        return;
    }
    m_openClause.add({std::abs(number) - 1, number < 0});
    if (std::ssize(m_openClause.literals) > procedural::Clause::mostLiterals) {
        fail(tr("A clause can have at most %1 different literals. Is a 0 missing?")
                 .arg(procedural::Clause::mostLiterals));
    }
}

Formula DimacsFile::finished()
{
    if (m_headerLine == 0) {
        throw FileError(m_path, tr("The file holds no formula."));
    }
    // The last clause needs no 0.
    if (!m_openClause.literals.empty()) {
        m_formula.clauses.push_back(m_openClause);
    }
    if (std::ssize(m_formula.clauses) < m_promisedClauses) {
        throw FileError(m_path,
                        tr("The file ends after %1 of the %2 clauses that this line announces.")
                            .arg(m_formula.clauses.size())
                            .arg(m_promisedClauses),
                        m_headerLine);
    }
    return m_formula;
}

void DimacsFile::fail(const QString& cause) const
{
    throw FileError(m_path, cause, m_line);
}

} // namespace topple::app
