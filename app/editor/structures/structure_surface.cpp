#include "app/editor/structures/structure_surface.h"

#include "app/editor/common/clipboard.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/formats/project/project_sheet.h"
#include "app/render/scene_units.h"

namespace topple::app {
namespace {

class SheetSurface final : public StructureSurface {
public:
    SheetSurface(const Document& document, const Builder& builder)
        : m_document(document), m_builder(builder)
    {
    }

    [[nodiscard]] QRectF boundsOf(const layout::StructureInfo& structure) const override
    {
        return toQt(structure.bounds);
    }

    [[nodiscard]] QPainterPath outlineOf(const layout::StructureInfo& structure) const override
    {
        QPainterPath path;
        if (const sketch::Trace* trace = m_builder.trace()) {
            for (const sketch::Part& part : trace->parts) {
                const QPointF middle = toQt(part.bounds).center();
                const bool isItsKind = structure.isLand == (part.pen == sketch::terrainPen);
                if (isItsKind &&
                    sketch::gapBetween(structure.bounds, {middle.x(), middle.y(), 0, 0}) <= 0) {
                    path.addPath(pathOf(part.ink));
                }
            }
        }
        return path;
    }

    [[nodiscard]] double sheetUnit() const override { return 1; }

    void copy(const Structures& structures) const override
    {
        // A picture has no strokes to copy, so its blocks go instead.
        if (const sketch::Drawing ink = structures.selectedInk();
            ink.pictures.empty() && !ink.strokes.empty()) {
            copyStrokes(ink.strokes, frameOf(m_document.project()));
        } else {
            levelSurface(m_document)->copy(structures);
        }
    }

private:
    const Document& m_document;
    const Builder& m_builder;
};

class LevelSurface final : public StructureSurface {
public:
    explicit LevelSurface(const Document& document) : m_document(document) {}

    [[nodiscard]] QRectF boundsOf(const layout::StructureInfo& structure) const override
    {
        return structure.objects.empty()
                   ? QRectF()
                   : toScene(editing::boundsOf(m_document.level(), structure.objects,
                                               m_document.rules()));
    }

    [[nodiscard]] QPainterPath outlineOf(const layout::StructureInfo& structure) const override
    {
        QPainterPath path;
        for (const int index : structure.objects) {
            path.addPolygon(
                toScene(editing::outlineOf(m_document.level().objects[index], m_document.rules())));
            path.closeSubpath();
        }
        return path;
    }

    [[nodiscard]] double sheetUnit() const override
    {
        return frameOf(m_document.project()).scale * sceneUnitsPerWorldUnit;
    }

    void copy(const Structures& structures) const override
    {
        Selection objects;
        for (const layout::StructureInfo& structure : structures.selected()) {
            objects.insert(objects.end(), structure.objects.begin(), structure.objects.end());
        }
        copyObjects(editing::copiesOf(m_document.level(), objects), m_document.rules());
    }

private:
    const Document& m_document;
};

} // namespace

std::unique_ptr<StructureSurface> sheetSurface(const Document& document, const Builder& builder)
{
    return std::make_unique<SheetSurface>(document, builder);
}

std::unique_ptr<StructureSurface> levelSurface(const Document& document)
{
    return std::make_unique<LevelSurface>(document);
}

} // namespace topple::app
