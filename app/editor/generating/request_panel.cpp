#include "app/editor/generating/request_panel.h"

#include "app/editor/common/advanced_section.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/generating/method_form.h"
#include "app/editor/generating/tables_dialog.h"
#include "app/formats/game/rule_set_file.h"
#include "app/wording/level/plain_names.h"
#include "app/wording/method_wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace topple::app {
namespace {

constexpr int usualGallery = 12;
/// Each has a picture in memory. The command line is for more.
constexpr int largestGallery = 500;

} // namespace

RequestPanel::RequestPanel(const std::shared_ptr<const StoredRules>& rules)
    : m_method(new QComboBox), m_description(makeLabel()), m_preset(new QComboBox),
      m_count(makeNumberField("level-count", 1, largestGallery, 0, 1)),
      m_seed(makeNumberField("seed", 0, 1e9, 0, 1)), m_rules(new QComboBox),
      m_verify(new QCheckBox(tr("Only levels that can be won"))),
      m_tablesButton(
          makeButton({"edit-tables",
                      tr("Tables…"),
                      {},
                      {},
                      tr("The chances that this method draws from, to train, edit or save")},
                     [this] { editTables(); })),
      m_fileButton(makeButton({"parameter-file",
                               tr("Competition File…"),
                               {},
                               {},
                               tr("Takes the count, the forbidden blocks and the range of pigs "
                                  "from the competition's input file")},
                              [this] { chooseParameterFile(); })),
      m_advanced(new AdvancedSection("advanced-generating")), m_layout(new QVBoxLayout(this))
{
    m_method->setObjectName("method");
    m_method->setMaxVisibleItems(20);
    for (const procedural::Method& method : procedural::methods()) {
        m_method->addItem(MethodWording::of(method).title, QString::fromUtf8(method.name));
    }
    m_description->setWordWrap(true);
    m_preset->setObjectName("preset");
    m_preset->addItems({tr("Quick"), tr("As in the paper")});
    m_rules->setObjectName("series-rules");
    m_rules->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_count->setValue(usualGallery);
    m_seed->setValue(1);
    m_verify->setObjectName("verify");
    describe(*m_verify, m_verify->text(),
             tr("The solver plays each level, and sets its number of birds"));

    layOut();
    setProjectRules(rules);
    showMethod({});

    connect(m_method, &QComboBox::currentIndexChanged, this, &RequestPanel::choosePreferredRules);
    for (QComboBox* box : {m_method, m_preset}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            m_tables.clear();
            showMethod({.isPaperPreset = m_preset->currentIndex() == 1});
        });
    }
    connect(m_rules, &QComboBox::currentIndexChanged, this, &RequestPanel::followRules);
    connect(this, &RequestPanel::changed, this,
            [this] { m_count->setEnabled(!m_form->hasFormula()); });
    connect(m_count, &QDoubleSpinBox::valueChanged, this, &RequestPanel::changed);
    connect(m_seed, &QDoubleSpinBox::valueChanged, this, &RequestPanel::changed);
    connect(m_verify, &QCheckBox::toggled, this, &RequestPanel::changed);
}

void RequestPanel::layOut()
{
    auto* shared = new QFormLayout;
    addField(*shared, tr("Method"), m_method, tr("How the levels are made"));
    shared->addRow(m_description);
    addField(*shared, tr("Levels"), m_count, tr("How many to make"));
    shared->addRow(m_verify);
    m_layout->addLayout(shared);

    QFormLayout& advanced = m_advanced->form();
    addField(advanced, tr("Seed"), m_seed,
             tr("The same seed gives the same levels, here and on the command line"));
    addField(advanced, tr("Rules"), m_rules, tr("The sizes and physics of the game"));
    advanced.addRow(rowOf({m_tablesButton, m_fileButton}));
    addField(advanced, tr("Preset"), m_preset,
             tr("The paper's own values can take many minutes a level"));
    m_layout->addWidget(m_advanced);
}

SeriesRequest RequestPanel::request() const
{
    return {&method(),
            m_ruleSets.at(m_rules->currentIndex()),
            m_form->values(),
            m_tables,
            m_groups.empty() ? std::vector<LevelGroup>(1) : m_groups,
            m_verify->isChecked(),
            static_cast<std::uint64_t>(m_seed->value()),
            m_form->hasFormula() ? 1 : qRound(m_count->value())};
}

