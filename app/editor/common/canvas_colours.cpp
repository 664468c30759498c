#include "app/editor/common/canvas_colours.h"

#include <QEvent>
#include <QGuiApplication>
#include <QPalette>
#include <QWidget>

#include <utility>

namespace topple::app {
namespace {

constexpr CanvasColours lightCanvas{.lighting = Lighting::Day,
                                    .paper{0xFD, 0xFC, 0xF7},
                                    .ink{0x2D, 0x31, 0x42},
                                    .dots{0xCF, 0xCF, 0xC8},
                                    .guideLine{0x9F, 0xB2, 0xC4},
                                    .sky{0xEC, 0xF4, 0xF9},
                                    .grass{0x6F, 0xAE, 0x55},
                                    .ground{0xEE, 0xE5, 0xD6}};

constexpr CanvasColours darkCanvas{.lighting = Lighting::Dusk,
                                   .paper{0x23, 0x26, 0x2D},
                                   .ink{0xE4, 0xE6, 0xEE},
                                   .dots{0x48, 0x4C, 0x57},
                                   .guideLine{0x62, 0x70, 0x88},
                                   .sky{0x28, 0x2F, 0x3E},
                                   .grass{0x5A, 0x94, 0x5C},
                                   .ground{0x34, 0x2E, 0x2C}};

class SchemeWatcher : public QObject {
public:
    SchemeWatcher(QWidget& widget, std::function<void()> repaint)
        : QObject(&widget), m_repaint(std::move(repaint))
    {
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::PaletteChange &&
            std::exchange(m_lighting, canvasColours().lighting) != canvasColours().lighting) {
            m_repaint();
        }
        return false;
    }

private:
    std::function<void()> m_repaint;
    Lighting m_lighting = canvasColours().lighting;
};

} // namespace

const CanvasColours& canvasColours()
{
    const QPalette palette = QGuiApplication::palette();
    const bool isDark = palette.color(QPalette::Window).lightness() <
                        palette.color(QPalette::WindowText).lightness();
    return isDark ? darkCanvas : lightCanvas;
}

void onSchemeChange(QWidget& widget, std::function<void()> repaint)
{
    widget.installEventFilter(new SchemeWatcher(widget, std::move(repaint)));
}

} // namespace topple::app
