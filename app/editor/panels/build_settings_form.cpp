#include "app/editor/panels/build_settings_form.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/wording/build_wording.h"
#include "app/wording/level/plain_names.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace topple::app {
namespace {

using building::BuildSettings;

/// The slider is logarithmic, with this many notches for each doubling.
constexpr double notchesPerDoubling = 2;
constexpr int blocksPerRow = 4;

int notchOf(double detail)
{
    return qRound(notchesPerDoubling * std::log2(detail));
}

} // namespace

BuildSettingsForm::BuildSettingsForm(Document& document)
    : m_document(document), m_form(new QFormLayout(this)), m_style(new QComboBox),
      m_scale(new QComboBox), m_detail(new QSlider(Qt::Horizontal)),
      m_props(makeSwitch("props", tr("Prop up what would fall"), tr("Off, such parts are left out"),
                         [](BuildSettings& settings, bool isOn) { settings.props = isOn; })),
      m_composites(makeSwitch(
          "composites", tr("Combine blocks"), tr("Off, each rectangle becomes a single block"),
          [](BuildSettings& settings, bool isOn) { settings.composites = isOn; })),
      m_furnish(makeSwitch("furnish", tr("Add pigs and birds"),
                           tr("Off, the sketch gives bare blocks of one material"),
                           [](BuildSettings& settings, bool isOn) { settings.bare = !isOn; })),
      m_blockGrid(new QGridLayout)
{
    m_style->setObjectName("style");
    for (std::size_t style = 0; style < styleNames.size(); ++style) {
        m_style->addItem(BuildWording::of(static_cast<building::Style>(style)));
    }
    connect(m_style, &QComboBox::activated, this, [this](int index) {
        change(tr("Change Style"), [index](BuildSettings& settings) {
            settings.style = static_cast<building::Style>(index);
            if (settings.style != building::Style::Paper) {
                settings.scale = building::ScaleRule::Auto;
            }
        });
    });
    m_scale->setObjectName("scale");
    for (std::size_t rule = 0; rule < scaleNames.size(); ++rule) {
        m_scale->addItem(BuildWording::of(static_cast<building::ScaleRule>(rule)));
    }
    m_scale->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_scale, &QComboBox::activated, this, [this](int index) {
        change(tr("Change Scale"), [index](BuildSettings& settings) {
            settings.scale = static_cast<building::ScaleRule>(index);
        });
    });
    m_detail->setObjectName("detail");
    m_detail->setRange(notchOf(BuildSettings::leastDetail), notchOf(BuildSettings::mostDetail));
    m_detail->setPageStep(1);
    m_detail->setTickPosition(QSlider::TicksBelow);
    m_detail->setTracking(false);
    connect(m_detail, &QSlider::valueChanged, this, [this](int notch) {
        change(tr("Change Detail"), [notch](BuildSettings& settings) {
            settings.detail = std::exp2(notch / notchesPerDoubling);
        });
    });

    m_form->addRow(makeHeading(tr("From sketch to blocks")));
    addField(*m_form, tr("Style"), m_style,
             tr("Framed: planks along your lines, with rooms inside.\n"
                "Solid: blocks fill your shapes.\n"
                "Stacked: each closed shape is blocks, and open lines are left out."));
    addField(*m_form, tr("Scale"), m_scale,
             tr("Search for the best likeness, or size the drawing by one of five fixed rules"));
    addField(*m_form, tr("Detail"), m_detail,
             tr("Left: few blocks. Right: more blocks and more detail."));
    m_form->addRow(m_props);
    m_form->addRow(m_composites);
    m_form->addRow(m_furnish);
    m_blockGrid->setSpacing(2);
    m_form->addRow(tr("Blocks"), m_blockGrid);

    connect(&document, &Document::changed, this, &BuildSettingsForm::showSettings);
    showSettings();
}

QCheckBox* BuildSettingsForm::makeSwitch(const char* id, const QString& name, const QString& tip,
                                         const std::function<void(BuildSettings&, bool)>& edit)
{
    auto* box = new QCheckBox(name);
    box->setObjectName(id);
    describe(*box, name, tip);
    connect(box, &QCheckBox::clicked, this, [this, name, edit](bool isOn) {
        change(name, [&](BuildSettings& settings) { edit(settings, isOn); });
    });
    return box;
}

void BuildSettingsForm::change(const QString& stepName,
                               const std::function<void(BuildSettings&)>& edit)
{
    // With a frame, each structure that has no hand edits starts afresh by itself.
    const bool startsAfresh = !m_document.hasHandEdits() && !m_document.project().frame;
    m_document.edit(stepName, [&](Project& project) {
        const BuildSettings before = project.settings;
        edit(project.settings);
        if (startsAfresh && project.settings != before) {
            project.memory = {};
        }
    });
}

void BuildSettingsForm::listBlocks()
{
    for (const auto& [name, button] : std::exchange(m_blocks, {})) {
        delete button;
    }
    const physics::RuleSet& rules = m_document.rules();
    for (const physics::BlockType& block : rules.blocks) {
        const std::string& name = block.name;
        auto* button = new QToolButton;
        const QString title = PlainNames::block(name);
        button->setObjectName("allow-" + QString::fromStdString(name));
        button->setCheckable(true);
        button->setIconSize({24, 24});
        button->setIcon(
            objectIcon({.type = name, .material = rules.materials.front().name}, rules));
        describe(*button, title, tr("%1: allowed while pressed").arg(title));
        connect(button, &QToolButton::clicked, this, [this, type = name](bool isAllowed) {
            change(tr("Change Allowed Blocks"), [&](BuildSettings& settings) {
                settings.excludedBlocks.erase(type);
                if (!isAllowed) {
                    settings.excludedBlocks.insert(type);
                }
            });
        });
        const int place = static_cast<int>(m_blocks.size());
        m_blockGrid->addWidget(button, place / blocksPerRow, place % blocksPerRow);
        m_blocks[name] = button;
    }
}

void BuildSettingsForm::showSettings()
{
    if (std::exchange(m_listedRules, m_document.project().storedRules) !=
        m_document.project().storedRules) {
        listBlocks();
    }
    const BuildSettings& settings = m_document.project().settings;
    const bool hasFrame = m_document.project().frame.has_value();
    const bool isSizeFree =
        hasFrame || !m_document.hasHandEdits() || m_document.project().memory.isEmpty();
    const QSignalBlocker quiet(m_detail);
    // The fixed scales are the paper's, and bring its style with them.
    const bool isPaper = settings.reading() == sketch::Reading::ClosedShapes;
    m_style->setCurrentIndex(static_cast<int>(isPaper ? building::Style::Paper : settings.style));
    m_style->setEnabled(isSizeFree);
    m_form->setRowVisible(m_scale, isPaper && !hasFrame);
    m_scale->setCurrentIndex(static_cast<int>(settings.scale));
    m_scale->setEnabled(isSizeFree);
    m_detail->setValue(notchOf(settings.detail));
    m_detail->setEnabled(isSizeFree && (hasFrame || settings.scale == building::ScaleRule::Auto));
    m_props->setChecked(settings.props);
    m_composites->setChecked(settings.composites);
    m_furnish->setChecked(!settings.bare);
    for (const auto& [name, button] : m_blocks) {
        button->setChecked(!settings.excludedBlocks.contains(name));
    }
}

} // namespace topple::app
