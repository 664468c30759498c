#pragma once

#include "app/editor/pack/pack_actions.h"

#include <QWidget>

namespace topple::app {

/// A pack's levels and their difficulty curve, above the canvases. It takes no room from a pack of
/// one.
class PackStrip : public QWidget {
    Q_OBJECT

public:
    explicit PackStrip(Workspace& workspace);

    [[nodiscard]] PackActions& packActions() const { return *m_actions; }
    /// Whether the keys go to the strip.
    [[nodiscard]] bool isInUse() const;

Q_SIGNALS:
    void remarked(const QString& message);

private:
    LevelList* m_list;
    PackActions* m_actions;
};

} // namespace topple::app
