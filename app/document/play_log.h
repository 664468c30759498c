#pragma once

#include "app/document/play_session.h"

namespace topple::app {

/// Adds each game that the designer plays to its end to their record. A game that played itself,
/// or in which a shot was taken back, says nothing of their skill and is left out.
class PlayLog : public QObject {
    Q_OBJECT

public:
    PlayLog(const PlaySession& session, const Document& document);

Q_SIGNALS:
    void failed(const QString& cause);
};

} // namespace topple::app
