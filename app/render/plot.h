#pragma once

#include <QCoreApplication>
#include <QImage>
#include <QPolygonF>

namespace topple::app {

/// Lines or dots on two labelled axes, whose ranges follow the data.
struct Plot {
    Q_DECLARE_TR_FUNCTIONS(Plot)

public:
    struct Series {
        QString name; ///< For the legend; may be empty.
        QColor colour;
        QPolygonF points;
        bool isLine = false;
    };

    QString xLabel;
    QString yLabel;
    std::vector<Series> series;

    /// Linearity across, density up, and a dot for each level.
    [[nodiscard]] static Plot expressiveRange(const QPolygonF& levels);
    [[nodiscard]] static Plot fitness(const QPolygonF& best, const QPolygonF& mean,
                                      bool isHigherBetter);

    /// Text and axes take the colour of the painter's pen.
    void paint(QPainter& painter, const QRectF& area) const;
    /// Dark on white.
    [[nodiscard]] QImage image() const;
};

} // namespace topple::app
