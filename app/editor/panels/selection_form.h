#pragma once

#include "app/document/document.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace topple::app {

/// The selected objects in exact numbers. A change goes to all of them.
class SelectionForm : public QWidget {
    Q_OBJECT

public:
    explicit SelectionForm(Document& document);

private:
    using Edit = std::function<void(physics::Level&, const Selection&, double)>;

    QDoubleSpinBox* addNumber(QDoubleSpinBox* field, const QString& label, const QString& tip,
                              const Edit& edit);
    QComboBox* addChoice(
        const char* id, const QString& label,
        const std::function<void(physics::Level&, const Selection&, const std::string&)>& edit);
    void showSelection();
    void showChoices(const std::vector<physics::LevelObject>& objects);

    Document& m_document;
    QFormLayout* m_form;
    QLabel* m_title;
    QComboBox* m_blockType = nullptr;
    QComboBox* m_material = nullptr;
    QComboBox* m_pigType = nullptr;
    QDoubleSpinBox* m_x = nullptr;
    QDoubleSpinBox* m_y = nullptr;
    QDoubleSpinBox* m_rotation = nullptr;
    QDoubleSpinBox* m_width = nullptr;
    QDoubleSpinBox* m_height = nullptr;
    QLabel* m_notes;
    std::shared_ptr<const StoredRules> m_listedRules;
};

} // namespace topple::app
