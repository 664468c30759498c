#include "app/editor/sketch/sketch_pane.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/clipboard.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/sketch/colour_legend.h"
#include "app/editor/sketch/crop_dialog.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/editor/sketch/subject_dialog.h"
#include "app/editor/sketch/tools/correct_tool.h"
#include "app/editor/sketch/tools/eraser_tool.h"
#include "app/editor/sketch/tools/pen_tool.h"
#include "app/editor/sketch/tools/polygon_tool.h"
#include "app/editor/sketch/tools/rectangle_tool.h"
#include "app/editor/sketch/tools/stamp_tool.h"
#include "app/editor/sketch/tools/terrain_tool.h"
#include "app/editor/sketch/tools/text_tool.h"
#include "app/editor/sketch/welcome.h"
#include "app/formats/project/project_sheet.h"
#include "app/wording/level/level_wording.h"
#include "sketch/selection.h"
#include "sketch/stroke_editing.h"

#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QVBoxLayout>

#include <numeric>

namespace topple::app {

SketchPane::SketchPane(Document& document, const Builder& builder)
    : m_document(document), m_view(new SketchView(document, builder)),
      m_toolContext{document, builder, *m_view}, m_selectTool(new StrokeSelectTool(m_toolContext)),
      m_welcome(new Welcome(*m_view->viewport())), m_pens(new QComboBox),
      m_toolGroup(new QActionGroup(this))
{
    m_view->setObjectName("sketch-view");
    m_view->setAccessibleName(tr("Sketch"));
    createTools();
    createOverlays();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createHeader());
    layout->addWidget(m_view);

    connect(&document, &Document::changed, this, &SketchPane::follow);
    connect(m_selectTool, &StrokeSelectTool::selectionChanged, this, &Pane::selectionChanged);
    connect(m_view, &Canvas::toolChanged, this, &Pane::selectionChanged);
    connect(m_view, &Canvas::escaped, this, [this] { m_selectTool->select({}); });
    connect(m_view, &SketchView::menuOpening, this, &SketchPane::fillMenu);
    connect(m_view, &Canvas::pressed, m_welcome, &Welcome::stepAside);
    connect(m_welcome, &Welcome::sampleChosen, this, &SketchPane::sampleChosen);
    connect(m_welcome, &Welcome::galleryWanted, this, &SketchPane::galleryWanted);
    follow({.sketch = true, .settings = true});
}

QAction* SketchPane::addTool(Tool* tool, const ActionDef& def)
{
    tool->setParent(this);
    QAction* action = m_toolGroup->addAction(makeToggle(this, def, false, [this, tool](bool) {
        Q_EMIT wanted();
        m_view->setTool(tool);
        m_view->setFocus();
    }));
    m_toolActions.insert(m_cropAction == nullptr ? m_toolActions.size()
                                                 : m_toolActions.lastIndexOf(nullptr),
                         action);
    return action;
}

void SketchPane::addPictureAction(QAction* action)
{
    m_toolActions.insert(m_toolActions.indexOf(m_cropAction), action);
}

void SketchPane::fillMenu(QMenu& menu, const Pointer& pointer)
{
    const bool isOnAPicture =
        std::ranges::any_of(m_document.drawing().pictures, [&](const sketch::Picture& picture) {
            return toQt(picture.boundsOnSheet()).contains(pointer.at);
        });
    if (isOnAPicture) {
        menu.addActions(m_toolActions.sliced(m_toolActions.indexOf(m_cropAction))
                        << m_removePicture);
        menu.addSeparator();
    }
}

std::size_t SketchPane::currentPicture() const
{
    const std::vector<sketch::Picture>& pictures = m_document.drawing().pictures;
    const sketch::Point place = toSheet(m_view->lastPress());
    return std::ranges::min_element(pictures, {},
                                    [&](const sketch::Picture& picture) {
                                        return sketch::gapBetween(picture.inkOnSheet(),
                                                                  {place.x, place.y, 0, 0});
                                    }) -
           pictures.begin();
}

