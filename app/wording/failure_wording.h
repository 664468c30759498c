#pragma once

#include <QCoreApplication>

#include <exception>

namespace topple::app {

/// Words for what stopped a piece of work unforeseen.
class FailureWording {
    Q_DECLARE_TR_FUNCTIONS(FailureWording)

public:
    /// One line.
    [[nodiscard]] static QString of(const std::exception& error);
};

} // namespace topple::app
