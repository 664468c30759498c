#pragma once

#include "app/editor/common/canvas.h"

namespace topple::app {

/// One half of the window. The Edit and View menus act on whichever was used last.
class Pane : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] virtual Canvas& canvas() = 0;
    [[nodiscard]] virtual bool hasSelection() const = 0;

    virtual void selectAll() = 0;
    virtual void deleteSelection() = 0;
    virtual void duplicateSelection() = 0;
    virtual void copySelection() const = 0;

Q_SIGNALS:
    void selectionChanged();
    /// Something for the status bar to say for a moment.
    void remarked(const QString& message);
};

} // namespace topple::app
