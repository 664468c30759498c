#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

#include <QLineEdit>
#include <QPointer>

namespace topple::app {

/// Writes a word in block capitals that stand.
class TextTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override { return Qt::IBeamCursor; }
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    [[nodiscard]] std::vector<sketch::Stroke> strokes() const;
    [[nodiscard]] QString typed() const;
    void write();

    QPointer<QLineEdit> m_field; ///< Null unless a word is being typed.
    sketch::Point m_start;
};

} // namespace topple::app
