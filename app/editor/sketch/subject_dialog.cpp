#include "app/editor/sketch/subject_dialog.h"

#include "app/document/document.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/sketch/subject_editor.h"
#include "sketch/picture/subject.h"

#include <QActionGroup>
#include <QDialogButtonBox>
#include <QLabel>
#include <QSlider>
#include <QToolBar>
#include <QVBoxLayout>

namespace topple::app {
namespace {

// In pixels on the screen.
constexpr int finestBrush = 4;
constexpr int usualBrush = 16;
constexpr int broadestBrush = 60;

} // namespace

SubjectDialog::SubjectDialog(const sketch::Picture& picture, QWidget* parent)
    : QDialog(parent), m_editor(new SubjectEditor(picture))
{
    setWindowTitle(tr("Pick the Subject"));
    QToolBar* bar = makeButtonRow(tr("Subject"), this);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addModes(*bar);
    addStretch(*bar);
    addHistory(*bar);
    bar->layout()->setSpacing(6);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        makeLabel(tr("Drag a box round what is to be built, then brush over what is wrong.")));
    layout->addWidget(m_editor, 1);
    layout->addWidget(bar);
    layout->addWidget(buttons);
    resize(820, 620);
}

void SubjectDialog::pickIn(Document& document, std::size_t picture, QWidget* parent)
{
    const sketch::Picture before = document.drawing().pictures.at(picture);
    SubjectDialog dialog(before, parent);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    document.editSketch(tr("Pick the Subject"), [&](sketch::Drawing& drawing) {
        // The document may have changed while the dialog was open.
        if (const auto found = std::ranges::find(drawing.pictures, before);
            found != drawing.pictures.end()) {
            sketch::setSubject(drawing, static_cast<std::size_t>(found - drawing.pictures.begin()),
                               dialog.hints());
        }
    });
}

const sketch::SubjectHints& SubjectDialog::hints() const
{
    return m_editor->hints();
}

void SubjectDialog::addModes(QToolBar& bar)
{
    using Mode = SubjectEditor::Mode;
    auto* group = new QActionGroup(this);
    const auto add = [&](Mode mode, const ActionDef& def) {
        QAction* action = group->addAction(
            makeToggle(this, def, false, [this, mode](bool) { m_editor->setMode(mode); }));
        bar.addAction(action);
        return action;
    };
    QAction* box = add(
        Mode::Box,
        {"subject-box", tr("Box"), lineIcon("subject"), {Qt::Key_B}, tr("Drag round the subject")});
    add(Mode::Keep, {"subject-keep",
                     tr("Keep"),
                     lineIcon("brush"),
                     {Qt::Key_K},
                     tr("Brush over what is missing")});
    QAction* drop = add(Mode::Drop, {"subject-drop",
                                     tr("Leave Out"),
                                     lineIcon("eraser"),
                                     {Qt::Key_L},
                                     tr("Brush over what does not belong")});
    (hints().around ? drop : box)->trigger();
    // A cut errs mostly by taking too much.
    connect(m_editor, &SubjectEditor::boxed, drop, &QAction::trigger);

    auto* width = new QSlider(Qt::Horizontal);
    width->setRange(finestBrush, broadestBrush);
    width->setMaximumWidth(2 * broadestBrush);
    describe(*width, tr("Brush size"), tr("Brush size"));
    connect(width, &QSlider::valueChanged, m_editor, &SubjectEditor::setBrushWidth);
    width->setValue(usualBrush);
    bar.addWidget(width);
}

void SubjectDialog::addHistory(QToolBar& bar)
{
    QAction* undo =
        makeAction(this, {"subject-undo", tr("Undo"), lineIcon("undo"), {QKeySequence::Undo}},
                   [this] { m_editor->undo(); });
    QAction* reset = makeAction(this,
                                {"subject-reset",
                                 tr("Automatic"),
                                 lineIcon("reset"),
                                 {},
                                 tr("Let Topple find the subject")},
                                [this] { m_editor->setHints({}); });
    const auto enable = [this, undo, reset] {
        undo->setEnabled(m_editor->canUndo());
        reset->setEnabled(hints() != sketch::SubjectHints{});
    };
    connect(m_editor, &SubjectEditor::hintsChanged, this, enable);
    enable();
    bar.addActions({undo, reset});
}

} // namespace topple::app
