#pragma once

#include "app/render/plot.h"

#include <QPainter>
#include <QWidget>

namespace topple::app {

class PlotView : public QWidget {
public:
    PlotView() { setMinimumSize(18 * fontMetrics().height(), 9 * fontMetrics().height()); }

    [[nodiscard]] const Plot& plot() const { return m_plot; }
    void setPlot(Plot plot)
    {
        m_plot = std::move(plot);
        setAccessibleName(m_plot.yLabel);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        painter.setPen(palette().text().color());
        m_plot.paint(painter, rect());
    }

private:
    Plot m_plot;
};

} // namespace topple::app