void SketchPane::createTools()
{
    using physics::ObjectKind;
    const physics::RuleSet& rules = m_document.rules();
    auto* eraser = new EraserTool(m_toolContext);
    m_view->setEraserEndTool(eraser);
    addTool(new PenTool(m_toolContext), {"tool-pen", tr("&Pen"), lineIcon("pen"), {Qt::Key_P}})
        ->trigger();
    addTool(new RectangleTool(m_toolContext),
            {"tool-rectangle", tr("&Rectangle"), lineIcon("rectangle"), {Qt::Key_R}});
    addTool(new PolygonTool(m_toolContext),
            {"tool-polygon", tr("Po&lygon"), lineIcon("polygon"), {Qt::Key_L}});
    addTool(new TextTool(m_toolContext), {"tool-text",
                                          tr("&Text"),
                                          lineIcon("text"),
                                          {Qt::Key_T},
                                          tr("Type a word, and get standing letters")});
    addTool(new TerrainTool(m_toolContext), {"tool-terrain",
                                             tr("Terr&ain"),
                                             lineIcon("terrain"),
                                             {Qt::Key_H},
                                             tr("Draw hills, ledges and floating islands")});
    m_toolActions << nullptr;
    addTool(new StampTool(m_toolContext, sketch::StampKind::Pig),
            {"tool-pig",
             tr("Pi&g Stamp"),
             objectIcon({.kind = ObjectKind::Pig, .type = rules.pigs.back().name}, rules),
             {Qt::Key_G}});
    addTool(
        new StampTool(m_toolContext, sketch::StampKind::Tnt),
        {"tool-tnt", tr("T&NT Stamp"), objectIcon({.kind = ObjectKind::Tnt}, rules), {Qt::Key_N}});
    m_toolActions << nullptr;
    addTool(eraser, {"tool-eraser", tr("&Eraser"), lineIcon("eraser"), {Qt::Key_E}});
    m_selectAction =
        addTool(m_selectTool,
                {"tool-strokes", tr("Select and Mo&ve Strokes"), lineIcon("select"), {Qt::Key_V}});
    addTool(new CorrectTool(m_toolContext),
            {"tool-correct",
             tr("C&orrect a Guess"),
             lineIcon("correct"),
             {Qt::Key_F},
             tr("Changes what a line or shape is built as. So does a right click with any tool.")});

    m_cropAction =
        makeAction(this, {"crop", tr("&Crop and Rotate Picture…"), lineIcon("crop"), {Qt::Key_C}},
                   [this] { crop(); });
    m_removePicture = makeAction(this, {"remove-picture", tr("Remove P&icture")}, [this] {
        m_document.edit(tr("Remove Picture"), [this](Project& project) {
            sketch::remove(project.drawing, {.pictures = {static_cast<int>(currentPicture())}});
        });
    });
    QAction* pickSubject =
        makeAction(this, {"pick-subject", tr("Pick the &Subject…"), lineIcon("subject")},
                   [this] { SubjectDialog::pickIn(m_document, currentPicture(), this); });
    connect(m_cropAction, &QAction::enabledChanged, pickSubject, &QAction::setEnabled);
    m_toolActions << nullptr << m_cropAction << pickSubject;
}

void SketchPane::createOverlays()
{
    const auto add = [this](bool Overlays::* overlay, const ActionDef& def) {
        m_overlayActions << makeRememberedToggle(
            this, def, Overlays{}.*overlay,
            [this, overlay](bool isShown) { m_view->setOverlay(overlay, isShown); });
    };
    add(&Overlays::shapes, {"show-shapes", tr("&Guesses")});
    add(&Overlays::corners, {"show-corners", tr("&Corners")});
    add(&Overlays::supports, {"show-supports", tr("&Support Graph")});
    add(&Overlays::tipping, {"show-tipping", tr("What Would &Tip")});
    add(&Overlays::props, {"show-props", tr("&Props")});
}

