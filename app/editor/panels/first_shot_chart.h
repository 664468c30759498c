#pragma once

#include "generator/agents/rating.h"
#include "generator/analysis/first_shots.h"

#include <QWidget>

namespace topple::app {

/// A bar for each angle of the first shot: the pigs that it kills, over the score that it makes.
class FirstShotChart : public QWidget {
    Q_OBJECT

public:
    FirstShotChart();

    void setShots(std::vector<generator::FirstShot> shots);

Q_SIGNALS:
    void shotChosen(const topple::physics::Shot& shot);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF plotArea() const;
    void pointAt(std::optional<int> bar);

    std::vector<generator::FirstShot> m_shots;
    std::optional<int> m_pointed;
};

} // namespace topple::app
