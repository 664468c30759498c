#pragma once

#include "app/document/builder.h"
#include "app/document/checker.h"
#include "app/document/live_simulation.h"
#include "app/editor/common/cached_layer.h"
#include "app/editor/common/canvas.h"
#include "app/editor/level/sprite_painter.h"
#include "app/render/level_picture.h"

namespace topple::app {

/// The level in its landscape, as it is edited or as it moves.
class LevelView : public Canvas {
    Q_OBJECT

public:
    LevelView(const Document& document, const Builder& builder, const Checker& checker,
              const LiveSimulation& simulation);

    /// Shows a level that a tool is still working on in place of the document's.
    void setPreview(std::optional<physics::Level> level);
    [[nodiscard]] const physics::Level& shownLevel() const
    {
        return m_preview ? *m_preview : m_document.level();
    }

    void setShowsSketch(bool showsSketch);
    void setFitView(PictureView view);
    /// Rings the pigs that no shot reaches.
    void setUnreached(Selection pigs);
    /// Said in the sky while the level is empty.
    void setEmptyMessage(const QString& message);

protected:
    [[nodiscard]] QRectF contentArea() const override;
    [[nodiscard]] double spareBelow() const override { return 0.22; }
    void drawBackground(QPainter* painter, const QRectF& area) override;
    void drawForeground(QPainter* painter, const QRectF& area) override;

private:
    void follow(const Changes& changes);
    void keepSelectionInSight();
    void paintSketch(QPainter& painter, const sketch::Trace& trace) const;
    void paintObjects(QPainter& painter, const QRectF& area);
    void paintMarks(QPainter& painter) const;
    void paintUnreached(QPainter& painter) const;
    void paintEmptyMessage(QPainter& painter) const;

    const Document& m_document;
    const Builder& m_builder;
    const Checker& m_checker;
    const LiveSimulation& m_simulation;
    std::optional<physics::Level> m_preview;
    bool m_showsSketch = true;
    PictureView m_fitView = PictureView::WholeLevel;
    QString m_emptyMessage;
    Selection m_unreached;
    SpritePainter m_sprites;
    CachedLayer m_landscape;
};

} // namespace topple::app