QWidget* SketchPane::createHeader()
{
    QToolBar* bar = makeButtonRow(tr("Sketch options"), this);
    addTitle(*bar, tr("Sketch"));
    m_pens->setObjectName("pen");
    m_pens->setFocusPolicy(Qt::TabFocus);
    describe(*m_pens, tr("Pen"),
             tr("What the shapes that you draw are made of. A dot inside a shape sets it too."));
    connect(m_pens, &QComboBox::currentIndexChanged, this,
            [this] { m_toolContext.pen = m_pens->currentData().toString().toStdString(); });
    bar->addWidget(m_pens);
    ColourLegend::addTo(*bar, m_document, m_toolContext.builder);
    addStretch(*bar);
    auto* overlays = new QMenu(this);
    overlays->addActions(m_overlayActions);
    addMenuButton(*bar, lineIcon("overlays"), tr("Overlays"), overlays);
    bar->addAction(makeAction(this, {"fit-sketch", tr("Show the Whole Sketch"), lineIcon("fit")},
                              [this] { m_view->fit(); }));
    return bar;
}

void SketchPane::listPens()
{
    const QString chosen = m_pens->currentData().toString();
    m_pens->clear();
    m_pens->addItem(lineIcon("pen"), tr("Any material"), QString());
    for (const physics::Material& material : m_document.rules().materials) {
        m_pens->addItem(materialIcon(material.name), LevelWording::materialName(material.name),
                        QString::fromStdString(material.name));
    }
    m_pens->setCurrentIndex(std::max(0, m_pens->findData(chosen)));
}

void SketchPane::crop()
{
    const sketch::Picture picture = m_document.drawing().pictures[currentPicture()];
    CropDialog dialog(*picture.photo, picture.framing, this);
    if (dialog.exec() == QDialog::Accepted && dialog.framing() != picture.framing) {
        m_document.editSketch(tr("Crop and Rotate"), [&](sketch::Drawing& drawing) {
            const auto found = std::ranges::find(drawing.pictures, picture);
            if (found != drawing.pictures.end()) {
                sketch::reframe(drawing, static_cast<int>(found - drawing.pictures.begin()),
                                dialog.framing());
            }
        });
    }
}

void SketchPane::follow(const Changes& changes)
{
    if (changes.settings) {
        listPens();
    }
    m_cropAction->setEnabled(!m_document.drawing().pictures.empty());
    m_removePicture->setEnabled(m_cropAction->isEnabled());
    if (changes.sketch) {
        m_welcome->offer(m_document.drawing().isEmpty());
    }
    if (changes.sketch && !m_document.drawing().isEmpty()) {
        Q_EMIT wanted();
    }
}

bool SketchPane::hasSelection() const
{
    return m_view->tool() == m_selectTool && !m_selectTool->selection().empty();
}

void SketchPane::selectAll()
{
    std::vector<int> all(m_document.drawing().strokes.size());
    std::iota(all.begin(), all.end(), 0);
    m_selectAction->trigger();
    m_selectTool->select(all);
}

void SketchPane::deleteSelection()
{
    m_document.editSketch(tr("Delete Strokes"), [this](sketch::Drawing& drawing) {
        sketch::removeStrokes(drawing, m_selectTool->selection());
    });
}

void SketchPane::duplicateSelection()
{
    const double offset = 24 * m_view->pixel();
    insertStrokes(tr("Duplicate Strokes"), m_selectTool->selectedStrokes({offset, -offset}));
}

void SketchPane::copySelection() const
{
    copyStrokes(m_selectTool->selectedStrokes(), frameOf(m_document.project()));
}

void SketchPane::insertStrokes(const QString& stepName, const std::vector<sketch::Stroke>& strokes)
{
    std::vector<int> added(strokes.size());
    std::iota(added.begin(), added.end(), static_cast<int>(m_document.drawing().strokes.size()));
    m_document.editSketch(stepName, [&](sketch::Drawing& drawing) {
        drawing.strokes.insert(drawing.strokes.end(), strokes.begin(), strokes.end());
    });
    // The document refuses more than a file can hold.
    if (!added.empty() && added.back() < std::ssize(m_document.drawing().strokes)) {
        m_selectAction->trigger();
        m_selectTool->select(added);
    }
}

} // namespace topple::app
