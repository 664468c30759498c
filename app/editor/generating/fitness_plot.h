#pragma once

#include "app/editor/common/plot_view.h"
#include "generator/procedural/procedural.h"

namespace topple::app {

/// The view is hidden while there is nothing to plot.
inline void showFitness(PlotView& view, const std::vector<procedural::Generation>& generations,
                        const procedural::Method& method)
{
    QPolygonF best;
    QPolygonF mean;
    for (const procedural::Generation& generation : generations) {
        best << QPointF(generation.number, generation.best);
        mean << QPointF(generation.number, generation.mean);
    }
    view.setPlot(Plot::fitness(best, mean, method.isFitnessMaximised));
    view.setVisible(!generations.empty());
}

} // namespace topple::app
