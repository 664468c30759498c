#pragma once

#include "app/document/builder.h"
#include "app/document/checker.h"

#include <QWidget>

class QHBoxLayout;
class QListWidget;
class QMenu;

namespace topple::app {

/// What is wrong with the sketch and the level. A click shows the cause, and a button mends it.
class ProblemsPanel : public QWidget {
    Q_OBJECT

public:
    ProblemsPanel(Document& document, const Builder& builder, Checker& checker);

    /// What reading a file had to say; listed until this is called again.
    void setFileWarnings(const QStringList& warnings);

Q_SIGNALS:
    void objectsChosen(const topple::app::Selection& objects);
    void slingshotChosen();
    void placeChosen(const topple::sketch::Rect& place);

private:
    struct Cure {
        QString name;
        std::function<void()> apply;
    };

    struct Entry {
        QString text;
        std::optional<editing::Problem> problem;
        std::vector<sketch::Rect> places; ///< On the sheet. Each click goes on to the next.
        std::optional<Cure> cure;         ///< For what is no problem of the level's objects.
    };

    void collect();
    void collectBetterRules();
    void showEntries();
    void showRemedies();
    [[nodiscard]] std::vector<Cure> curesFor(const Entry& entry);
    void fillMenu(QMenu& menu);
    void goTo(int row);

    Document& m_document;
    const Builder& m_builder;
    Checker& m_checker;
    QListWidget* m_list;
    QHBoxLayout* m_remedies;
    QStringList m_fileWarnings;
    std::vector<Entry> m_entries;
    std::size_t m_clicks = 0;
};

} // namespace topple::app
