#pragma once

#include "app/document/document.h"

#include <QWidget>

class QListWidget;
class QMenu;

namespace topple::app {

/// The queue of birds, in the order in which they are shot.
class BirdsPanel : public QWidget {
    Q_OBJECT

public:
    explicit BirdsPanel(Document& document);

private:
    /// `edit` returns the row to select afterwards.
    void change(const QString& stepName,
                const std::function<int(std::vector<physics::Bird>&)>& edit);
    void moveBy(int places);
    void fillMenu(QMenu& menu);
    void listTypes();
    void showBirds();
    void updateActions();

    Document& m_document;
    QListWidget* m_list;
    QMenu* m_types;
    QAction* m_earlier;
    QAction* m_later;
    QAction* m_remove;
    std::vector<physics::Bird> m_shown;
};

} // namespace topple::app
