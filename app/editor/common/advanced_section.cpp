#include "app/editor/common/advanced_section.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"

#include <QFormLayout>
#include <QSettings>
#include <QToolButton>
#include <QVBoxLayout>

namespace topple::app {

AdvancedSection::AdvancedSection(const char* id, QWidget* parent)
    : QWidget(parent), m_heading(new QToolButton), m_fields(new QWidget),
      m_form(new QFormLayout(m_fields))
{
    m_heading->setObjectName(id);
    m_heading->setText(tr("Advanced"));
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setAutoRaise(true);
    describe(*m_heading, m_heading->text(), tr("Shows or hides what is seldom needed"));
    m_form->setContentsMargins({});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_heading);
    layout->addWidget(m_fields);

    const QString key = QString("options/") + id;
    connect(m_heading, &QToolButton::clicked, this, [this, key] {
        const bool opens = m_fields->isHidden();
        QSettings().setValue(key, opens);
        showFields(opens);
    });
    showFields(QSettings().value(key).toBool());
}

QSize AdvancedSection::minimumSizeHint() const
{
    return QWidget::minimumSizeHint().expandedTo({m_fields->minimumSizeHint().width(), 0});
}

void AdvancedSection::showFields(bool isOpen)
{
    m_heading->setIcon(lineIcon(isOpen ? "unfolded" : "folded"));
    m_fields->setVisible(isOpen);
}

} // namespace topple::app
