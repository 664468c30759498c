#pragma once

#include "app/document/background_task.h"
#include "app/document/grader.h"
#include "app/document/play_session.h"

#include <map>

namespace topple::app {

/// The designer's way through a pack: the best win of each level, its stars, and what comes next.
/// A win counts until its level's objects change, and none is saved.
class PackRun : public QObject {
    Q_OBJECT

public:
    struct Win {
        int birds = 0;
        int score = 0;
        std::optional<int> par; ///< Nothing until the level has been graded.

        /// 0 until then.
        [[nodiscard]] int stars() const { return par ? analysis::starsFor(birds, *par) : 0; }
    };

    PackRun(Document& document, PlaySession& session, Grader& grader);

    /// Forgets all wins, and plays the first level.
    void start();
    /// Plays the first level from there on that can be opened, and returns whether there is one.
    bool playFrom(int index);
    /// Plays the next level. After the last, the run is over.
    void goOn();
    [[nodiscard]] bool hasNextLevel() const;
    /// It is over until a game starts anew, a bird is shot, or play ends.
    [[nodiscard]] bool isOver() const { return m_isOver; }
    [[nodiscard]] bool isBusy() const { return m_grading.isRunning(); }

    /// Of the open level.
    [[nodiscard]] std::optional<int> par() const;
    /// The game on screen if it is won, even if it played itself.
    [[nodiscard]] std::optional<Win> presentWin() const;
    /// The designer's own: that with the fewest birds, and then with the highest score.
    [[nodiscard]] std::optional<Win> bestWinOf(int index) const;

Q_SIGNALS:
    void changed();

private:
    struct Record {
        Win win;
        std::shared_ptr<const Project> level; ///< As it was when it was won.
    };

    void followSession();
    void followGrader();
    void recordWin(const Win& win);
    /// For levels that were left before they had a grade.
    void gradeEarlierWins();

    Document& m_document;
    PlaySession& m_session;
    Grader& m_grader;
    std::map<LevelId, Record> m_records;
    bool m_isOver = false;
    BackgroundTask m_grading;
};

} // namespace topple::app
