#pragma once

#include "app/document/workspace.h"
#include "app/editor/play/card.h"

namespace topple::app {

/// Says how a game has ended, or why there is none, and offers what can come next.
class OutcomeCard : public Card {
    Q_OBJECT

public:
    explicit OutcomeCard(Workspace& workspace);

    /// Shows or hides itself, as the game stands.
    void refresh();

private:
    void showTexts();
    void showStars();
    void showButtons();

    Workspace& m_workspace;
    QLabel* m_stars;
    QLabel* m_rule;
    QPushButton* m_next;
    QPushButton* m_retry;
    QPushButton* m_keep;
    QPushButton* m_takeBack;
};

} // namespace topple::app
