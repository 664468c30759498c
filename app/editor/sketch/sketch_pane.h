#pragma once

#include "app/editor/common/pane.h"
#include "app/editor/sketch/tools/stroke_select_tool.h"

class QActionGroup;
class QComboBox;

namespace topple::app {

class Welcome;
struct ActionDef;

/// The sketch with its tools and overlays.
class SketchPane : public Pane {
    Q_OBJECT

public:
    SketchPane(Document& document, const Builder& builder);

    [[nodiscard]] SketchView& canvas() override { return *m_view; }
    [[nodiscard]] const SketchToolContext& toolContext() const { return m_toolContext; }
    /// For the tool bar and the menu; null stands for a separator.
    [[nodiscard]] const QList<QAction*>& toolActions() const { return m_toolActions; }
    [[nodiscard]] const QList<QAction*>& overlayActions() const { return m_overlayActions; }
    [[nodiscard]] QAction* removePictureAction() const { return m_removePicture; }

    /// Takes the tool over, and lists it before the picture's commands.
    QAction* addTool(Tool* tool, const ActionDef& def);

    void addPictureAction(QAction* action);

    [[nodiscard]] bool hasSelection() const override;
    void selectAll() override;
    void deleteSelection() override;
    void duplicateSelection() override;
    void copySelection() const override;
    /// Adds the strokes, and selects them.
    void insertStrokes(const QString& stepName, const std::vector<sketch::Stroke>& strokes);

Q_SIGNALS:
    void sampleChosen(const QString& path);
    void galleryWanted();
    /// A tool was picked or the sketch changed, so the pane should be in sight.
    void wanted();

private:
    void createTools();

    void createOverlays();
    [[nodiscard]] QWidget* createHeader();
    void listPens();
    void fillMenu(QMenu& menu, const Pointer& pointer);
    /// The index of the one nearest to the last click. There must be one.
    [[nodiscard]] std::size_t currentPicture() const;
    void crop();
    void follow(const Changes& changes);

    Document& m_document;
    SketchView* m_view;
    SketchToolContext m_toolContext;
    StrokeSelectTool* m_selectTool;
    Welcome* m_welcome;
    QComboBox* m_pens;
    QActionGroup* m_toolGroup;
    QAction* m_selectAction = nullptr;
    QAction* m_cropAction = nullptr;
    QAction* m_removePicture = nullptr;
    QList<QAction*> m_toolActions;
    QList<QAction*> m_overlayActions;
};

} // namespace topple::app
