#pragma once

#include "app/document/document.h"
#include "app/serving/session/attempt.h"

#include <QObject>

#include <map>
#include <memory>
#include <vector>

namespace topple::app {

namespace serving {
class AgentServer;
}

/// A level that agents play. It stays as it was when serving began.
struct HostedLevel {
    LevelId id = LevelId::None;
    QString title;
    std::shared_ptr<const Project> project;
};

struct HostedShot {
    qint64 game = 0; ///< The same for all shots between two loads by one agent.
    HostedLevel level;
    physics::GameState before;
    physics::Shot shot;
};

struct HostedAttempt {
    HostedLevel level;
    serving::Attempt play;
};

/// Serves a document's levels to outside agents on this computer, until another pack is opened.
class AgentHost : public QObject {
    Q_OBJECT

public:
    struct Settings {
        quint16 port = 0; ///< 0 for any that is free.
        bool isWholePack = false;
        bool isDev = false;
    };

    /// Whether an attempt can become its level's solution.
    enum class Keeping : std::uint8_t { Possible, NoWin, LevelChanged, Kept };

    explicit AgentHost(Document& document);
    ~AgentHost() override;

    /// If it cannot, remarked() says why. Levels without pigs or birds are left out.
    void start(const Settings& settings);
    void stop();

    [[nodiscard]] bool isServing() const { return m_server != nullptr; }
    /// 0 unless it is serving.
    [[nodiscard]] quint16 port() const;
    [[nodiscard]] int agentCount() const;
    /// In the order in which agents number them.
    [[nodiscard]] const std::vector<HostedLevel>& levels() const { return m_levels; }

    [[nodiscard]] Keeping keepingOf(const HostedAttempt& attempt) const;
    /// Opens the attempt's level, and makes the shots its solution in one undo step.
    void keepAsSolution(const HostedAttempt& attempt);

Q_SIGNALS:
    void started();
    /// Serving has begun or ended, or an agent has come or gone.
    void changed();
    /// What has gone wrong. An empty message withdraws the last.
    void remarked(const QString& message);
    void shotPlayed(const topple::app::HostedShot& shot);
    void attemptEnded(const topple::app::HostedAttempt& attempt);

private:
    void followServer();

    Document& m_document;
    std::vector<HostedLevel> m_levels;
    std::map<int, qint64> m_games; ///< The present one, by connection.
    qint64 m_lastGame = 0;
    std::unique_ptr<serving::AgentServer> m_server;
};

} // namespace topple::app
