#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QToolBar;

namespace topple::app {

class Builder;
class Document;

/// Shows what each colour of a picture stands for, and turns that off and on.
class ColourLegend : public QWidget {
    Q_OBJECT

public:
    ColourLegend(Document& document, const Builder& builder);

    /// Adds a button that drops the legend. It shows only while the sheet has a picture in colour.
    static void addTo(QToolBar& bar, Document& document, const Builder& builder);

private:
    [[nodiscard]] QWidget* createTable();
    void setReadsColours(bool reads);
    void follow();

    Document& m_document;
    const Builder& m_builder;
    QCheckBox* m_switch;
    QWidget* m_table;
    QLabel* m_note;
};

} // namespace topple::app
