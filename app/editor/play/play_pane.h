#pragma once

#include "app/document/play_session.h"

#include <QWidget>

class QFrame;
class QLabel;
class QPushButton;

namespace topple::app {

class PlayView;

/// The game with its controls, and the card that ends it.
class PlayPane : public QWidget {
    Q_OBJECT

public:
    PlayPane(PlaySession& session, const Document& document);

    [[nodiscard]] const QList<QAction*>& controls() const { return m_controls; }

Q_SIGNALS:
    void hintChanged(const QString& hint);

private:
    void createControls();
    void createCard();
    void showPhase();
    void showHint();

    PlaySession& m_session;
    const Document& m_document;
    PlayView* m_view;
    QList<QAction*> m_controls;
    QAction* m_takeBack = nullptr;
    QFrame* m_card;
    QLabel* m_headline;
    QLabel* m_details;
    QPushButton* m_keep;
    QPushButton* m_undoShot;
    QPushButton* m_again;
    QString m_hint;
};

} // namespace topple::app
