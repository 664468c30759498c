#pragma once

#include "app/document/document.h"
#include "app/editor/common/canvas.h"

#include <cstdint>
#include <functional>
#include <map>

class QMenu;

namespace topple::app {

class ArrangeActions;

/// The level view's context menu. Whoever has commands for it adds a section.
class LevelMenu : public QObject {
    Q_OBJECT

public:
    /// From top to bottom, with a line between them.
    enum class Place : std::uint8_t { Clipboard, Structure, Grouping, Arranging, World };
    /// Called each time the menu opens, when what lies under the pointer has been selected.
    using Section = std::function<void(QMenu& menu, const Pointer& pointer)>;

    LevelMenu(Document& document, const ArrangeActions& arrange, Canvas& view);

    void addSection(Place place, Section section);
    /// A section of those of the actions that are enabled when it opens.
    void addActions(Place place, const QList<QAction*>& actions);
    /// `hit` is the object under the pointer.
    void open(const Pointer& pointer, std::optional<int> hit);

private:
    void addArranging(QMenu& menu) const;
    void addMaterials(QMenu& menu) const;
    void addWorld(QMenu& menu, physics::Vec2 place) const;

    Document& m_document;
    const ArrangeActions& m_arrange;
    Canvas& m_view;
    std::map<Place, std::vector<Section>> m_sections;
};

} // namespace topple::app
