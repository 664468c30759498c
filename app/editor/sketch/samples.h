#pragma once

#include <QCoreApplication>

namespace topple::app {

struct Sample {
    QString title;
    QString path;
};

/// The sketches that come with Topple: first the doodles, then those that are drawn as boxes.
[[nodiscard]] inline QList<Sample> samples()
{
    return {{QCoreApplication::translate("samples", "House"), ":/samples/house.svg"},
            {QCoreApplication::translate("samples", "Hill"), ":/samples/hill.svg"},
            {QCoreApplication::translate("samples", "Truck"), ":/samples/truck.svg"},
            {QCoreApplication::translate("samples", "Tower"), ":/samples/tower.svg"},
            {QCoreApplication::translate("samples", "Castle"), ":/samples/castle.svg"},
            {QCoreApplication::translate("samples", "Bridge"), ":/samples/bridge.svg"},
            {QCoreApplication::translate("samples", "Robot"), ":/samples/robot.svg"}};
}

/// Five finished levels, with their sketches and solutions.
[[nodiscard]] inline Sample samplePack()
{
    return {QCoreApplication::translate("samples", "A Pack of Five Levels"),
            ":/samples/high-ground.topple"};
}

} // namespace topple::app
