#pragma once

#include "app/document/series_maker.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTabWidget;

namespace topple::app {

class PlotView;

/// Shows a method's tables to train, edit, save and load.
class TablesDialog : public QDialog {
    Q_OBJECT

public:
    TablesDialog(SeriesRequest wish, QWidget* parent);

    /// With the tables as edited, and the values of a file that was loaded. The tables are empty if
    /// the user went back to the method's own.
    [[nodiscard]] const SeriesRequest& request() const { return m_request; }

private:
    void showTables(procedural::Tables tables);
    [[nodiscard]] QWidget* pageFor(procedural::Table& table);
    void train();
    void load();
    void save();

    SeriesRequest m_request;
    QTabWidget* m_pages;
    PlotView* m_plot;
    QPushButton* m_train;
    std::vector<procedural::Generation> m_generations;
    BackgroundTask m_training;
};

} // namespace topple::app
