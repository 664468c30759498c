#pragma once

#include "app/document/document.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace topple::app {

/// The rule set, the level's width, the slingshot and the camera.
class LevelSettingsForm : public QWidget {
    Q_OBJECT

public:
    LevelSettingsForm(Document& document, QAction* cameraTool);

private:
    using Access = double& (*)(physics::Level&);

    struct Field {
        const char* id;
        QString name;
        Access access;
    };

    void addPair(QFormLayout& form, const QString& label, const Field& first, const Field& second);
    void chooseRules(int index);
    void showSettings();

    Document& m_document;
    QComboBox* m_rules;
    QComboBox* m_width;
    std::vector<std::pair<QDoubleSpinBox*, Access>> m_fields;
};

} // namespace topple::app
