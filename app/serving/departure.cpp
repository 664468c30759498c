#include "app/serving/departure.h"

#include "app/serving/wire/request.h"

namespace topple::app::serving {

QString Departure::message() const
{
    switch (cause) {
    case Cause::Closed:
        return tr("The agent has closed the connection.");
    case Cause::ServerStopped:
        return tr("The server has stopped.");
    case Cause::CutMessage:
        return tr("The connection ended in the middle of message %1.").arg(detail);
    case Cause::UnknownMessage:
        return tr("Message %1 is not understood. The agent may speak an older dialect.")
            .arg(detail);
    case Cause::OversizedMessage:
        return tr("Message %1 is longer than %2 bytes.").arg(detail).arg(Request::mostBytes);
    case Cause::Stalled:
        return tr("The rest of message %1 did not come in time.").arg(detail);
    case Cause::NotReading:
        return tr("The agent did not read the reply to message %1 in time.").arg(detail);
    case Cause::Silent:
        return tr("The agent has been silent for too long.");
    case Cause::Failure:
        break;
    }
    return tr("The game could not go on: %1").arg(detail);
}

} // namespace topple::app::serving
