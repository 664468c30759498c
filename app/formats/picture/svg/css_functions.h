#pragma once

#include <QHash>
#include <QString>

namespace topple::app {

/// Custom properties by their names, such as "--wall".
using CssVariables = QHash<QString, QString>;

/// The first value that the text gives to each custom property.
[[nodiscard]] CssVariables cssVariablesIn(const QString& css);

/// With values in place of var() and light-dark(), which librsvg lacks. The scheme is light.
/// A variable is looked for in `own`, and then in `shared`.
[[nodiscard]] QString withFunctionsResolved(QString css, const CssVariables& own,
                                            const CssVariables& shared);

/// The place of the first of `stops`, from `from` on, that is not within further brackets or
/// quotes. It is the text's length if there is none.
[[nodiscard]] qsizetype findOutsideBrackets(QStringView css, qsizetype from, QStringView stops);

} // namespace topple::app