void RequestPanel::nextSeed()
{
    m_seed->stepUp();
}

void RequestPanel::setProjectRules(const std::shared_ptr<const StoredRules>& rules)
{
    const QSignalBlocker quiet(m_rules);
    m_ruleSets = {rules};
    for (const QString& name : RuleSetFile::builtInNames()) {
        if (std::shared_ptr<const StoredRules> builtIn = StoredRules::load(name);
            *builtIn != *rules) {
            m_ruleSets.push_back(std::move(builtIn));
        }
    }
    m_rules->clear();
    for (const std::shared_ptr<const StoredRules>& ruleSet : m_ruleSets) {
        m_rules->addItem(PlainNames::ruleSet(ruleSet->rules.name));
    }
    m_rulesBeforePreferred.reset();
    choosePreferredRules();
    followRules();
}

/// The rules that a method prefers are chosen for as long as the method is.
void RequestPanel::choosePreferredRules()
{
    if (const std::optional<int> before = std::exchange(m_rulesBeforePreferred, {})) {
        m_rules->setCurrentIndex(*before);
    }
    const auto preferred = std::ranges::find_if(m_ruleSets, [&](const auto& stored) {
        return stored->rules.name == method().preferredRules;
    });
    if (!method().preferredRules.empty() && preferred != m_ruleSets.end()) {
        m_rulesBeforePreferred = m_rules->currentIndex();
        m_rules->setCurrentIndex(static_cast<int>(preferred - m_ruleSets.begin()));
    }
}

/// Tables and a competition file name blocks and materials, and so go when those change.
void RequestPanel::followRules()
{
    const physics::RuleSet& rules = m_ruleSets.at(m_rules->currentIndex())->rules;
    std::vector<std::string> names;
    std::ranges::transform(rules.blocks, std::back_inserter(names), &physics::BlockType::name);
    std::ranges::transform(rules.materials, std::back_inserter(names), &physics::Material::name);
    if (std::exchange(m_namesInRules, names) != names) {
        m_tables.clear();
        m_groups.clear();
    }
    showAttachments();
}

void RequestPanel::showAttachments()
{
    m_tablesButton->setText(m_tables.empty() ? tr("Tables…") : tr("Your Tables…"));
    m_fileButton->setText(m_groups.empty() ? tr("Competition File…") : tr("Use No File"));
    Q_EMIT changed();
}

const procedural::Method& RequestPanel::method() const
{
    return procedural::methods()[m_method->currentIndex()];
}

void RequestPanel::showMethod(const procedural::Values& values)
{
    auto* form = new MethodForm(method(), values);
    delete std::exchange(m_form, form);
    m_layout->insertWidget(m_layout->indexOf(m_advanced), m_form);
    m_advanced->form().addRow(m_form->advancedPage());
    connect(m_form, &MethodForm::changed, this, &RequestPanel::changed);
    connect(m_form, &MethodForm::remarked, this, &RequestPanel::remarked);
    m_description->setText(MethodWording::of(method()).description);
    m_tablesButton->setEnabled(method().blankTables != nullptr);
    showAttachments();
}

void RequestPanel::editTables()
{
    const SeriesRequest present = request();
    if (const auto refusal =
            procedural::refusalOf(method(), present.requestFor(present.groups.front()))) {
        Q_EMIT remarked(MethodWording::of(*refusal));
        return;
    }
    if (TablesDialog dialog(present, this); dialog.exec() == QDialog::Accepted) {
        m_tables = dialog.request().tables;
        showMethod(dialog.request().values);
    }
}

void RequestPanel::chooseParameterFile()
{
    const QString path = m_groups.empty()
                             ? QFileDialog::getOpenFileName(this, tr("Open a Competition File"))
                             : QString();
    try {
        m_groups = path.isEmpty() ? std::vector<LevelGroup>()
                                  : ParameterFile::load(path, request().rules->rules);
    } catch (const FileError& error) {
        showError(this, tr("The file could not be used."), error.message());
    }
    if (!m_groups.empty()) {
        m_count->setValue(totalOf(m_groups));
    }
    showAttachments();
}

} // namespace topple::app
