#pragma once

#include "app/editor/sketch/picked_guess.h"
#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Gives what is clicked its next likeliest meaning. More clicks there go through all the others.
class CorrectTool : public SketchTool {
    Q_OBJECT

public:
    explicit CorrectTool(SketchToolContext& toolContext);

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void leave() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    void lookUnderPointer();
    [[nodiscard]] std::optional<sketch::Meaning> nextMeaning() const;

    std::optional<Pointer> m_pointer;
    std::optional<PickedGuess> m_guess; ///< Under the pointer.
    QPointF m_lastClick;
    /// The meanings that the clicks at that place have turned down, the earliest first.
    std::vector<sketch::Meaning> m_rejected;
};

} // namespace topple::app
