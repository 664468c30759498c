#include "app/editor/sketch/crop_dialog.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/sketch/frame_editor.h"
#include "sketch/picture/photo_processing.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QSlider>
#include <QToolBar>
#include <QVBoxLayout>

namespace topple::app {
namespace {

constexpr int sliderStepsPerDegree = 10;
constexpr int widestTilt = 45; // Degrees.

} // namespace

CropDialog::CropDialog(const sketch::Photo& photo, const sketch::Framing& framing, QWidget* parent)
    : QDialog(parent), m_editor(new FrameEditor(photo, framing)),
      m_tilt(new QSlider(Qt::Horizontal)), m_untilted(framing)
{
    setWindowTitle(tr("Crop and Rotate"));
    m_tilt->setRange(-widestTilt * sliderStepsPerDegree, widestTilt * sliderStepsPerDegree);
    m_tilt->setPageStep(sliderStepsPerDegree);
    describe(*m_tilt, tr("Tilt"), tr("Turns the frame, to level the drawing"));
    connect(m_tilt, &QSlider::valueChanged, this, [this](int steps) {
        m_editor->setFraming(
            sketch::turned(m_untilted, static_cast<double>(steps) / sliderStepsPerDegree));
    });
    connect(m_editor, &FrameEditor::dragged, this, [this] { restartFrom(m_editor->framing()); });

    const auto turnBy = [this](int corners) {
        sketch::Framing turned = m_editor->framing();
        std::ranges::rotate(turned.corners, turned.corners.begin() + corners);
        restartFrom(turned);
    };
    QToolBar* bar = makeButtonRow(tr("Framing"), this);
    app::addActions(*bar,
                    {makeAction(this, {"turn-left", tr("Turn Left"), lineIcon("rotate-left")},
                                [turnBy] { turnBy(1); }),
                     makeAction(this, {"turn-right", tr("Turn Right"), lineIcon("rotate-right")},
                                [turnBy] { turnBy(3); }),
                     nullptr,
                     makeAction(this, {"find-page", tr("Find the Page")},
                                [this, &photo] { restartFrom(sketch::guessFraming(photo)); }),
                     makeAction(this, {"whole-picture", tr("Whole Picture")},
                                [this, &photo] { restartFrom(sketch::wholeImage(photo.gray)); }),
                     nullptr});
    bar->addWidget(makeLabel(tr("Tilt")));
    bar->addWidget(m_tilt);
    bar->layout()->setSpacing(6);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(
        tr("Drag the corners and edges round the drawing. The green edge is the ground.")));
    layout->addWidget(m_editor, 1);
    layout->addWidget(bar);
    layout->addWidget(buttons);
    resize(820, 620);
}

sketch::Framing CropDialog::framing() const
{
    return m_editor->framing();
}

void CropDialog::restartFrom(const sketch::Framing& framing)
{
    const QSignalBlocker quiet(m_tilt);
    m_tilt->setValue(0);
    m_editor->setFraming(framing);
    m_untilted = m_editor->framing();
}

} // namespace topple::app
