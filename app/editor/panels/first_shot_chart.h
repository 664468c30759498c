#pragma once

#include "generator/agents/agents.h"
#include "generator/analysis/analysis.h"

#include <QWidget>

namespace topple::app {

/// A bar for each angle of the first shot: the pigs that it kills, over the score that it makes.
class FirstShotChart : public QWidget {
    Q_OBJECT

public:
    FirstShotChart();

    void setShots(std::vector<analysis::FirstShot> shots);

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

    std::vector<analysis::FirstShot> m_shots;
    std::optional<int> m_pointed;
};

} // namespace topple::app
