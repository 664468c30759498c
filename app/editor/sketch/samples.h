#pragma once

#include <QCoreApplication>

namespace topple::app {

struct Sample {
    QString title;
    QString path;
};

/// The sketches that come with Topple.
[[nodiscard]] inline QList<Sample> samples()
{
    return {{QCoreApplication::translate("samples", "Castle"), ":/samples/castle.svg"},
            {QCoreApplication::translate("samples", "Bridge"), ":/samples/bridge.svg"},
            {QCoreApplication::translate("samples", "Robot"), ":/samples/robot.svg"}};
}

} // namespace topple::app
