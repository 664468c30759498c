#pragma once

#include "app/document/workspace.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace topple::app {

/// The hint for the tool in hand, the state of the level, and work in progress.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Workspace& workspace);

    void setHint(const QString& hint);
    /// Says something for a few seconds, in place of the hint.
    void remark(const QString& message);

private:
    void showState();
    void showProgress();
    [[nodiscard]] bool isBusy() const;

    Workspace& m_workspace;
    QLabel* m_hint;
    QLabel* m_state;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
    QToolButton* m_resume;
    QTimer m_progressDelay;
};

} // namespace topple::app
