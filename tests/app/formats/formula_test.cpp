#include "app/formats/generation/dimacs_file.h"
#include "app/wording/formula_wording.h"
#include "tests/support/logic_play.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace topple::testing {

class FormulaTest : public QObject {
    Q_OBJECT

    /// The formula as it was understood, or its fault.
    static QString typed(const QString& text)
    {
        const auto parsed = procedural::parseFormula(app::FormulaWording::forParsing(text));
        const auto* fault = std::get_if<procedural::Refusal>(&parsed);
        return fault != nullptr ? app::FormulaWording::of(*fault)
                                : QString::fromStdString(
                                      procedural::textOf(std::get<procedural::Formula>(parsed)));
    }

    static QString filed(const QByteArray& bytes)
    {
        QString text;
        const QString error = errorOf([&] {
            text = QString::fromStdString(procedural::textOf(app::DimacsFile::parse({"f", bytes})));
        });
        return text + error;
    }

private Q_SLOTS:
    void wordsAndSymbolsMeanTheSame()
    {
        for (const char* text :
             {"(a or not b) and (b or x1)", "(a OR Not b)AND(b or x1)", "(a|!b)&(b|x1)",
              "(a || ~b) && (b || x1)", "(a ∨ ¬b)\u00a0∧ (b ∨ x₁)", "[a + -b] * [b + x1]",
              R"x((a \/ -b) /\ (b \/ x1))x", "（a or not b）and ((b) or not not x1 or b)"}) {
            QCOMPARE(typed(text), "(a or not b) and (b or x1)");
        }
        QCOMPARE(typed("order or note"), "(order or note)");
    }

    void anyFormulaIsMultipliedOut()
    {
        QCOMPARE(typed("a or b and c"), "(a or b) and (a or c)");
        QCOMPARE(typed("not (a and not b)"), "(not a or b)");
        QCOMPARE(typed("not (a or b)"), "not a and not b");
        QCOMPARE(typed("(a or false) and true and not true"), "a and false");
    }

    void variablesComeInTheOrderOfTheAlphabet()
    {
        const procedural::Formula formula = formulaOf("x10 and Y and not x2 and b");
        QVERIFY(formula.variables == (std::vector<std::string>{"b", "x2", "x10", "Y"}));
        QVERIFY(formula.solutions() ==
                (std::vector<procedural::Assignment>{{true, false, true, true}}));
    }

    void aTypedFaultIsExplained()
    {
        QCOMPARE(typed("a or"), "The formula ends where a variable should follow.");
        VERIFY_CONTAINS(typed("a and and b"), "x1, is missing at \"and b\"");
        VERIFY_CONTAINS(typed("(a → b)"), "\"or\" is missing at \"→ b)\"");
        VERIFY_CONTAINS(typed("a and (b or c"), "\"(b or c\" is not closed");
        VERIFY_CONTAINS(typed("a) and b"), "\") and b\" closes nothing");
        VERIFY_CONTAINS(typed("a|b|c|-d"),
                        "(a or b or c or not d) has more literals than the limit of 3");
        VERIFY_CONTAINS(typed("a&b&c&d&e&f&g"), "variables than the limit of 6");
        VERIFY_CONTAINS(typed("a&b&c | d&e | a&f"), "clauses than the limit of 10");
        VERIFY_CONTAINS(typed("a or true"), "at least one variable and one clause");
        VERIFY_CONTAINS(typed(QString(100'000, '(')), "too many brackets");
    }

    void aFileIsReadAsPeopleSaveIt()
    {
        const QString clean = "p cnf 3 2\n1 -3 0\n2 3 -1 0\n";
        const QByteArray wide =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean);
        for (const QByteArray& bytes :
             QByteArrayList{clean.toUtf8(), wide, "\xef\xbb\xbfp cnf 3 2\r\n1 -3 0\r\n2 3 -1 0\r\n",
                            "c Gr\xfcn\nc\n\np  cnf\t3  2 \n 1\nc within\n-3 0 2\n3 -1 0\n%\n0\n\n",
                            "p cnf 3 2\r1 1 -3 1 0 +2 3 -1"}) {
            QCOMPARE(filed(bytes), "(x1 or not x3) and (x2 or x3 or not x1)");
        }
        QCOMPARE(filed("p cnf 2 2\n0\n1 -1 0"), "false and (x1 or not x1)");
        QCOMPARE(app::DimacsFile::parse({{}, "p cnf 5 1\n2 0"}).variables.size(), 5);
    }

    void aFilesFaultIsRefusedWithItsLine()
    {
        QCOMPARE(filed("c only\n"), "f: The file holds no formula.");
        VERIFY_CONTAINS(filed("c\n1 2 0\n"), "f:2: A formula begins with");
        VERIFY_CONTAINS(filed("p wcnf 2 1\n"), "f:1: A formula begins with");
        VERIFY_CONTAINS(filed("p cnf 0 0\n"), "f:1: A formula needs at least");
        VERIFY_CONTAINS(filed("c\np cnf 20 91\n"),
                        "f:2: The formula has more variables than the limit of 6");
        VERIFY_CONTAINS(filed("p cnf 4 11\n"),
                        "f:1: The formula has more clauses than the limit of 10");
        VERIFY_CONTAINS(filed("p cnf 2 1\n\n1 -3 0"),
                        "f:3: \"-3\" is not a whole number from -2 to 2");
        VERIFY_CONTAINS(filed("p cnf 2 1\n%1 0"), "f:1: The file ends after 0 of the 1");
        VERIFY_CONTAINS(filed("p cnf 2 1\n1 %1 0"), "f:2: \"%1\" is not");
        VERIFY_CONTAINS(filed("p cnf 4 2\n1 2 3\n4 0"), "f:3: A clause can have at most 3");
        VERIFY_CONTAINS(filed("p cnf 2 1\n1 0\n2 0"), "f:3: There are more clauses than the 1");
    }
};

TOPPLE_SUITE(FormulaTest)

} // namespace topple::testing

#include "formula_test.moc"
