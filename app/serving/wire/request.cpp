#include "app/serving/wire/request.h"

#include <QtEndian>

#include <algorithm>

namespace topple::app::serving {
namespace {

using Status = ParsedRequest::Status;

/// After the first fault it reads zeros, so that a body can be read without a test at each field.
class RequestParser {
public:
    explicit RequestParser(QByteArrayView bytes) : m_bytes(bytes) {}

    ParsedRequest parse()
    {
        m_request.id = static_cast<MessageId>(read<quint8>());
        if (!readBody()) {
            fail(Status::Unknown);
        }
        return {m_status, std::move(m_request), m_status == Status::Complete ? m_place : 0};
    }

private:
    void fail(Status status) { m_status = m_status == Status::Complete ? status : m_status; }

    bool skip(qint64 size)
    {
        if (m_place + size > Request::mostBytes) {
            fail(Status::Oversized);
        } else if (m_place + size > m_bytes.size()) {
            fail(Status::Incomplete);
        }
        m_place += size;
        return m_status == Status::Complete;
    }

    template <typename Number = qint32>
    Number read()
    {
        const qsizetype start = m_place;
        return skip(sizeof(Number)) ? qFromBigEndian<Number>(m_bytes.data() + start) : 0;
    }

    void skipList(qint64 itemSize)
    {
        const int count = read();
        m_request.isAbsurd = m_request.isAbsurd || count < 0;
        skip(std::max(count, 0) * itemSize);
    }

    /// False if the id is not that of a single shot.
    bool readShot(MessageId id)
    {
        ShotOrder shot{.isPolar = id == MessageId::PolarShot || id == MessageId::FastPolarShot};
        if (!shot.isPolar && id != MessageId::Shot && id != MessageId::FastShot) {
            return false;
        }
        shot.first = read();
        shot.second = read();
        skip(sizeof(qint32)); // A wait before the release, while nothing moves.
        shot.tapTime = read();
        m_request.shots.push_back(shot);
        return true;
    }

    bool readShots()
    {
        const int count = read<quint8>();
        m_request.isAbsurd = count > Request::mostShots;
        for (int shot = 0; shot < count; ++shot) {
            if (!readShot(static_cast<MessageId>(read<quint8>()))) {
                return false;
            }
        }
        return true;
    }

    /// False if the id is unknown.
    bool readBody()
    {
        using enum MessageId;
        switch (m_request.id) {
        case Configure:
            m_request.number = read();
            m_request.isCompeting = read<quint8>() == 0;
            return true;
        case SetSpeed:
        case Load:
            m_request.number = read();
            return true;
        case Shot:
        case PolarShot:
        case FastShot:
        case FastPolarShot:
            return readShot(m_request.id);
        case Shots:
        case FastShots:
            return readShots();
        case RecordedShot:
            readShot(Shot);
            m_request.number = read();
            return true;
        case ReportNovelty:
            skip(2 * sizeof(float));  // Its likelihoods.
            skipList(sizeof(qint32)); // The objects that seem new.
            skip(sizeof(qint32));     // The kind of novelty.
            [[fallthrough]];
        case DescribeNovelty:
            skipList(sizeof(char));
            return true;
        case Screenshot:
        case State:
        case BestScores:
        case CurrentLevel:
        case LevelCount:
        case OwnScores:
        case ZoomOut:
        case ZoomIn:
        case Click:
        case Restart:
        case LoadNext:
        case TruthAndPicture:
        case Truth:
        case NoisyTruthAndPicture:
        case NoisyTruth:
        case Score:
        case Ready:
        case AskNovelty:
            return true;
        }
        return false;
    }

    QByteArrayView m_bytes;
    qsizetype m_place = 0;
    Status m_status = Status::Complete;
    Request m_request;
};

} // namespace

ParsedRequest parseRequest(QByteArrayView bytes)
{
    return RequestParser(bytes).parse();
}

} // namespace topple::app::serving
