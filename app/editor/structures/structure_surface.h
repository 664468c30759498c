#pragma once

#include "app/document/structures.h"

#include <QPainterPath>

#include <memory>

namespace topple::app {

/// How a view shows structures: the sheet by their ink, and the level by their objects.
class StructureSurface {
public:
    virtual ~StructureSurface() = default;

    // In the view's scene.
    [[nodiscard]] virtual QRectF boundsOf(const layout::StructureInfo& structure) const = 0;
    [[nodiscard]] virtual QPainterPath outlineOf(const layout::StructureInfo& structure) const = 0;
    /// The scene's units in one of the sheet.
    [[nodiscard]] virtual double sheetUnit() const = 0;

    /// Puts the selected structures on the clipboard.
    virtual void copy(const Structures& structures) const = 0;
};

[[nodiscard]] std::unique_ptr<StructureSurface> sheetSurface(const Document& document,
                                                             const Builder& builder);
[[nodiscard]] std::unique_ptr<StructureSurface> levelSurface(const Document& document);

} // namespace topple::app
