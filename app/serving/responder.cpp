#include "app/serving/responder.h"

#include "app/serving/session/agent_session.h"

namespace topple::app::serving {
namespace {

Reply flagReply(bool isDone)
{
    return Reply().addFlag(isDone);
}

Reply numberReply(int number)
{
    return Reply().addInt(number);
}

int levelCountOf(const AgentSession& session)
{
    return static_cast<int>(session.schedule().series().levels.size());
}

Reply configure(AgentSession& session, const Request& request)
{
    session.setTeam(request.number);
    // The round, its minutes and its levels. The manuals have a fourth byte, which no client reads.
    if (!request.isCompeting) {
        return Reply().addByte(0).addByte(0).addByte(0);
    }
    const int minutes = session.schedule().series().timeLimit / 60;
    return Reply().addByte(1).addByte(minutes).addByte(levelCountOf(session));
}

Reply announceSeries(AgentSession& session)
{
    session.acknowledge();
    const Schedule& schedule = session.schedule();
    const LevelSeries& series = schedule.series();
    return Reply()
        .addInt(series.timeLimit)
        .addInt(series.loadLimit)
        .addInt(levelCountOf(session))
        .addInt(series.attemptsPerLevel)
        .addFlag(schedule.isTesting())
        .addFlag(!series.allowsSelection)
        .addFlag(schedule.trial().tellsOfNovelty);
}

bool shootAsOrdered(AgentSession& session, const ShotOrder& order,
                    const AgentSession::Recording& recording)
{
    constexpr int fullTurn = 36'000; // Hundredths of a degree.
    if (order.isPolar && (order.first < -fullTurn || order.first > fullTurn || order.second < 0)) {
        return false;
    }
    return session.shoot(order.isPolar ? session.releaseFor(order.first / 100.0, order.second)
                                       : QPointF(order.first, order.second),
                         order.tapTime > 0 ? std::optional(order.tapTime / 1000.0) : std::nullopt,
                         recording);
}

Reply shootEach(AgentSession& session, const Request& request)
{
    Reply reply;
    for (const ShotOrder& order : request.shots) {
        reply.addFlag(!request.isAbsurd && shootAsOrdered(session, order, {}));
    }
    return reply;
}

Reply shootAndRecord(AgentSession& session, const Request& request)
{
    Reply frames;
    int count = 0;
    const auto take = [&](const std::string& truth) {
        frames.addTruth(truth);
        return ++count < mostRecordedFrames && frames.bytes().size() < mostRecordedBytes;
    };
    return shootAsOrdered(session, request.shots.front(), {request.number, take})
               ? Reply().addInt(count).add(frames)
               : numberReply(0);
}

Reply noveltyReply(std::optional<bool> isNovel)
{
    return numberReply(isNovel ? static_cast<int>(*isNovel) : -1);
}

} // namespace

Reply respond(AgentSession& session, const Request& request)
{
    using enum MessageId;
    switch (request.id) {
    case Configure:
        return configure(session, request);
    case SetSpeed: // The game always runs as fast as it can.
        return flagReply(request.number > 0);
    case Screenshot:
        return Reply().addPicture(session.screenshot());
    case State:
        return Reply().addByte(static_cast<int>(session.state()));
    case BestScores: // A client has no rivals in its game.
    case OwnScores:
        return Reply().addInts(session.schedule().bestScores());
    case CurrentLevel:
        return numberReply(session.schedule().place().value_or(0) + 1);
    case LevelCount:
        return numberReply(levelCountOf(session));
    case Shot:
    case PolarShot:
    case Shots:
    case FastShot:
    case FastPolarShot:
    case FastShots:
        return shootEach(session, request);
    case RecordedShot:
        return shootAndRecord(session, request);
    case ZoomOut:
    case ZoomIn:
        session.setZoom(request.id == ZoomIn ? Zoom::In : Zoom::Out);
        return flagReply(true);
    case Load:
        return flagReply(session.load(request.number));
    case Restart:
        return flagReply(session.restart());
    case LoadNext:
        return numberReply(session.loadNext());
    case Truth:
    case NoisyTruth:
        return Reply().addTruth(session.groundTruth(request.id == NoisyTruth));
    case TruthAndPicture:
    case NoisyTruthAndPicture:
        return Reply()
            .addTruth(session.groundTruth(request.id == NoisyTruthAndPicture))
            .addPicture(session.screenshot());
    case Score:
        return numberReply(session.score());
    case Ready:
        return announceSeries(session);
    case AskNovelty:
        return noveltyReply(session.isNovel());
    case Click:
    case ReportNovelty:
    case DescribeNovelty:
        break;
    }
    return flagReply(!request.isAbsurd);
}

} // namespace topple::app::serving
