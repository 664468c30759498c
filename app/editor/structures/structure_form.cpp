#include "app/editor/structures/structure_form.h"

#include "app/editor/common/controls.h"
#include "app/formats/project/project_sheet.h"
#include "app/wording/build_wording.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace topple::app {
namespace {

// In world units.
constexpr double lowestStructure = 0.2;
constexpr double highestStructure = 30;
constexpr double furthestStructure = 1000;

} // namespace

StructureForm::StructureForm(const Document& document, Structures& structures)
    : m_document(document), m_structures(structures), m_form(new QFormLayout(this)),
      m_heading(makeHeading({})), m_style(new QComboBox),
      m_middle(makeNumberField("structure-x", -furthestStructure, furthestStructure, 1, 0.5)),
      m_height(makeNumberField("structure-height", lowestStructure, highestStructure, 1, 0.5)),
      m_discard(makeButton({"structure-discard",
                            tr("Discard Its Hand Edits"),
                            {},
                            {},
                            tr("Hand edits hold a structure at its style and size")},
                           [&structures] { structures.startAfresh(); }))
{
    m_style->setObjectName("structure-style");
    m_style->addItem(tr("As the level"));
    for (std::size_t style = 0; style < styleNames.size(); ++style) {
        m_style->addItem(BuildWording::of(static_cast<building::Style>(style)));
    }
    connect(m_style, &QComboBox::activated, this, [this](int index) {
        m_structures.setStyle(index == 0 ? std::nullopt
                                         : std::optional(static_cast<building::Style>(index - 1)));
    });
    connect(m_middle, &QDoubleSpinBox::valueChanged, this, [this](double x) {
        m_structures.move({(x - drawnBox().x.centre()) / frameOf(m_document.project()).scale, 0});
    });
    connect(m_height, &QDoubleSpinBox::valueChanged, this, [this](double wanted) {
        m_structures.resize(wanted / std::max(drawnBox().height(), lowestStructure));
    });

    m_form->addRow(m_heading);
    addField(*m_form, tr("Style"), m_style,
             tr("How this structure is built, whatever the others are"));
    addField(*m_form, tr("Middle"), m_middle, tr("Where its middle is, from left to right"));
    addField(*m_form, tr("Height"), m_height, tr("About how high it is. A long plank is 2 long."));
    m_form->addRow(rowOf(
        {makeButton({"structure-mirror", tr("Mirror")}, [&structures] { structures.mirror(); }),
         makeButton({"structure-duplicate", tr("Duplicate")},
                    [&structures] { structures.duplicate(); })}));
    m_form->addRow(m_discard);
    connect(&structures, &Structures::changed, this, &StructureForm::showSelection);
    showSelection();
}

physics::Box StructureForm::drawnBox() const
{
    return frameOf(m_document.project())
        .aboveGround(m_structures.selectedBounds().value_or(sketch::Rect{}));
}

void StructureForm::showSelection()
{
    const std::vector<layout::StructureInfo> selected = m_structures.selected();
    setVisible(!selected.empty());
    if (selected.empty()) {
        return;
    }
    const bool isLand = std::ranges::all_of(selected, &layout::StructureInfo::isLand);
    const bool hasHandEdits = std::ranges::any_of(selected, &layout::StructureInfo::hasHandEdits);
    m_heading->setText(isLand ? tr("Terrain")
                              : tr("%n structure(s)", nullptr, static_cast<int>(selected.size())));
    const std::optional<building::Style> own = selected.front().style;
    m_style->setCurrentIndex(own ? static_cast<int>(*own) + 1 : 0);
    m_style->setEnabled(!hasHandEdits);
    m_form->setRowVisible(m_style, !isLand);
    m_form->setRowVisible(m_discard, hasHandEdits);
    showNumber(*m_middle, drawnBox().x.centre());
    showNumber(*m_height, drawnBox().height());
}

} // namespace topple::app
