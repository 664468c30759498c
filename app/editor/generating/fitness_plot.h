#pragma once

#include "app/editor/common/plot_view.h"
#include "generator/procedural/method.h"

namespace topple::app {

/// The view is hidden while there is nothing to plot.
inline void showFitness(PlotView& view, const std::vector<generator::Generation>& generations,
                        const generator::Method& method)
{
    QPolygonF best;
    QPolygonF mean;
    for (const generator::Generation& generation : generations) {
        best << QPointF(generation.number, generation.best);
        mean << QPointF(generation.number, generation.mean);
    }
    view.setPlot(Plot::fitness(best, mean, method.isFitnessMaximised));
    view.setVisible(!generations.empty());
}

} // namespace topple::app
