#pragma once

#include "app/editor/pack/level_thumbnails.h"
#include "app/editor/pack/pack_model.h"

#include <QStyledItemDelegate>

namespace topple::app {

/// Paints one level of the strip: its picture with its name in the sky, and its verdict and
/// difficulty below.
class LevelCard : public QStyledItemDelegate {
    Q_OBJECT

public:
    LevelCard(const PackModel& model, LevelThumbnails& thumbnails, QObject* parent);

    [[nodiscard]] static QSize sizeFor(const QFontMetrics& font);

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    [[nodiscard]] QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                        const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    void paintPicture(QPainter& painter, const QStyleOptionViewItem& option,
                      const QModelIndex& index) const;
    void paintFindings(QPainter& painter, const QStyleOptionViewItem& option, int row) const;

    const PackModel& m_model;
    LevelThumbnails& m_thumbnails;
};

} // namespace topple::app
