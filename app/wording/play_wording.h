#pragma once

#include "generator/agents/agents.h"

#include <QCoreApplication>

namespace topple::app {

/// Words for playing and solving.
class PlayWording {
    Q_DECLARE_TR_FUNCTIONS(PlayWording)

public:
    [[nodiscard]] static QString of(physics::Unplayable reason);
    /// Such as "Winnable: solved with 2 of 3 birds". A search can prove no level unsolvable.
    [[nodiscard]] static QString of(const agents::Solution& solution, int birds);
    /// Why a level with this solution is not delivered.
    [[nodiscard]] static QString refusalOf(const agents::Solution& solution);
    /// Sentences on the odds of a win that has been assessed.
    [[nodiscard]] static QStringList oddsOf(const agents::Solution& solution);
    /// Sentences on what it lacks, such as a bird.
    [[nodiscard]] static QStringList shortfallsOf(const agents::Solution& solution);
    /// Both.
    [[nodiscard]] static QStringList remarksOn(const agents::Solution& solution);
    [[nodiscard]] static QString of(const physics::Shot& shot);
    /// What a tap does; empty if nothing.
    [[nodiscard]] static QString of(physics::Power power);

    [[nodiscard]] static QString of(const agents::Standing& standing);
    [[nodiscard]] static QString totalOf(const std::vector<agents::Standing>& standings);
    /// Empty if a model can be trained on this many playable levels.
    [[nodiscard]] static QString refusalToTrainOn(qsizetype levels);

    /// Stable and untranslated, in the order of agents::agentKinds().
    [[nodiscard]] static QStringList agentNames();
    [[nodiscard]] static QString agentTitle(std::string_view name);
};

} // namespace topple::app
