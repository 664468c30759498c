#pragma once

#include "app/formats/io/json_file.h"
#include "generator/analysis/analysis.h"

#include <QPolygonF>

namespace topple::app {

/// The analyses of a set of levels, for a person, a spreadsheet or a program.
class AnalysisTable {
    Q_DECLARE_TR_FUNCTIONS(AnalysisTable)

public:
    struct Row {
        QString level;
        analysis::Analysis analysis;
    };

    struct Column {
        QString key;   ///< Stable and untranslated.
        QString title; ///< Empty for a column that only the CSV has.
        int decimals = 0;
        std::function<std::optional<double>(const analysis::Analysis&)> valueOf;
        QString description;
    };

    struct Spread {
        double mean = 0;
        double deviation = 0;
    };

    explicit AnalysisTable(std::vector<Row> rows = {}) : m_rows(std::move(rows)) {}

    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }
    /// Those that have a title.
    [[nodiscard]] static std::vector<Column> mainColumns();
    /// One for each block type that occurs; the title is the type.
    [[nodiscard]] std::vector<Column> frequencyColumns() const;
    /// Over the levels that have a value; nothing if none has.
    [[nodiscard]] std::optional<Spread> spreadOf(const Column& column) const;

    /// Each level's linearity and density.
    [[nodiscard]] QPolygonF expressiveRange() const;
    [[nodiscard]] QString text() const;
    [[nodiscard]] QString csv() const;
    [[nodiscard]] QJsonObject json() const;

    /// Quoted, and with an apostrophe before what a spreadsheet would take for a formula or a
    /// number.
    [[nodiscard]] static QString csvText(QString text);

private:
    [[nodiscard]] std::vector<Column> allColumns() const;

    std::vector<Row> m_rows;
};

} // namespace topple::app
