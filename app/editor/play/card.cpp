#include "app/editor/play/card.h"

#include "app/editor/common/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace topple::app {

Card::Card(const QString& id)
    : m_headline(makeHeading({})), m_details(makeLabel()), m_layout(new QVBoxLayout(this))
{
    QFont large = m_headline->font();
    large.setPointSizeF(1.6 * large.pointSizeF());
    m_headline->setFont(large);
    m_headline->setObjectName(id);
    m_details->setObjectName(id + "-details");
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setCursor(Qt::ArrowCursor);
    m_layout->setContentsMargins(20, 14, 20, 14);
    m_layout->addWidget(m_headline, 0, Qt::AlignHCenter);
    m_layout->addWidget(m_details, 0, Qt::AlignHCenter);
}

void Card::addPart(QWidget* part)
{
    m_layout->addWidget(part);
}

void Card::addButtons(const QList<QPushButton*>& buttons)
{
    auto* row = new QHBoxLayout;
    for (QPushButton* button : buttons) {
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
    }
    m_layout->addSpacing(6);
    m_layout->addLayout(row);
}

void Card::setTexts(const QString& headline, const QString& details)
{
    m_headline->setText(headline);
    m_details->setText(details);
}

} // namespace topple::app
