#include "app/wording/method_wording.h"

#include "app/wording/formula_wording.h"
#include "app/wording/level/plain_names.h"
#include "app/wording/play_wording.h"
#include "app/wording/trick_wording.h"

#include <QMap>
#include <QRegularExpression>

namespace topple::app {

QStringList MethodWording::names()
{
    QStringList names;
    for (const procedural::Method& method : procedural::methods()) {
        names << QString::fromUtf8(method.name);
    }
    return names;
}

Caption MethodWording::of(const procedural::Method& method)
{
    const QMap<QString, Caption> captions{
        {"structures",
         {tr("Structures"),
          tr("Towers and halls of many blocks, on hills and floating platforms.")}},
        {"genetic",
         {tr("Bred columns"),
          tr("Columns that are bred until they stand and have the right size.")}},
        {"eda", {tr("Learned columns"), tr("Columns drawn from tables that learn what stands.")}},
        {"tanager",
         {tr("Playtested stacks"),
          tr("Stacks that are bred until an agent wins with the right number of birds.")}},
        {"quotes", {tr("Quotes"), tr("Sayings, sums and words with dominoes, or your own text.")}},
        {"mcts",
         {tr("Islands"), tr("Stacks and islands of pigs and TNT, arranged by tree search.")}},
        {"scrap", {tr("Scrap"), tr("Heaps that were dropped from the sky.")}},
        {"adaptive",
         {tr("Chosen difficulty"),
          tr("Structures that an agent wins as often as you ask. This takes a few minutes.")}},
        {"deceptive", {tr("Chosen trick"), tr("Small puzzles in which the obvious shot loses.")}},
        {"logic",
         {tr("Logic"), tr("A machine for a formula. Each bird sets a variable: the left entrance "
                          "is true, and the right one false. Each pig is a clause.") +
                           ' ' + tr("It can be played in Topple, but not in Science Birds.")}}};
    const QString name = QString::fromUtf8(method.name);
    return captions.value(name, {name});
}

Caption MethodWording::of(const procedural::Parameter& parameter)
{
    const QMap<QString, Caption> captions{
        {"agent", {tr("Made for"), tr("The player that the levels are made for")}},
        {"attempts", {tr("Attempts"), tr("Quick plays of each level during evolution")}},
        {"bird-share",
         {tr("Birds needed"), tr("The share of the most birds that a win should take")}},
        {"birds", {tr("Birds"), tr("By the formula, or as many as the competition entry gave")}},
        {"birds-max", {tr("Most birds"), tr("The longest queue")}},
        {"block-share",
         {tr("Fullness"), tr("The share of the most blocks that a level should have")}},
        {"block-table",
         {tr("Choice of blocks"), tr("Training first learns which blocks make fit structures. "
                                     "Tables of your own replace it")}},
        {"blocks", {tr("Blocks"), tr("How many are dropped")}},
        {"blocks-max", {tr("Most blocks"), tr("In a level, before furnishing")}},
        {"blocks-min", {tr("Fewest blocks"), tr("In a level, before furnishing")}},
        {"candidates",
         {tr("Candidates"), tr("Above 1, each site gets the fittest of this many structures")}},
        {"clauses", {tr("Clauses"), tr("Of a formula that is drawn at random")}},
        {"columns", {tr("Columns"), tr("The most in a level")}},
        {"crossover", {tr("Crossover"), tr("The chance that a child has two parents")}},
        {"deception", {tr("Trick"), tr("What the player must see through")}},
        {"doubling", {tr("Doubling"), tr("The chance that two of a block stand side by side")}},
        {"elitism", {tr("Elitism"), tr("The share of a generation that lives on unchanged")}},
        {"exploration",
         {tr("Exploration"), tr("How much the tree search favours what it has seldom tried")}},
        {"expression",
         {tr("Formula", "of logic"), tr("Your own, such as (a or not b) and (b or c)")}},
        {"fitness",
         {tr("Fitness"),
          tr("What makes a good structure, for candidates and for training the table")}},
        {"gap-ranges", {tr("Gap ranges"), tr("The rows of the table of gaps between columns")}},
        {"generations", {tr("Generations"), tr("The most that evolution or training runs for")}},
        {"goal",
         {tr("Goal"),
          tr("A share of wins, or levels that are harder for this agent than for the others")}},
        {"ground-max", {tr("Most towers"), tr("Structures on the ground")}},
        {"ground-min", {tr("Fewest towers"), tr("Structures on the ground")}},
        {"heaps", {tr("Heaps"), tr("The places over which scrap is dropped")}},
        {"hills",
         {tr("Hills"), tr("The chance that the ground rises or falls before a structure")}},
        {"iterations", {tr("Iterations"), tr("Layouts that the tree search tries")}},
        {"ledges", {tr("Ledges"), tr("Platforms that catch some of the scrap")}},
        {"mutation", {tr("Mutation"), tr("The chance that each gene changes")}},
        {"patience", {tr("Patience"), tr("It stops after this many generations without progress")}},
        {"peaks", {tr("Peaks"), tr("The most blocks in a structure's top row")}},
        {"platforms-max", {tr("Most islands"), tr("Structures on platforms")}},
        {"platforms-min", {tr("Fewest islands"), tr("Structures on platforms, if there is room")}},
        {"population", {tr("Population"), tr("Individuals in each generation")}},
        {"rivals",
         {tr("Must fool"), tr("The players that must lose a level before it is delivered")}},
        {"rows", {tr("Rows"), tr("The most elements in a column")}},
        {"search",
         {tr("Search"),
          tr("Sampling at random with the same budget shows what the search is worth")}},
        {"seconds", {tr("Seconds"), tr("For how long each level is simulated")}},
        {"solve-rate", {tr("Attempts won"), tr("The share of attempts that should win")}},
        {"staging",
         {tr("Staging"), tr("Structures in the open, as in the paper, or guarded by terrain")}},
        {"style", {tr("Style"), tr("The kind of level")}},
        {"super-blocks",
         {tr("Stacks to try"), tr("The stacks that the search can choose from for each place")}},
        {"support", {tr("Support"), tr("Where each block must rest on the row below")}},
        {"swap",
         {tr("Swapping"), tr("The chance that a block is swapped for another of its height")}},
        {"text", {tr("Text"), tr("Your own words, in place of the built-in ones")}},
        {"tnt-max", {tr("Most TNT"), tr("With 0, there is TNT only where it would do much")}},
        {"tnt-role", {tr("TNT"), tr("Whether TNT is the only way to win, or a decoy")}},
        {"tournament", {tr("Tournament"), tr("Each parent is the best of this many")}},
        {"trials", {tr("Trials"), tr("Exact plays of each level before it is delivered")}},
        {"update-factor",
         {tr("Update factor"), tr("The higher, the more slowly the tables learn")}},
        {"variables", {tr("Variables"), tr("Of a formula that is drawn at random")}},
        {"wanted-aspect", {tr("Wanted shape"), tr("Width over height, for the fitness by shape")}},
        {"wanted-blocks", {tr("Wanted blocks"), tr("The number that the search aims for")}}};
    return captions.value(parameter.name, {parameter.name});
}

QString MethodWording::choiceTitle(const char* name)
{
    for (const procedural::TrickKind& kind : procedural::trickKinds) {
        if (std::string_view(name) == kind.name) {
            return TrickWording::of(kind.trick).title;
        }
    }
    const QMap<QString, QString> titles{{"agents", tr("The agents")},
                                        {"any", tr("Any")},
                                        {"decoy", tr("Decoy")},
                                        {"dominoes", tr("Words and dominoes")},
                                        {"edges", tr("Both edges")},
                                        {"entry", tr("As in the competition")},
                                        {"formula", tr("Formula")},
                                        {"guided", tr("Guided")},
                                        {"middle-and-edges", tr("Middle and edges")},
                                        {"middle-or-edges", tr("Middle or edges")},
                                        {"open", tr("In the open")},
                                        {"quality", tr("Quality")},
                                        {"quote", tr("Quote")},
                                        {"random", tr("At random")},
                                        {"relative", tr("Hard for this agent")},
                                        {"shape", tr("Shape")},
                                        {"solve-rate", tr("A share of wins")},
                                        {"strategies", tr("Simple strategies")},
                                        {"terrain", tr("With terrain")},
                                        {"trained", tr("Trained")},
                                        {"uniform", tr("All equally likely")},
                                        {"weapon", tr("Weapon")}};
    return titles.value(name, PlayWording::agentTitle(name));
}

QString MethodWording::tableHeading(const std::string& name, const physics::RuleSet& rules)
{
    if (physics::findNamed(rules.blocks, name) != nullptr || name.ends_with("-r")) {
        return PlainNames::orientedBlock(name);
    }
    if (physics::findNamed(rules.birds, name) != nullptr) {
        return PlainNames::bird(name);
    }
    const QMap<QString, QString> titles{{"birds", tr("Birds")},
                                        {"blocks", tr("Blocks")},
                                        {"chance", tr("Chance")},
                                        {"gaps", tr("Gaps")},
                                        {"ground", tr("On the ground")},
                                        {"heights", tr("Heights")},
                                        {"middle", tr("In the middle")},
                                        {"pigs", tr("Pigs")},
                                        {"platforms", tr("On platforms")},
                                        {"sectors", tr("Blocks")},
                                        {"sets", tr("Recipes")},
                                        {"tnt", tr("TNT")},
                                        {"top", tr("On top")}};
    return titles.value(QString::fromStdString(name), PlainNames::material(name));
}

QString MethodWording::of(const procedural::Refusal& refusal)
{
    using Kind = procedural::Refusal::Kind;
    const QString detail = QString::fromStdString(refusal.detail);
    switch (refusal.kind) {
    case Kind::NoBlocks:
        return tr("Every rectangular block is forbidden, so nothing can be built.");
    case Kind::TooManyPigs:
        return tr("This method can place at most %n pig(s) in a level.", nullptr, detail.toInt());
    case Kind::TooFewPigs:
        return tr("This trick needs at least %n pig(s).", nullptr, detail.toInt());
    case Kind::UnknownCharacter:
        return tr("The block letters have no \"%1\". They have A to Z, 0 to 9 and + - * / = . , ! "
                  "? ' :")
            .arg(detail);
    case Kind::TextTooLong:
        return tr("The text does not fit. A quote has room for about 40 letters, and dominoes for "
                  "three short words.");
    case Kind::NoContrast:
        return tr(
            "Letters need one of the small blocks in two materials, and too many are forbidden.");
    case Kind::NoStrongLid:
        return tr(
            "This trick needs a long block that one bird can break and another cannot. Use the "
            "classic rules, and allow long blocks of stone.");
    default:
        return FormulaWording::of(refusal);
    }
}

QString MethodWording::of(const procedural::LevelNote& note)
{
    if (note.trick) {
        return TrickWording::of(*note.trick).title;
    }
    if (note.formula) {
        return FormulaWording::verdictOn(*note.formula);
    }
    if (note.solveRate) {
        return tr("Won %1% of attempts").arg(qRound(100 * *note.solveRate));
    }
    return note.lead ? tr("Others score %1% more").arg(qRound(100 * *note.lead)) : QString();
}

QString MethodWording::noLevelPassed()
{
    return tr(
        "No level met the order. Allow more blocks, a wider range of pigs or a longer search.");
}

QString MethodWording::noEntities()
{
    return tr("No entity was found. One has from 2 to 24 objects, is at most 3.6 wide and 3.8 "
              "high, and stands alone.");
}

std::string MethodWording::forBlockLetters(const QString& text)
{
    static const QRegularExpression accents("(?<=[A-Z])\\p{Mn}+");
    QString plain = text.toUpper()
                        .normalized(QString::NormalizationForm_KD)
                        .remove(accents)
                        .normalized(QString::NormalizationForm_C);
    for (const auto& [sign, substitute] :
         {std::pair(u'×', u'*'), {u'÷', u'/'}, {u'−', u'-'}, {u'–', u'-'}, {u'’', u'\''}}) {
        plain.replace(QChar(sign), QChar(substitute));
    }
    return plain.simplified().toStdString();
}

} // namespace topple::app
