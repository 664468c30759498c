#pragma once

#include <QRandomGenerator>

namespace topple::testing {

/// Seeded chance that is the same on every platform.
class Dice {
public:
    explicit Dice(int seed) : m_generator(static_cast<quint32>(seed)) {}

    double between(double low, double high)
    {
        return low + (high - low) * m_generator.generateDouble();
    }
    double within(double reach) { return between(-reach, reach); }
    /// Both ends included.
    int whole(int low, int high) { return m_generator.bounded(low, high + 1); }
    bool chance(double share) { return m_generator.generateDouble() < share; }

private:
    QRandomGenerator m_generator;
};

} // namespace topple::testing
