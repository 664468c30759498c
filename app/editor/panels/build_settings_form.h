#pragma once

#include "app/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QGridLayout;
class QSlider;
class QToolButton;

namespace topple::app {

/// How the sketch is turned into blocks.
class BuildSettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit BuildSettingsForm(Document& document);

private:
    void change(const QString& stepName, const std::function<void(building::BuildSettings&)>& edit);
    [[nodiscard]] QCheckBox*
    makeSwitch(const char* id, const QString& name, const QString& tip,
               const std::function<void(building::BuildSettings&, bool)>& edit);
    void listBlocks();
    void showSettings();

    Document& m_document;
    QFormLayout* m_form;
    QComboBox* m_style;
    QComboBox* m_scale;
    QSlider* m_detail;
    QCheckBox* m_props;
    QCheckBox* m_composites;
    QCheckBox* m_furnish;
    QGridLayout* m_blockGrid;
    std::shared_ptr<const StoredRules> m_listedRules;
    std::map<std::string, QToolButton*> m_blocks;
};

} // namespace topple::app
