#include "app/cli/furnishing_options.h"

#include "app/wording/furnishing_wording.h"

namespace topple::app::cli {

using furnishing::FurnishingSettings;

void FurnishingOptions::declare(Syntax& syntax)
{
    const auto add = [&](const Argument& argument, auto member, const auto& parse) {
        syntax.option(argument, [this, member, parse](const QString& text) {
            m_changes.emplace_back([member, value = parse(text)](FurnishingSettings& settings) {
                settings.*member = value;
            });
        });
    };
    const auto countFrom = [](int least) {
        return [least](const QString& text) {
            return Syntax::wholeOf(text, least, FurnishingSettings::largestCount);
        };
    };
    add({"--pigs", "Pigs in all (default: by the size of the structure)", "N"},
        &FurnishingSettings::pigs, countFrom(1));
    add({"--tnt", "TNT in all (default: where it would do much)", "N"}, &FurnishingSettings::tnt,
        countFrom(0));
    add({"--birds", "Birds (default: by the pigs, or by the solver with --verify)", "N"},
        &FurnishingSettings::birds, countFrom(1));

    const QStringList difficulties(difficultyNames.begin(), difficultyNames.end());
    add({"--difficulty", "Shelter for pigs, and spare birds (default normal)",
         difficulties.join('|').toStdString()},
        &FurnishingSettings::difficulty, [difficulties](const QString& text) {
            return static_cast<furnishing::Difficulty>(Syntax::placeOf(text, difficulties));
        });
    const QStringList styles(materialStyleNames.begin(), materialStyleNames.end());
    add({"--materials", "How to choose materials (default keep)", styles.join('|').toStdString()},
        &FurnishingSettings::materials, [styles](const QString& text) {
            return static_cast<furnishing::MaterialStyle>(Syntax::placeOf(text, styles));
        });

    syntax.flag("--irregular", m_addsOrnaments, "Put triangles and circles in spare places");
    syntax.option(
        {"--protect", "Ways to protect weak points (default harden)", "none|harden,support,shield"},
        [this](const QString& text) {
            std::array<bool, 4> isChosen{};
            for (const QString& way : text.split(',')) {
                isChosen.at(
                    Syntax::placeOf(way.trimmed(), {"none", "harden", "support", "shield"})) = true;
            }
            m_changes.emplace_back([isChosen](FurnishingSettings& settings) {
                settings.hardening = isChosen[1];
                settings.extraSupports = isChosen[2];
                settings.shields = isChosen[3];
            });
        });
}

FurnishingSettings FurnishingOptions::appliedTo(FurnishingSettings settings) const
{
    for (const auto& change : m_changes) {
        change(settings);
    }
    settings.ornaments = settings.ornaments || m_addsOrnaments;
    return settings;
}

} // namespace topple::app::cli
