#pragma once

#include "app/document/workspace.h"
#include "app/editor/play/card.h"

class QTreeWidget;

namespace topple::app {

/// Sums up a pack that has been played through: each level's stars, birds and score.
class PackCard : public Card {
    Q_OBJECT

public:
    explicit PackCard(Workspace& workspace);

    /// Shows itself if the run is over, and otherwise hides.
    void refresh();

private:
    void addRow(const QString& title, const std::optional<PackRun::Win>& win);

    Workspace& m_workspace;
    QTreeWidget* m_levels;
};

} // namespace topple::app
