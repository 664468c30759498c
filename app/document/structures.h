#pragma once

#include "app/document/builder.h"

#include <functional>

namespace topple::app {

/// The open level's structures, those of them that are selected, and what can be done to these.
/// Each command is one undo step.
class Structures : public QObject {
    Q_OBJECT

public:
    Structures(Document& document, Builder& builder);

    [[nodiscard]] const std::vector<layout::StructureInfo>& all() const;
    [[nodiscard]] const layout::StructureIds& selection() const { return m_selection; }
    [[nodiscard]] std::vector<layout::StructureInfo> selected() const;
    /// The selection, and what stands on the land in it.
    [[nodiscard]] layout::StructureIds selectionWithRiders() const;
    /// Around the selection, on the sheet. Nothing if that is empty.
    [[nodiscard]] std::optional<sketch::Rect> selectedBounds() const;
    [[nodiscard]] sketch::Drawing selectedInk() const;
    void select(layout::StructureIds ids);

    /// In the sheet's units.
    void move(sketch::Point offset);
    /// About the middle of the selection's foot.
    void resize(double factor);
    void mirror();
    void duplicate();
    void remove();
    void startAfresh();
    void setStyle(std::optional<building::Style> style);

Q_SIGNALS:
    /// The structures, or the selection.
    void changed();
    /// A command has been carried out on the selection.
    void edited();
    void refused(const QString& reason);

private:
    void edit(const QString& stepName, const std::function<void(layout::Sheet&)>& change);
    void follow();

    Document& m_document;
    Builder& m_builder;
    layout::StructureIds m_selection;
    mutable std::optional<std::vector<layout::StructureInfo>> m_all; ///< Found when asked for.
};

} // namespace topple::app
