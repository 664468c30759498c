#pragma once

#include "app/editor/sketch/sketch_view.h"

#include <functional>

namespace topple::app {

/// What the sketch's tools work with.
struct SketchToolContext {
    Document& document;
    const Builder& builder;
    SketchView& view;
    std::string pen; ///< See sketch::Stroke::pen.
    /// The size on the sheet of a screen pixel of the view that is drawn on.
    std::function<double()> pixel = [this] { return view.pixel(); };
};

class SketchTool : public Tool {
public:
    explicit SketchTool(SketchToolContext& toolContext) : m_toolContext(toolContext) {}

protected:
    [[nodiscard]] SketchToolContext& toolContext() const { return m_toolContext; }

    /// In the chosen pen, as wide on screen as every stroke is when it is drawn.
    [[nodiscard]] sketch::Stroke strokeThrough(std::vector<sketch::Point> points) const;
    void addStrokes(const QString& stepName, const std::vector<sketch::Stroke>& strokes) const;

    /// The pointer, pulled onto the ground, or the edges of nearby strokes and of `alsoTo`, unless
    /// Ctrl is held.
    [[nodiscard]] QPointF snapped(const Pointer& pointer,
                                  const std::vector<sketch::Point>& alsoTo = {}) const;

private:
    SketchToolContext& m_toolContext;
};

} // namespace topple::app
