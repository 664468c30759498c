#pragma once

#include "app/document/level_study.h"
#include "app/document/series_maker.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QListWidget;
class QProgressBar;
class QPushButton;

namespace topple::app {

class RequestPanel;
class PlotView;

/// A gallery that fills with levels as ordered, and starts over when the request changes.
class GalleryWindow : public QWidget {
    Q_OBJECT

public:
    GalleryWindow(const std::shared_ptr<const StoredRules>& rules, QWidget* parent);

    [[nodiscard]] bool isBusy() const { return m_maker.isBusy() || m_pause.isActive(); }
    /// Shows it, with the rules of the project that is open now.
    void present(const std::shared_ptr<const StoredRules>& rules);

Q_SIGNALS:
    void levelChosen(const topple::app::Project& project);
    void levelsWanted(const std::vector<topple::app::PackLevel>& levels);
    void analysisWanted(const std::vector<topple::app::LevelStudy::Member>& levels);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QLayout* createFooter();
    void start();
    void addPicture();
    void showState();
    void openCurrent();
    void addSelectedToPack();
    void saveAll();
    void analyseAll();
    [[nodiscard]] QString nameAt(int row) const;

    SeriesMaker m_maker;
    std::shared_ptr<const StoredRules> m_projectRules;
    RequestPanel* m_request;
    QListWidget* m_gallery;
    PlotView* m_plot;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_run = nullptr;
    QList<QPushButton*> m_needingLevels;
    QString m_remark;
    QTimer m_pause;
};

} // namespace topple::app
