#pragma once

#include <QFrame>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace topple::app {

/// A panel over the game: a headline, a line of details, anything else, and a row of buttons.
class Card : public QFrame {
    Q_OBJECT

protected:
    /// `id` names the headline, and with "-details" the line below it.
    explicit Card(const QString& id);

    /// Adds a part above the buttons.
    void addPart(QWidget* part);
    void addButtons(const QList<QPushButton*>& buttons);
    void setTexts(const QString& headline, const QString& details);

private:
    QLabel* m_headline;
    QLabel* m_details;
    QVBoxLayout* m_layout;
};

} // namespace topple::app
