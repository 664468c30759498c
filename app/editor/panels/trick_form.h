#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QPushButton;

namespace topple::app {

class AccountLabel;

/// Add a Trick, and what came of it.
class TrickForm : public QWidget {
    Q_OBJECT

public:
    explicit TrickForm(Workspace& workspace);

private:
    void showWhetherBusy();

    Trickster& m_trickster;
    QPushButton* m_add;
    QPushButton* m_stop;
    AccountLabel* m_account;
};

} // namespace topple::app
