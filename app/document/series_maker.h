#pragma once

#include "app/document/background_task.h"
#include "app/formats/generation/parameter_file.h"
#include "app/formats/project/project.h"
#include "generator/procedural/procedural.h"

namespace topple::app {

/// Everything that decides a series of levels, as values that a thread can own.
struct SeriesRequest {
    const procedural::Method* method = nullptr;
    std::shared_ptr<const StoredRules> rules;
    procedural::Values values;
    procedural::Tables tables;
    std::vector<LevelGroup> groups{1};
    bool verifies = false;
    std::uint64_t seed = 1;
    int count = 1;

    /// It refers to this wish's rules.
    [[nodiscard]] procedural::Request requestFor(const LevelGroup& group) const;
};

/// Makes a series in the background, and hands over each level as it is made.
class SeriesMaker : public QObject {
    Q_OBJECT

public:
    SeriesMaker();

    [[nodiscard]] const SeriesRequest& request() const { return m_request; }
    [[nodiscard]] const std::vector<procedural::GeneratedLevel>& levels() const { return m_levels; }
    /// Of the first level's search, or of the one that all levels share.
    [[nodiscard]] const std::vector<procedural::Generation>& generations() const
    {
        return m_generations;
    }
    /// Why there are fewer levels than wished for; empty if there is no reason.
    [[nodiscard]] const QString& trouble() const { return m_trouble; }
    [[nodiscard]] bool isBusy() const { return m_task.isRunning(); }

    void start(SeriesRequest wish);
    void cancel() { m_task.cancel(); }

    /// Writes the levels under the first free names in the folder. It raises a FileError.
    void saveAll(const QString& folder) const;

Q_SIGNALS:
    void cleared();
    void levelAdded();
    /// Anything else.
    void changed();

private:
    void work(const SeriesRequest& wish, const BackgroundTask::Channel& channel);
    void setTrouble(const QString& trouble);

    SeriesRequest m_request;
    std::vector<procedural::GeneratedLevel> m_levels;
    std::vector<procedural::Generation> m_generations;
    QString m_trouble;
    BackgroundTask m_task;
};

} // namespace topple::app
