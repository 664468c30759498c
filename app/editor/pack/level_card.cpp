#include "app/editor/pack/level_card.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/icons.h"
#include "app/editor/common/marks.h"
#include "app/editor/pack/grade_colours.h"

#include <QLineEdit>
#include <QPainter>

namespace topple::app {
namespace {

constexpr int cardPadding = 4;
/// In lines of text, so that a larger font gets a larger card.
constexpr QSizeF pictureLines(9, 3.5);

QRect pictureAreaOf(const QStyleOptionViewItem& option)
{
    return option.rect.adjusted(cardPadding, cardPadding, -cardPadding,
                                -option.fontMetrics.height() - cardPadding);
}

} // namespace

LevelCard::LevelCard(const PackModel& model, LevelThumbnails& thumbnails, QObject* parent)
    : QStyledItemDelegate(parent), m_model(model), m_thumbnails(thumbnails)
{
}

QSize LevelCard::sizeFor(const QFontMetrics& font)
{
    return (pictureLines * font.height()).toSize() +
           QSize(2 * cardPadding, font.height() + 2 * cardPadding);
}

QSize LevelCard::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const
{
    return sizeFor(option.fontMetrics);
}

void LevelCard::paint(QPainter* painter, const QStyleOptionViewItem& option,
                      const QModelIndex& index) const
{
    constexpr int selectedAlpha = 50;
    constexpr double cornerRadius = 4;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(option.font);
    painter->setPen(m_model.isOpen(index.row()) ? QPen(mark::selection, 2) : QPen(Qt::NoPen));
    painter->setBrush(option.state.testFlag(QStyle::State_Selected)
                          ? QBrush(mark::faded(mark::selection, selectedAlpha))
                          : QBrush());
    painter->drawRoundedRect(option.rect.adjusted(1, 1, -1, -1), cornerRadius, cornerRadius);
    paintPicture(*painter, option, index);
    paintFindings(*painter, option, index.row());
    painter->restore();
}

void LevelCard::paintPicture(QPainter& painter, const QStyleOptionViewItem& option,
                             const QModelIndex& index) const
{
    constexpr int plateAlpha = 200;
    const QRect area = pictureAreaOf(option);
    const PackLevel& level = m_model.levelAt(index.row());
    const int line = option.fontMetrics.height();
    painter.fillRect(area, option.palette.midlight());
    painter.drawPixmap(area,
                       m_thumbnails.of(level, {area.size() * painter.device()->devicePixelRatioF(),
                                               PictureView::WholeLevel, canvasColours().lighting}));
    if (level.isDamaged()) {
        lineIcon("warning").paint(&painter, area.adjusted(0, line, 0, -line / 2));
    }
    const QString title = option.fontMetrics.elidedText(
        QString("%1  %2").arg(QString::number(index.row() + 1), index.data().toString()),
        Qt::ElideRight, area.width() - 2 * cardPadding);
    const QRect plate(area.topLeft(),
                      QSize(option.fontMetrics.horizontalAdvance(title) + 2 * cardPadding, line));
    painter.fillRect(plate, mark::faded(option.palette.base().color(), plateAlpha));
    painter.setPen(option.palette.text().color());
    painter.drawText(plate, Qt::AlignCenter, title);
}

void LevelCard::paintFindings(QPainter& painter, const QStyleOptionViewItem& option, int row) const
{
    constexpr double smaller = 0.9;
    constexpr int dot = 8;
    QFont font = option.font;
    if (font.pointSizeF() > 0) {
        font.setPointSizeF(smaller * font.pointSizeF());
    }
    painter.setFont(font);
    const QRect picture = pictureAreaOf(option);
    QRect line(picture.left() + 1, picture.bottom() + 2, picture.width() - 2,
               option.fontMetrics.height());
    const LevelFindings findings = m_model.findingsAt(row);
    const QColor plain = option.palette.windowText().color();

    const QString difficulty = m_model.difficultyAt(row);
    painter.setPen(plain);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, difficulty);
    line.setRight(line.right() - painter.fontMetrics().horizontalAdvance(difficulty) - cardPadding);
    if (findings.challenge && findings.challenge->grade) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colourOf(*findings.challenge->grade));
        painter.drawEllipse(
            QRect(line.right() - dot + 1, line.center().y() - dot / 2 + 1, dot, dot));
        line.setRight(line.right() - dot - cardPadding);
    }

    const bool isAlarming =
        m_model.levelAt(row).isDamaged() ||
        (findings.diagnosis && findings.diagnosis->verdict == physics::Verdict::Collapses);
    const QString verdict = m_model.verdictAt(row);
    painter.setPen(isAlarming ? mark::danger : plain);
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(verdict.isEmpty() ? QString(u'…') : verdict,
                                                      Qt::ElideRight, line.width()));
}

QWidget* LevelCard::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const
{
    auto* field = new QLineEdit(parent);
    field->setObjectName("level-name");
    field->setAccessibleName(tr("Name of the level"));
    field->setMaxLength(PackLevel::longestName);
    return field;
}

void LevelCard::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    // A verdict that arrives meanwhile must not undo the typing.
    if (auto* field = qobject_cast<QLineEdit*>(editor); !field->isModified()) {
        field->setText(index.data(Qt::EditRole).toString());
        field->selectAll();
    }
}

void LevelCard::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                     const QModelIndex& /*index*/) const
{
    QRect area = pictureAreaOf(option);
    area.setHeight(editor->sizeHint().height());
    editor->setGeometry(area);
}

} // namespace topple::app
