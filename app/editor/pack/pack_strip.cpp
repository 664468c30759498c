#include "app/editor/pack/pack_strip.h"

#include "app/editor/common/controls.h"
#include "app/editor/pack/difficulty_curve.h"
#include "app/editor/pack/level_list.h"

#include <QGridLayout>
#include <QMenu>
#include <QToolButton>

namespace topple::app {

PackStrip::PackStrip(Workspace& workspace)
    : m_list(new LevelList(workspace.document, workspace.survey)),
      m_actions(new PackActions(workspace, *m_list))
{
    setObjectName("pack-strip");
    auto* curve = new DifficultyCurve(m_list->levels());
    auto* rule = new QFrame;
    rule->setFrameStyle(static_cast<int>(QFrame::HLine) | QFrame::Sunken);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 2, 2, 0);
    layout->setSpacing(2);
    layout->addWidget(m_list, 0, 0, 2, 1);
    layout->addWidget(curve, 0, 2, 2, 1);
    layout->addWidget(rule, 2, 0, 1, 3);
    int row = 0;
    for (QAction* action : {m_actions->addAction(), m_actions->sortAction()}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setIconSize({20, 20});
        layout->addWidget(button, row++, 1);
    }

    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        auto* menu = new QMenu(this);
        menu->setObjectName("pack-menu");
        menu->setAttribute(Qt::WA_DeleteOnClose);
        app::addActions(*menu, m_actions->forContextMenu());
        menu->popup(m_list->viewport()->mapToGlobal(point));
    });
    connect(curve, &DifficultyCurve::levelChosen, m_list,
            [this](int chosen) { m_list->setCurrentIndex(m_list->levels().index(chosen)); });
    connect(m_list, &LevelList::remarked, this, &PackStrip::remarked);
    connect(m_actions, &PackActions::remarked, this, &PackStrip::remarked);
    connect(&workspace.survey, &PackSurvey::failed, this, &PackStrip::remarked);
    connect(m_actions, &PackActions::stripWanted, this,
            [&workspace] { workspace.play.setActive(false); });
    const Document& document = workspace.document;
    connect(&document, &Document::replaced, curve, qOverload<>(&QWidget::update));
    connect(&document, &Document::packChanged, this,
            [this, &document] { setVisible(document.pack().size() > 1); });
    hide();
}

bool PackStrip::isInUse() const
{
    return m_list->hasFocus();
}

} // namespace topple::app
