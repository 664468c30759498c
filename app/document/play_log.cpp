#include "app/document/play_log.h"

#include "app/formats/generation/play_record.h"

namespace topple::app {

PlayLog::PlayLog(const PlaySession& session, const Document& document)
{
    connect(&session, &PlaySession::ownGameEnded, this, [this, &session, &document](bool isWin) {
        try {
            PlayRecord record = PlayRecord::load(PlayRecord::usualPath());
            record.add(document.project().storedRules, session.game().level(), isWin);
            record.save(PlayRecord::usualPath());
        } catch (const FileError& error) {
            Q_EMIT failed(error.message());
        }
    });
}

} // namespace topple::app
