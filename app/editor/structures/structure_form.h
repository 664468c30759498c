#pragma once

#include "app/document/structures.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace topple::app {

/// The place, size and style of the selected structures.
class StructureForm : public QWidget {
    Q_OBJECT

public:
    StructureForm(const Document& document, Structures& structures);

private:
    /// Of the selection's ink, in world units above the ground.
    [[nodiscard]] physics::Box drawnBox() const;
    void showSelection();

    const Document& m_document;
    Structures& m_structures;
    QFormLayout* m_form;
    QLabel* m_heading;
    QComboBox* m_style;
    QDoubleSpinBox* m_middle;
    QDoubleSpinBox* m_height;
    QPushButton* m_discard;
};

} // namespace topple::app
