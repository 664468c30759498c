#pragma once

#include "app/document/workspace.h"

#include <QWidget>

namespace topple::app {

class OutcomeCard;
class PackCard;
class PlayView;

/// The game with its controls, and the cards that end a level and a pack.
class PlayPane : public QWidget {
    Q_OBJECT

public:
    explicit PlayPane(Workspace& workspace);

    [[nodiscard]] const QList<QAction*>& controls() const { return m_controls; }
    /// Plays the pack from its first level.
    [[nodiscard]] QAction* playPackAction() const { return m_playPack; }

Q_SIGNALS:
    void hintChanged(const QString& hint);

private:
    void createControls();
    void showPhase();
    void showHint();
    /// Which level of the pack this is, and what earns its stars.
    [[nodiscard]] QString title() const;

    Workspace& m_workspace;
    PlaySession& m_session;
    PlayView* m_view;
    OutcomeCard* m_outcome;
    PackCard* m_summary;
    QAction* m_playPack;
    QList<QAction*> m_controls;
    QAction* m_takeBack = nullptr;
    QAction* m_next = nullptr;
    QString m_hint;
};

} // namespace topple::app
