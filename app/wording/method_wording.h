#pragma once

#include "generator/furnishing/adjustment.h"
#include "generator/procedural/method.h"

#include <QCoreApplication>

namespace topple::app {

struct Caption {
    QString title;
    QString description;
};

/// Words for the methods of generation, their parameters and their results.
class MethodWording {
    Q_DECLARE_TR_FUNCTIONS(MethodWording)

public:
    /// Stable and untranslated, in the order of generator::methods().
    [[nodiscard]] static QStringList names();
    [[nodiscard]] static Caption of(const generator::Method& method);
    [[nodiscard]] static Caption of(const generator::Parameter& parameter);
    [[nodiscard]] static QString choiceTitle(const char* name);
    [[nodiscard]] static QString of(const generator::Objection& objection);
    /// One line on what the trick is.
    [[nodiscard]] static Caption of(generator::Trick trick);
    /// Empty if there is nothing to say.
    [[nodiscard]] static QString of(const generator::LevelNote& note);
    [[nodiscard]] static QString noLevelPassed();
    [[nodiscard]] static QString noEntities();

    [[nodiscard]] static QString of(const generator::Adjustment& adjustment);
    [[nodiscard]] static QString noAdjustment(generator::Direction direction);

    /// The block letters have no accents and no typographer's signs, so these become plain ones.
    [[nodiscard]] static std::string forBlockLetters(const QString& text);
};

} // namespace topple::app
