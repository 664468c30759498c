// What agents send. A request is an id and a body, without a length; numbers are big-endian.
#pragma once

#include <QByteArrayView>

#include <cstdint>
#include <vector>

namespace topple::app::serving {

enum class MessageId : std::uint8_t {
    Configure = 1,
    SetSpeed = 2,
    Screenshot = 11,
    State = 12,
    BestScores = 13,
    CurrentLevel = 14,
    LevelCount = 15,
    OwnScores = 23,
    Shot = 31,
    PolarShot = 32,
    Shots = 33,
    ZoomOut = 34,
    ZoomIn = 35,
    Click = 36,
    RecordedShot = 38,
    FastShot = 41,
    FastPolarShot = 42,
    FastShots = 43,
    Load = 51,
    Restart = 52,
    LoadNext = 53,
    TruthAndPicture = 61,
    Truth = 62,
    NoisyTruthAndPicture = 63,
    NoisyTruth = 64,
    Score = 65,
    ReportNovelty = 66,
    DescribeNovelty = 67,
    Ready = 68,
    AskNovelty = 69,
};

struct ShotOrder {
    bool isPolar = false;
    int first = 0;   ///< The column of release, or the angle.
    int second = 0;  ///< The row of release, or the length of the pull.
    int tapTime = 0; ///< Milliseconds from the release.

    bool operator==(const ShotOrder&) const = default;
};

struct Request {
    static constexpr int mostBytes = 256 * 1024;
    static constexpr int mostShots = 16;

    MessageId id = MessageId::State;
    int number = 0; ///< The team, the speed, the level, or the steps between recorded frames.
    bool isCompeting = false;
    std::vector<ShotOrder> shots;
    bool isAbsurd = false; ///< It has a negative count, or too many shots.

    bool operator==(const Request&) const = default;
};

struct ParsedRequest {
    enum class Status : std::uint8_t { Complete, Incomplete, Unknown, Oversized };

    Status status = Status::Incomplete;
    Request request;    ///< Unless it is complete, only its id counts.
    qsizetype size = 0; ///< The bytes that a complete one takes.
};

/// The first request in the bytes. Nothing after an unknown or oversized one can be understood.
[[nodiscard]] ParsedRequest parseRequest(QByteArrayView bytes);

} // namespace topple::app::serving
