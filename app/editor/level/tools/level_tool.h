#pragma once

#include "app/editor/level/level_view.h"
#include "generator/editing/editing.h"

namespace topple::app {

/// What the level's tools work with.
struct LevelToolContext {
    Document& document;
    LiveSimulation& simulation;
    LevelView& view;
    std::string material;
    bool snaps = true;
    bool dropsOnPlacing = true;
};

class LevelTool : public Tool {
public:
    explicit LevelTool(LevelToolContext& toolContext) : m_toolContext(toolContext) {}

    [[nodiscard]] std::optional<int> objectAt(const Pointer& pointer) const;

protected:
    [[nodiscard]] LevelToolContext& toolContext() const { return m_toolContext; }
    [[nodiscard]] const physics::Level& level() const { return m_toolContext.document.level(); }
    [[nodiscard]] const physics::RuleSet& rules() const { return m_toolContext.document.rules(); }

    /// No pull at all if snapping is off, or Ctrl is held.
    [[nodiscard]] editing::Snap snapOf(const editing::Snapper& snapper, const physics::Box& box,
                                       const Pointer& pointer) const;
    static void paintGuides(QPainter& painter, const editing::Snap& snap, double pixel);

    /// Makes the view's preview the document's level, as one step, if there is one.
    void commitPreview(const QString& stepName) const;

private:
    LevelToolContext& m_toolContext;
};

} // namespace topple::app
