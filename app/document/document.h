#pragma once

#include "app/formats/project/project.h"
#include "generator/editing/editing.h"

#include <QUndoStack>

#include <functional>

namespace topple::app {

using editing::Selection;

/// What differs between a document's last state and its present one.
struct Changes {
    bool sketch = false;
    bool settings = false; ///< Those of building, the rule set included.
    bool furnishing = false;
    bool level = false;
    bool birdCount = false;   ///< The solver has lengthened or cut the queue, and nothing else.
    bool isFromBuild = false; ///< The level follows the sketch; the designer did nothing.
};

/// The open project, its selection and its history. Every change goes through it as one named
/// step, and the views learn of changes from it alone.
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

    /// Starts over with another project and no history.
    void reset(Project project);
    void select(Selection selection);

    // Each of these is one step of the history, unless it changes nothing.

    void edit(const QString& name, const std::function<void(Project&)>& change);
    void editSketch(const QString& name, const std::function<void(sketch::Drawing&)>& change);
    /// The objects that it changes or adds become pinned.
    void editObjects(const QString& name,
                     const std::function<void(physics::Level&, Selection&)>& change);

    /// Takes the level that was built for the present sketch. That is no step of its own: it is
    /// undone and redone with the edit that led to it.
    void adoptBuild(physics::Level level, building::BuildMemory memory, bool isFinal);
    /// The same for the queue that the solver found the level to need.
    void adoptBirds(std::vector<physics::Bird> birds, int levelWidth);
    /// One step. `birds` is the queue that the shots were played with.
    void keepSolution(physics::Shots shots, const std::vector<physics::Bird>& birds);

Q_SIGNALS:
    void changed(const topple::app::Changes& changes);
    void selectionChanged();
    /// Another project is open. It comes before changed().
    void replaced();

private:
    friend class EditCommand;

    void commit(const QString& name, State next);
    void exchange(State& other, bool isFromBuild = false);

    State m_state;
    bool m_hasHandEdits = false;
    QUndoStack m_history;
};

} // namespace topple::app
