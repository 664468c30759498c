#pragma once

#include "app/document/builder.h"
#include "app/editor/common/cached_layer.h"
#include "app/editor/common/canvas.h"
#include "app/editor/sketch/drawing_painter.h"
#include "app/editor/sketch/overlay_painter.h"
#include "app/editor/sketch/picked_guess.h"
#include "app/editor/sketch/world_painter.h"

class QMenu;

namespace topple::app {

/// The sheet: the world, pictures, strokes, stamps, and what the pipeline made of them.
class SketchView : public Canvas {
    Q_OBJECT

public:
    /// In screen pixels.
    static constexpr double stampSize = 26;

    SketchView(Document& document, const Builder& builder);

    void setOverlay(bool Overlays::* overlay, bool isShown);
    /// Leaves strokes out while a tool shows them elsewhere. The indices ascend.
    void setHiddenStrokes(std::vector<int> strokes);
    /// Rings a place until the sketch changes.
    void pointOut(const sketch::Rect& place);

Q_SIGNALS:
    /// Others may add to the context menu.
    void menuOpening(QMenu& menu, const topple::app::Pointer& pointer);

protected:
    [[nodiscard]] QRectF contentArea() const override;
    [[nodiscard]] double spareBelow() const override;
    void drawBackground(QPainter* painter, const QRectF& area) override;

private:
    void openMenu(const Pointer& pointer);
    [[nodiscard]] SheetWorld world() const;
    void follow(const Changes& changes);
    void paintPaper(QPainter& painter);
    void paintPinnedObjects(QPainter& painter) const;
    void paintResults(QPainter& painter) const;

    Document& m_document;
    const Builder& m_builder;
    Overlays m_overlays;
    std::vector<int> m_hiddenStrokes;
    std::optional<QRectF> m_pointedOut;
    std::optional<PickedGuess> m_questioned; ///< While its menu is open.
    PicturePainter m_picture;
    sketch::Drawing m_shownDrawing;
    SheetWorld m_shownWorld;
    CachedLayer m_ink; ///< Paper, world, pictures and strokes.
    int m_strokesInked = 0;
};

} // namespace topple::app
