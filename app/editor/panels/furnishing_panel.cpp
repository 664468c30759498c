#include "app/editor/panels/furnishing_panel.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/wording/furnishing_wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace topple::app {

using furnishing::Pass;

FurnishingPanel::FurnishingPanel(Document& document, Furnisher& furnisher)
    : m_document(document), m_furnisher(furnisher), m_grid(new QGridLayout(this))
{
    m_grid->setColumnStretch(1, 1);
    m_grid->setVerticalSpacing(3);
    addChoice("difficulty", tr("Difficulty"), {Pass::Pigs, Pass::Tnt, Pass::Birds},
              &Settings::difficulty, difficultyNames.size(),
              tr("How many pigs there are, how well they hide, and how many birds are to spare"));
    addCount({Pass::Pigs, Pass::Birds}, &Settings::pigs, 1,
             tr("In all, with those that are pinned or stamped"));
    addCount({Pass::Tnt}, &Settings::tnt, 0, tr("Auto puts TNT only where it would do much"));
    addCount({Pass::Birds}, &Settings::birds, 1,
             tr("Auto goes by the pigs at first, and then by the solver"));
    addChoice("material-style", FurnishingWording::of(Pass::Materials), {Pass::Materials},
              &Settings::materials, materialStyleNames.size(),
              tr("Pinned blocks, and those drawn with a material's pen, keep theirs"));
    addSwitch("irregular", FurnishingWording::of(Pass::Ornaments), Pass::Ornaments,
              &Settings::ornaments, tr("Adds triangles and circles in spare places"), true);

    QLabel* heading = makeHeading(tr("Protect weak points"));
    heading->setContentsMargins(0, 8, 0, 0);
    addRow({}, heading, tr("A weak point is a block that a bird can hit, and that much rests on"),
           {});
    addSwitch("harden", tr("Strongest material"), Pass::Materials, &Settings::hardening,
              tr("Makes weak points of stone"));
    addSwitch("support", tr("More supports"), Pass::Guards, &Settings::extraSupports,
              tr("Adds blocks beside weak points"));
    addSwitch("shield", tr("A stack in front"), Pass::Guards, &Settings::shields,
              tr("Adds a stack between the slingshot and a weak point"), true);
    addPinsNote();
    m_grid->setRowStretch(m_grid->rowCount(), 1);

    connect(&document, &Document::changed, this, &FurnishingPanel::showSettings);
    connect(&furnisher, &Furnisher::busyChanged, this, &FurnishingPanel::showSettings);
    showSettings();
}

void FurnishingPanel::addRow(const QString& label, QWidget* control, const QString& tip,
                             std::optional<Pass> rerolled)
{
    const int row = m_grid->rowCount();
    describe(*control, label.isEmpty() ? control->property("text").toString() : label, tip);
    if (label.isEmpty()) {
        m_grid->addWidget(control, row, 0, 1, rerolled ? 2 : 3);
    } else {
        m_grid->addWidget(makeLabel(label), row, 0);
        m_grid->addWidget(control, row, 1);
    }
    if (rerolled) {
        auto* die = new QToolButton;
        die->setObjectName(QString("reroll-") + passNames.at(static_cast<std::size_t>(*rerolled)));
        die->setIcon(lineIcon("die"));
        die->setAutoRaise(true);
        const QString name = tr("Re-roll %1").arg(FurnishingWording::of(*rerolled));
        describe(*die, name, name);
        connect(die, &QToolButton::clicked, this,
                [this, pass = *rerolled] { m_furnisher.reroll(pass); });
        if (const auto* box = qobject_cast<QCheckBox*>(control)) {
            m_updates.emplace_back(
                [die, box](const Settings&) { die->setEnabled(box->isChecked()); });
        }
        m_grid->addWidget(die, row, 2);
    }
}

void FurnishingPanel::addCount(const Passes& passes, std::optional<int> Settings::* count,
                               int least, const QString& tip)
{
    const Pass pass = passes.front();
    QDoubleSpinBox* field = makeNumberField("", least - 1, Settings::largestCount, 0, 1);
    field->setObjectName(QString("count-") + passNames.at(static_cast<std::size_t>(pass)));
    field->setSpecialValueText(tr("Auto"));
    connect(field, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
        m_furnisher.change(
            tr("Change %1").arg(FurnishingWording::of(pass)), passes, [=](Settings& settings) {
                settings.*count = value < least ? std::nullopt : std::optional(qRound(value));
            });
    });
    m_updates.emplace_back([=](const Settings& settings) {
        showNumber(*field, (settings.*count).value_or(least - 1));
    });
    addRow(FurnishingWording::of(pass), field, tip, pass);
}

template <typename Enum>
void FurnishingPanel::addChoice(const char* id, const QString& label, const Passes& passes,
                                Enum Settings::* choice, std::size_t choices, const QString& tip)
{
    auto* box = new QComboBox;
    box->setObjectName(id);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (std::size_t index = 0; index < choices; ++index) {
        box->addItem(FurnishingWording::of(static_cast<Enum>(index)));
    }
    connect(box, &QComboBox::activated, this, [=, this](int index) {
        m_furnisher.change(tr("Change %1").arg(label), passes, [=](Settings& settings) {
            settings.*choice = static_cast<Enum>(index);
        });
    });
    m_updates.emplace_back([=](const Settings& settings) {
        box->setCurrentIndex(static_cast<int>(settings.*choice));
    });
    addRow(label, box, tip, passes.size() == 1 ? std::optional(passes.front()) : std::nullopt);
}

void FurnishingPanel::addSwitch(const char* id, const QString& label, Pass pass,
                                bool Settings::* flag, const QString& tip, bool hasDie)
{
    auto* box = new QCheckBox(label);
    box->setObjectName(id);
    connect(box, &QCheckBox::clicked, this, [=, this](bool isOn) {
        m_furnisher.change(label, {pass}, [=](Settings& settings) { settings.*flag = isOn; });
    });
    m_updates.emplace_back([=](const Settings& settings) { box->setChecked(settings.*flag); });
    addRow({}, box, tip, hasDie ? std::optional(pass) : std::nullopt);
}

// All of a level that was opened or built by hand is pinned, which would leave furnishing little to
// do.
void FurnishingPanel::addPinsNote()
{
    QLabel* note = makeLabel();
    note->setWordWrap(true);
    note->setContentsMargins(0, 8, 0, 0);
    QPushButton* unpin = makeButton({"unpin-all", tr("Unpin All")}, [this] {
        m_document.edit(tr("Unpin All"),
                        [](Project& project) { project.level.setAllPinned(false); });
    });
    addRow({}, note, {}, {});
    addRow({}, unpin, tr("Lets furnishing move the pigs and TNT, and change materials and birds"),
           {});
    m_updates.emplace_back([this, note, unpin](const Settings&) {
        const auto pinned = static_cast<int>(
            std::ranges::count(m_document.level().objects, true, &physics::LevelObject::isPinned));
        note->setText(tr("%n pinned object(s) stay as they are.", nullptr, pinned));
        note->setVisible(pinned > 0);
        unpin->setVisible(pinned > 0 && m_document.drawing().isEmpty());
    });
}

void FurnishingPanel::showSettings()
{
    for (const auto& update : m_updates) {
        update(m_furnisher.settings());
    }
    setEnabled(!m_document.project().settings.bare || m_document.drawing().isEmpty());
}

} // namespace topple::app
