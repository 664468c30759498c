#pragma once

namespace topple::app {

/// What the Edit menu's commands act on: a pane, or a tool that has a selection of its own.
class Selectable {
public:
    virtual ~Selectable() = default;

    [[nodiscard]] virtual bool hasSelection() const = 0;
    virtual void selectAll() = 0;
    virtual void deleteSelection() = 0;
    virtual void duplicateSelection() = 0;
    virtual void copySelection() const = 0;
};

} // namespace topple::app
