#pragma once

#include "app/editor/common/canvas.h"
#include "app/editor/common/selectable.h"

namespace topple::app {

/// One half of the window. The Edit and View menus act on whichever was used last.
class Pane : public QWidget, public Selectable {
    Q_OBJECT

public:
    [[nodiscard]] virtual Canvas& canvas() = 0;

    /// The tool in hand if it has a selection of its own, and else the pane.
    [[nodiscard]] Selectable& selectable()
    {
        auto* tool = dynamic_cast<Selectable*>(canvas().tool());
        return tool != nullptr ? *tool : *this;
    }

Q_SIGNALS:
    void selectionChanged();
    /// Something for the status bar to say for a moment.
    void remarked(const QString& message);
};

} // namespace topple::app
