#pragma once

#include "app/document/structures.h"
#include "app/editor/common/canvas.h"
#include "app/editor/sketch/tools/sketch_tool.h"

#include <QTransform>

#include <memory>

namespace topple::app {

/// Lets a tool of the sheet draw on the level view. Its marks go to the sheet where the level shows
/// them, so a line that is drawn on a structure's roof is on the roof of its ink.
class OnLevelTool : public Tool {
    Q_OBJECT

public:
    using Maker = std::function<std::unique_ptr<Tool>(SketchToolContext&)>;

    /// `sheetContext` is that of the sheet's own tools, whose pen it shares.
    OnLevelTool(const SketchToolContext& sheetContext, const Structures& structures,
                Canvas& levelView, const Maker& make);

    [[nodiscard]] QString hint() const override { return m_tool->hint(); }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override { m_tool->move(onSheet(pointer)); }
    void release(const Pointer& pointer) override { m_tool->release(onSheet(pointer)); }
    bool cancel() override { return m_tool->cancel(); }
    [[nodiscard]] bool outlastsBuilds() const override { return true; }
    void paint(QPainter& painter, double pixel) const override;

private:
    [[nodiscard]] building::Placement placementNear(QPointF point) const;
    [[nodiscard]] Pointer onSheet(Pointer pointer) const;

    const SketchToolContext& m_sheetContext;
    const Structures& m_structures;
    Canvas& m_view;
    SketchToolContext m_context;
    std::unique_ptr<Tool> m_tool;
    QTransform m_toScene; ///< From the sheet. It is chosen at each press.
};

} // namespace topple::app
