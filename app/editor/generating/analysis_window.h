#pragma once

#include "app/document/document.h"
#include "app/document/level_study.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QToolBar;

namespace topple::app {

class PlotView;

/// The measures of the open pack, or of any set of levels, as a table and a plot, and what can be
/// learnt from the set.
class AnalysisWindow : public QWidget {
    Q_OBJECT

public:
    AnalysisWindow(Document& document, QWidget* parent);

    [[nodiscard]] LevelStudy& study() { return m_study; }
    /// Turns to the open pack, unless that is one level or another set has been put together.
    void offerPack();
    void showOnly(const std::vector<LevelStudy::Member>& levels);

protected:
    void hideEvent(QHideEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QWidget* createTable();
    [[nodiscard]] QToolBar* createBar();
    void followPack();
    void addFiles(const QStringList& paths);
    void save(const QString& suggestion, const QString& filter,
              const std::function<QByteArray()>& bytes);
    void showState();

    Document& m_document;
    LevelStudy m_study;
    PlotView* m_plot;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_run;
    QList<QAction*> m_needingLevels;
    QAction* m_forget = nullptr;
    QAction* m_followsPack = nullptr;
    QTimer m_pause; ///< From an edit of the pack until the table follows.
};

} // namespace topple::app
