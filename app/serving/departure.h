#pragma once

#include <QCoreApplication>

#include <cstdint>

namespace topple::app::serving {

/// Why a connection has ended.
struct Departure {
    Q_DECLARE_TR_FUNCTIONS(Departure)

public:
    enum class Cause : std::uint8_t {
        Closed, ///< By the client, between two messages.
        ServerStopped,
        CutMessage,
        UnknownMessage,
        OversizedMessage,
        Stalled,
        NotReading,
        Silent,
        Failure, ///< Of Topple or the system.
    };

    Cause cause = Cause::Closed;
    QString detail; ///< The id of the message at fault, or what has failed.

    [[nodiscard]] bool isFault() const
    {
        return cause != Cause::Closed && cause != Cause::ServerStopped;
    }
    /// One sentence for the user.
    [[nodiscard]] QString message() const;
};

} // namespace topple::app::serving
