#include "app/editor/sketch/welcome.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/samples.h"
#include "app/formats/io/files.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QPushButton>
#include <QSvgRenderer>
#include <QToolButton>

namespace topple::app {
namespace {

constexpr int textWidth = 380;
/// One row, which leaves the sheet free to draw on. The File menu has them all.
constexpr int offeredSamples = 5;

QLabel* centredLabel(const QString& text, double fontScale, int alpha)
{
    QLabel* label = makeLabel(text);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * fontScale);
    label->setFont(font);
    const auto takeInk = [label, alpha] {
        QPalette colours = label->palette();
        colours.setColor(QPalette::WindowText, mark::faded(canvasColours().ink, alpha));
        label->setPalette(colours);
    };
    takeInk();
    onSchemeChange(*label, takeInk);
    label->setForegroundRole(QPalette::WindowText);
    return label;
}

QIcon thumbnailOf(const QString& path)
{
    // At a fifteenth of its size, a sample's own pen would be too faint.
    const QByteArray bold =
        Files::read(path, megabyte).replace(R"(stroke-width="3")", R"(stroke-width="12")");
    const QRectF page = QSvgRenderer(bold).viewBoxF();
    const double side = std::max(page.width(), page.height());
    const QRectF square(page.center() - QPointF(side, side) / 2, QSizeF(side, side));
    return paintedIcon(square, [bold, page, square](QPainter& painter) {
        painter.fillRect(square, Qt::white);
        QSvgRenderer(bold).render(&painter, page);
    });
}

} // namespace

Welcome::Welcome(QWidget& sheet) : QWidget(&sheet)
{
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addWidget(centredLabel(tr("Draw anything here"), 1.9, 255));
    layout->addWidget(centredLabel(
        tr("A house, a tower, a truck on a hill: wobbly lines are fine. You can also drop in or "
           "paste a photo of a drawing."),
        1.05, 190));
    layout->addSpacing(14);
    layout->addWidget(centredLabel(tr("Or start from a sample"), 1, 190));

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (const auto& [title, path] : samples().first(offeredSamples)) {
        auto* button = new QToolButton;
        button->setText(title);
        button->setIcon(thumbnailOf(path));
        button->setIconSize({58, 58});
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setCursor(Qt::PointingHandCursor);
        describe(*button, title, tr("Open this sample"));
        connect(button, &QToolButton::clicked, this,
                [this, chosen = path] { Q_EMIT sampleChosen(chosen); });
        button->installEventFilter(this);
        row->addWidget(button);
    }
    layout->addLayout(row);
    QPushButton* generate = makeButton({"welcome-generate",
                                        tr("Or Generate Levels…"),
                                        lineIcon("die"),
                                        {},
                                        tr("Makes levels without a sketch")},
                                       [this] { Q_EMIT galleryWanted(); });
    generate->setCursor(Qt::PointingHandCursor);
    generate->installEventFilter(this);
    layout->addWidget(generate, 0, Qt::AlignHCenter);
    resize(textWidth, heightForWidth(textWidth));
    sheet.installEventFilter(this);
}

void Welcome::offer(bool isWanted)
{
    clearMask();
    setVisible(isWanted);
}

void Welcome::stepAside()
{
    setMask(QRect(-1, -1, 1, 1));
}

bool Welcome::passesToSheet(QAbstractButton& button, QMouseEvent& event)
{
    const QPointF at = event.globalPosition();
    if (event.type() == QEvent::MouseButtonPress) {
        m_pressedAt = at;
        m_isDrawing = false;
    } else if (!m_isDrawing && event.buttons() == Qt::LeftButton &&
               (at - m_pressedAt).manhattanLength() > 2 * QApplication::startDragDistance()) {
        m_isDrawing = true;
        button.setDown(false);
        QMouseEvent press(QEvent::MouseButtonPress, parentWidget()->mapFromGlobal(m_pressedAt),
                          m_pressedAt, Qt::LeftButton, Qt::LeftButton, event.modifiers());
        QApplication::sendEvent(parentWidget(), &press);
    }
    return m_isDrawing;
}

bool Welcome::eventFilter(QObject* watched, QEvent* event)
{
    if (auto* button = qobject_cast<QAbstractButton*>(watched)) {
        auto* mouse = dynamic_cast<QMouseEvent*>(event);
        if (mouse == nullptr || !passesToSheet(*button, *mouse)) {
            return false;
        }
        event->ignore(); // It then goes on to the parents.
        return true;
    }
    if (event->type() == QEvent::Resize) {
        // It keeps clear of the ground and the slingshot, where there is room.
        const QSize spare = parentWidget()->size() - size();
        move(spare.width() / 2, spare.height() / 5);
    }
    return false;
}

} // namespace topple::app
