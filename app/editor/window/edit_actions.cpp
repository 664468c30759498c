#include "app/editor/window/edit_actions.h"

#include "app/editor/common/clipboard.h"
#include "app/editor/common/icons.h"
#include "app/editor/level/level_menu.h"
#include "app/editor/pack/level_importer.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/project/project_sheet.h"
#include "sketch/stroke_editing.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QUrl>

namespace topple::app {
namespace {

constexpr double zoomStep = 1.3;

std::vector<sketch::Stroke> centredOn(QPointF place, std::vector<sketch::Stroke> strokes)
{
    const QPointF offset = place - toQt(sketch::extentOf({.strokes = strokes})).center();
    for (sketch::Stroke& stroke : strokes) {
        for (sketch::Point& point : stroke.points) {
            point = toSheet(toQt(point) + offset);
        }
    }
    return strokes;
}

} // namespace

EditActions::EditActions(Document& document, SketchPane& sketch, LevelPane& level)
    : m_document(document), m_sketch(sketch), m_level(level), m_active(&sketch)
{
    createHistory();
    level.menu().addSection(LevelMenu::Place::Clipboard,
                            std::bind_front(&EditActions::fillLevelMenu, this));
    m_clipboard = {
        makeSelectionAction({"cut", tr("Cu&t"), {}, {QKeySequence::Cut}},
                            [](Selectable& selectable) {
                                selectable.copySelection();
                                selectable.deleteSelection();
                            }),
        makeSelectionAction({"copy", tr("&Copy"), {}, {QKeySequence::Copy}},
                            &Selectable::copySelection),
        makeAction(
            this,
            {"paste", tr("&Paste"), {}, {QKeySequence::Paste}, tr("Objects, strokes or a picture")},
            [this] { paste(m_level.canvas().pointerPlace(), m_sketch.canvas().pointerPlace()); }),
        makeAction(this,
                   {"paste-in-place",
                    tr("Paste &in Place"),
                    {},
                    {Qt::CTRL | Qt::SHIFT | Qt::Key_V},
                    tr("Where it was copied from, and not under the pointer")},
                   [this] { paste({}, {}); }),
        makeSelectionAction(
            {"duplicate", tr("D&uplicate"), lineIcon("duplicate"), {Qt::CTRL | Qt::Key_D}},
            &Selectable::duplicateSelection),
        makeSelectionAction(
            {"delete", tr("&Delete"), lineIcon("delete"), {Qt::Key_Delete, Qt::Key_Backspace}},
            &Selectable::deleteSelection),
        nullptr,
        makeAction(this, {"select-all", tr("Select &All"), {}, {QKeySequence::SelectAll}},
                   [this] { m_active->selectable().selectAll(); })};
    m_zoom = {
        makeAction(
            this, {"zoom-in", tr("Zoom &In"), {}, {QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal}},
            [this] { m_active->canvas().zoomBy(zoomStep); }),
        makeAction(this, {"zoom-out", tr("Zoom &Out"), {}, {QKeySequence::ZoomOut}},
                   [this] { m_active->canvas().zoomBy(1 / zoomStep); }),
        makeAction(this, {"fit", tr("&Fit Both Views"), lineIcon("fit"), {Qt::CTRL | Qt::Key_0}},
                   [this] {
                       m_sketch.canvas().fit();
                       m_level.canvas().fit();
                   })};

    for (Pane* pane : std::initializer_list<Pane*>{&sketch, &level}) {
        connect(pane, &Pane::selectionChanged, this, &EditActions::update);
        connect(&pane->canvas(), &Canvas::toolChanged, this, &EditActions::update);
        connect(&pane->canvas(), &Canvas::activated, this, [this, pane] {
            m_active = pane;
            update();
        });
    }
    update();
}

void EditActions::createHistory()
{
    QUndoStack& stack = m_document.history();
    QAction* undo = makeAction(this, {"undo", tr("&Undo"), lineIcon("undo"), {QKeySequence::Undo}},
                               [&stack] { stack.undo(); });
    QAction* redo = makeAction(this,
                               {"redo",
                                tr("&Redo"),
                                lineIcon("redo"),
                                {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}},
                               [&stack] { stack.redo(); });
    const auto showSteps = [undo, redo, &stack] {
        undo->setEnabled(stack.canUndo());
        redo->setEnabled(stack.canRedo());
        undo->setText(stack.canUndo() ? tr("&Undo %1").arg(plainMenuText(stack.undoText()))
                                      : tr("&Undo"));
        redo->setText(stack.canRedo() ? tr("&Redo %1").arg(plainMenuText(stack.redoText()))
                                      : tr("&Redo"));
    };
    connect(&stack, &QUndoStack::indexChanged, this, showSteps);
    showSteps();
    m_history = {undo, redo};
}

QAction* EditActions::makeSelectionAction(const ActionDef& def,
                                          const std::function<void(Selectable&)>& act)
{
    m_needingSelection << makeAction(this, def, [this, act] { act(m_active->selectable()); });
    return m_needingSelection.back();
}

void EditActions::fillLevelMenu(QMenu& menu, const Pointer& pointer)
{
    QAction* pasteHere = makeAction(&menu, {"paste-here", tr("Paste Here")},
                                    [this, place = pointer.at] { paste(place, {}); });
    pasteHere->setEnabled(!pastedObjects(m_document.rules()).empty());
    if (m_level.hasSelection()) {
        // After Cut and Copy.
        menu.addActions(m_needingSelection.first(2) + QList{pasteHere} +
                        m_needingSelection.sliced(2));
    } else {
        menu.addActions({pasteHere, m_clipboard.back()});
    }
}

void EditActions::paste(std::optional<QPointF> placeInLevel, std::optional<QPointF> placeOnSheet)
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (const std::vector<sketch::Stroke> strokes = pastedStrokes(frameOf(m_document.project()));
        !strokes.empty()) {
        m_sketch.insertStrokes(tr("Paste"),
                               placeOnSheet ? centredOn(*placeOnSheet, strokes) : strokes);
    } else if (const std::vector<physics::LevelObject> objects = pastedObjects(m_document.rules());
               !objects.empty()) {
        m_level.insertObjects(tr("Paste"), objects, placeInLevel);
    } else if (const std::optional<CopiedPicture> picture = CopiedPicture::in(data)) {
        Q_EMIT picturePasted(*picture);
    } else if (data != nullptr && data->urls().value(0).isLocalFile()) {
        Q_EMIT filePasted(data->urls().front().toLocalFile());
    } else if (data != nullptr && holdsProgram(*data)) {
        Q_EMIT programPasted(data->text());
    } else {
        Q_EMIT remarked(tr("The clipboard holds no picture, strokes or level objects."));
    }
}

void EditActions::update()
{
    for (QAction* action : m_needingSelection) {
        action->setEnabled(m_active->selectable().hasSelection());
    }
}

} // namespace topple::app
