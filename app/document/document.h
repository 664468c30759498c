#pragma once

#include "app/formats/project/pack.h"
#include "generator/editing/editing.h"

#include <QUndoStack>

#include <functional>
#include <set>

namespace topple::app {

using editing::Selection;

/// What differs between a document's last state and its present one.
struct Changes {
    bool sketch = false;
    bool settings = false; ///< Those of building, the rule set included.
    bool furnishing = false;
    bool level = false;
    bool birdCount =
        false; ///< The solver has set the queue. With `level` if the world changed too.
    bool isFromBuild = false; ///< The level follows the sketch; the designer did nothing.
};

/// The open pack, the level of it that is open, its selection, and one history over all levels.
/// Every change goes through it as one named step, and the views learn of changes from it alone.
/// Whatever does not name the pack is about the open level, which is never a damaged one.
class Document : public QObject {
    Q_OBJECT

public:
    struct State {
        Project project;
        Selection selection;
    };

    explicit Document(Project project);

    [[nodiscard]] const Project& project() const { return m_state.project; }
    [[nodiscard]] const physics::Level& level() const { return project().level; }
    [[nodiscard]] const sketch::Drawing& drawing() const { return project().drawing; }
    [[nodiscard]] const physics::RuleSet& rules() const { return project().rules(); }
    [[nodiscard]] const Selection& selection() const { return m_state.selection; }
    [[nodiscard]] QUndoStack& history() { return m_history; }
    [[nodiscard]] bool isModified() const { return !m_history.isClean(); }
    /// Whether the designer has placed, changed or deleted objects.
    [[nodiscard]] bool hasHandEdits() const { return m_hasHandEdits; }

    /// The open level is in it as it is now.
    [[nodiscard]] const Pack& pack() const { return m_pack; }
    [[nodiscard]] LevelId currentId() const { return m_current; }
    [[nodiscard]] int currentIndex() const { return m_pack.indexOf(m_current); }
    /// Whether there are unsaved changes, and the open level has been worked on.
    [[nodiscard]] bool isLevelModified() const;

    /// Starts over with another pack and no history. One of its levels must be readable.
    void reset(Pack pack);
    /// Shows another level, which is no modification. Returns false if that is damaged.
    bool open(int index);
    /// Also false if the level has left the pack.
    bool open(LevelId level);
    void select(Selection selection);
    void markSaved();

    // Each of these is one step of the history, unless it changes nothing.

    void edit(const QString& name, const std::function<void(Project&)>& change);
    void editSketch(const QString& name, const std::function<void(sketch::Drawing&)>& change);
    /// The objects that it changes or adds become pinned.
    void editObjects(const QString& name,
                     const std::function<void(physics::Level&, Selection&)>& change);
    /// Adds, removes, moves or renames levels. The first that it adds is opened. If it leaves none
    /// that can be opened, a blank one is added.
    void editPack(const QString& name, const std::function<void(Pack&)>& change);

    /// Takes the level that was built for the present sketch. That is no step of its own: it is
    /// undone and redone with the edit that led to it.
    void adoptBuild(physics::Level level, building::BuildMemory memory, bool isFinal);
    /// The same for the queue that the solver found the level to need. After a save it counts as a
    /// modification, as a file is opened with the birds that it has.
    void adoptBirds(std::vector<physics::Bird> birds, int levelWidth);
    /// One step. `birds` is the queue that the shots were played with.
    void keepSolution(physics::Shots shots, const std::vector<physics::Bird>& birds);

    // These are for background work on a level that is not open. They do nothing if it has been
    // opened, changed or removed since `from` was taken.

    void adoptBuildOf(const PackLevel& from, Project built);
    void noteDamageOf(const PackLevel& from, const QString& cause);

Q_SIGNALS:
    void changed(const topple::app::Changes& changes);
    void selectionChanged();
    /// An edit was not made, as the project could not have been opened again.
    void refused(const QString& reason);
    /// Another level is open, of this pack or another. It comes before changed().
    void replaced();
    /// Another pack is open. It comes before the other signals.
    void packReplaced();
    /// Levels have come, gone, moved or been renamed.
    void packChanged();
    /// The content of a level has changed, whether it is open or not, or was found to be damaged.
    void levelChanged(int index);

private:
    friend class EditCommand;
    friend class PackCommand;

    void commit(const QString& name, State next);
    void exchange(State& other, bool isFromBuild = false);
    /// `otherCurrent` is the level that was open when `other` was left.
    void exchangePack(Pack& other, LevelId& otherCurrent);
    /// Makes the level the open one without a signal, or marks it as damaged and returns false.
    bool load(int index);
    void loadNearest(int index);
    void announceLevel();
    void storeOpenLevel();
    [[nodiscard]] PackLevel* findUnchanged(const PackLevel& from);

    Pack m_pack;
    LevelId m_current = LevelId::None;
    std::set<LevelId> m_workedOn;
    State m_state;
    bool m_hasHandEdits = false;
    bool m_wasSaved = false; ///< Since the pack was opened.
    QUndoStack m_history;
};

} // namespace topple::app
