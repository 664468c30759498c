#pragma once

#include "app/cli/level_set.h"
#include "app/serving/session/programme.h"

#include <QSet>

#include <map>
#include <mutex>

namespace topple::app::cli {

/// Reads levels for a server, each under the rules that it should be played by. What there is to
/// say of them goes to standard error, each thing once. Any thread may call it.
class LevelSupply {
public:
    explicit LevelSupply(Context context) : m_context(std::move(context)) {}

    /// It refers to the supply. Raises a FileError if there is no such file.
    [[nodiscard]] serving::ServedLevel offer(const LevelSet::Member& member);
    void warnOnce(const QString& message, const QString& path = {});

private:
    [[nodiscard]] serving::LevelAndRules read(const LevelSet::Member& member);
    [[nodiscard]] Project openUnderFittingRules(const QString& path, Report& report);
    [[nodiscard]] Context contextUnder(const QString& rulesName);

    const Context m_context;
    std::mutex m_mutex;
    std::map<QString, Context> m_recognised;
    QSet<QString> m_said;
};

} // namespace topple::app::cli
