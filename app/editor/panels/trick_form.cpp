#include "app/editor/panels/trick_form.h"

#include "app/editor/common/controls.h"
#include "app/editor/panels/account_label.h"
#include "app/wording/trick_wording.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace topple::app {

TrickForm::TrickForm(Workspace& workspace)
    : m_trickster(workspace.trickster),
      m_add(makeButton({"add-trick",
                        tr("Add a Trick"),
                        {},
                        {},
                        tr("Builds a puzzle beside your structures, so that the obvious shots "
                           "lose. Your objects stay, and the birds change.")},
                       [] {})),
      m_stop(makeButton({"stop-trick", tr("Stop")}, [this] { m_trickster.cancel(); })),
      m_account(new AccountLabel("trick-account", tr("Trying arrangements on simulated players…")))
{
    auto* menu = new QMenu(this);
    menu->setToolTipsVisible(true);
    for (const procedural::TrickKind& kind : procedural::trickKinds) {
        const Caption caption = TrickWording::of(kind.trick);
        menu->addAction(makeAction(this, {kind.name, caption.title, {}, {}, caption.description},
                                   [this, trick = kind.trick] { m_trickster.add(trick); }));
    }
    m_add->setMenu(menu);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowOf({m_add, m_stop}));
    layout->addWidget(m_account);

    connect(&m_trickster, &Trickster::busyChanged, this, &TrickForm::showWhetherBusy);
    connect(&m_trickster, &Trickster::finished, m_account, &AccountLabel::tell);
    connect(&workspace.document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.level && !m_trickster.isBusy()) {
            m_account->tell({});
        }
    });
    showWhetherBusy();
}

void TrickForm::showWhetherBusy()
{
    m_add->setEnabled(!m_trickster.isBusy());
    m_stop->setVisible(m_trickster.isBusy());
    m_account->setWorking(m_trickster.isBusy());
}

} // namespace topple::app
