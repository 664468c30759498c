#include "app/editor/panels/level_settings_form.h"

#include "app/document/rule_change.h"
#include "app/editor/common/advanced_section.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/formats/game/rule_set_file.h"
#include "app/wording/level/plain_names.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

#include <set>

namespace topple::app {

using physics::Level;

LevelSettingsForm::LevelSettingsForm(Document& document, QAction* cameraTool)
    : m_document(document), m_rules(new QComboBox), m_width(new QComboBox)
{
    m_rules->setObjectName("rules");
    m_width->setObjectName("level-width");
    connect(m_rules, &QComboBox::activated, this, &LevelSettingsForm::chooseRules);
    connect(m_width, &QComboBox::activated, this, [this] {
        m_document.edit(tr("Change Level Width"), [this](Project& project) {
            project.level.width = m_width->currentData().toInt();
        });
    });

    auto* form = new QFormLayout(this);
    form->addRow(makeHeading(tr("World")));
    addField(*form, tr("Rules"), m_rules,
             tr("The sizes and physics of the game that the level is for"));
    addField(*form, tr("Width"), m_width,
             tr("Whatever leaves the world at either side is destroyed"));
    auto* camera = new QToolButton;
    camera->setDefaultAction(cameraTool);
    camera->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    form->addRow(tr("Camera"), camera);

    auto* advanced = new AdvancedSection("advanced-world");
    form->addRow(advanced);
    addPair(advanced->form(), tr("Slingshot at"),
            {"slingshot-x", tr("Slingshot x"),
             [](Level& level) -> double& { return level.slingshot.x; }},
            {"slingshot-y", tr("Slingshot y"),
             [](Level& level) -> double& { return level.slingshot.y; }});
    addPair(advanced->form(), tr("Camera at"),
            {"camera-x", tr("Camera x"),
             [](Level& level) -> double& { return level.camera.position.x; }},
            {"camera-y", tr("Camera y"),
             [](Level& level) -> double& { return level.camera.position.y; }});
    addPair(advanced->form(), tr("Camera widths"),
            {"camera-min", tr("Width when zoomed in"),
             [](Level& level) -> double& { return level.camera.minWidth; }},
            {"camera-max", tr("Width when zoomed out"),
             [](Level& level) -> double& { return level.camera.maxWidth; }});

    connect(&document, &Document::changed, this, &LevelSettingsForm::showSettings);
    showSettings();
}

void LevelSettingsForm::addPair(QFormLayout& form, const QString& label, const Field& first,
                                const Field& second)
{
    auto* row = new QHBoxLayout;
    for (const Field& field : {first, second}) {
        QDoubleSpinBox* box = makeNumberField(field.id, -1000, 1000, 2, 0.5);
        describe(*box, field.name, field.name);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, field](double value) {
            m_document.edit(tr("Change %1").arg(field.name),
                            [&](Project& project) { field.access(project.level) = value; });
        });
        m_fields.emplace_back(box, field.access);
        row->addWidget(box);
    }
    form.addRow(label, row);
}

void LevelSettingsForm::chooseRules(int index)
{
    QString source = m_rules->itemData(index).toString();
    if (index + 1 == m_rules->count()) {
        source = QFileDialog::getOpenFileName(this, tr("Choose a Rule Set"), {},
                                              tr("Rule sets (*.xml)"));
    }
    try {
        if (!source.isEmpty()) {
            changeRules(m_document, StoredRules::load(source));
        }
    } catch (const FileError& error) {
        showError(this, tr("The rule set could not be read."), error.message());
    }
    showSettings();
}

void LevelSettingsForm::showSettings()
{
    const Level& level = m_document.level();
    Level scenery{.camera = level.camera, .slingshot = level.slingshot};
    for (const auto& [box, access] : m_fields) {
        showNumber(*box, access(scenery));
    }

    m_width->clear();
    for (const int width : std::set{1, 2, 3, level.width}) {
        m_width->addItem(tr("%n screen(s)", nullptr, width), width);
    }
    m_width->setCurrentIndex(m_width->findData(level.width));

    const QString own = PlainNames::ruleSet(m_document.rules().name);
    const QString current =
        m_document.project().storedRules->areEarlier() ? tr("%1 (earlier)").arg(own) : own;
    m_rules->clear();
    for (const QString& name : RuleSetFile::builtInNames()) {
        m_rules->addItem(PlainNames::ruleSet(name.toStdString()), name);
    }
    if (m_rules->findText(current) < 0) {
        m_rules->addItem(current);
    }
    m_rules->addItem(tr("From a file…"));
    m_rules->setCurrentIndex(m_rules->findText(current));
}

} // namespace topple::app
