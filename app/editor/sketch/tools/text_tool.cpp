#include "app/editor/sketch/tools/text_tool.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "sketch/lettering.h"
#include "sketch/stroke_editing.h"

namespace topple::app {
namespace {

constexpr int longestText = 24;
// In screen pixels.
constexpr double tallestLetters = 130;
constexpr double smallestLetters = 80;

} // namespace

QString TextTool::hint() const
{
    QString missing;
    for (const char32_t character : typed().toStdU32String()) {
        missing += sketch::hasLetter(character) ? QString() : QString::fromUcs4(&character, 1);
    }
    if (!missing.isEmpty()) {
        return tr("There is no block letter for “%1”. There are A to Z, digits, . and +")
            .arg(missing);
    }
    return !m_field.isNull() ? tr("Type a word and press Enter.")
                             : tr("Click where the word should stand.");
}

void TextTool::release(const Pointer& pointer)
{
    write();
    m_start = toSheet(snapped(pointer));
    SketchView& view = toolContext().view;
    m_field = new QLineEdit(&view);
    m_field->setMaxLength(longestText);
    m_field->setPlaceholderText(tr("Type a word"));
    describe(*m_field, tr("Text"), tr("The word to build"));
    m_field->adjustSize();
    const QPoint below = view.mapFromScene(toQt(m_start)) + QPoint(0, 8);
    m_field->move(std::min(below.x(), view.width() - m_field->width()),
                  std::min(below.y(), view.height() - m_field->height()));
    m_field->show();
    m_field->setFocus();
    connect(m_field, &QLineEdit::returnPressed, this, &TextTool::write);
    connect(m_field, &QLineEdit::textChanged, this, [&view] {
        view.viewport()->update();
        Q_EMIT view.hintChanged();
    });
}

bool TextTool::cancel()
{
    if (m_field.isNull()) {
        return false;
    }
    toolContext().view.setFocus();
    m_field->hide();
    std::exchange(m_field, nullptr)->deleteLater();
    return true;
}

void TextTool::paint(QPainter& painter, double pixel) const
{
    if (!m_field.isNull()) {
        painter.setPen(mark::pen(mark::selection, 1.5, pixel));
        painter.drawLine(toQt(m_start), toQt(m_start) - QPointF(0, smallestLetters * pixel));
        for (const sketch::Stroke& stroke : strokes()) {
            paintStroke(painter, stroke);
        }
    }
}

QString TextTool::typed() const
{
    // Accents come off their letters, and ß becomes SS.
    QString text = !m_field.isNull()
                       ? m_field->text().toUpper().normalized(QString::NormalizationForm_KD)
                       : QString();
    return text.removeIf([](QChar character) { return character.isMark(); });
}

std::vector<sketch::Stroke> TextTool::strokes() const
{
    const std::u32string text = typed().toStdU32String();
    const sketch::Stroke style = strokeThrough({});
    const double pixel = toolContext().view.pixel();
    // A letter with its gap is at most about as wide as it is tall.
    const double room = 0.97 * (toolContext().view.visibleArea().right() - m_start.x) /
                        static_cast<double>(std::max<std::size_t>(1, text.size()));
    const double height = std::clamp(room, smallestLetters * pixel, tallestLetters * pixel);
    std::vector<sketch::Stroke> letters = sketch::letter(text, m_start, height, style.width);
    for (sketch::Stroke& stroke : letters) {
        stroke.pen = style.pen;
    }
    return letters;
}

void TextTool::write()
{
    const std::vector<sketch::Stroke> letters = strokes();
    cancel();
    addStrokes(tr("Write Text"), letters);
    if (!letters.empty()) {
        toolContext().view.reveal(toQt(sketch::extentOf({.strokes = letters})));
    }
}

} // namespace topple::app
