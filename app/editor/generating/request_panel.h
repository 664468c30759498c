#pragma once

#include "app/document/series_maker.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace topple::app {

class AdvancedSection;
class MethodForm;

/// All that the designer can ask of a series: the method, its parameters, and what all methods
/// share.
class RequestPanel : public QWidget {
    Q_OBJECT

public:
    explicit RequestPanel(const std::shared_ptr<const StoredRules>& rules);

    [[nodiscard]] SeriesRequest request() const;
    void nextSeed();
    /// Offers these rules beside the built-in ones, and chooses them.
    void setProjectRules(const std::shared_ptr<const StoredRules>& rules);

Q_SIGNALS:
    void changed();
    void remarked(const QString& message);

private:
    [[nodiscard]] const procedural::Method& method() const;
    void layOut();
    void showMethod(const procedural::Values& values);
    void choosePreferredRules();
    void followRules();
    void showAttachments();
    void editTables();
    void chooseParameterFile();

    QComboBox* m_method;
    QLabel* m_description;
    QComboBox* m_preset;
    QDoubleSpinBox* m_count;
    QDoubleSpinBox* m_seed;
    QComboBox* m_rules;
    QCheckBox* m_verify;
    QPushButton* m_tablesButton;
    QPushButton* m_fileButton;
    AdvancedSection* m_advanced;
    QVBoxLayout* m_layout;
    MethodForm* m_form = nullptr;
    std::vector<std::shared_ptr<const StoredRules>> m_ruleSets;
    std::optional<int> m_rulesBeforePreferred;
    procedural::Tables m_tables;
    std::vector<LevelGroup> m_groups; ///< Empty without a file.
    std::vector<std::string> m_namesInRules;
};

} // namespace topple::app
