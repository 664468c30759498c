#pragma once

#include "app/editor/pack/pack_model.h"

#include <QWidget>

#include <optional>

namespace topple::app {

/// How hard each level of a pack is, from the first to the last. A click goes to a level.
class DifficultyCurve : public QWidget {
    Q_OBJECT

public:
    explicit DifficultyCurve(const PackModel& levels);

    /// Nothing for a level that has no grade, or none yet.
    [[nodiscard]] std::optional<QPointF> pointOf(int row) const;

Q_SIGNALS:
    void levelChosen(int row);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] double xOf(int row) const;
    [[nodiscard]] int rowAt(double x) const;

    const PackModel& m_levels;
};

} // namespace topple::app
