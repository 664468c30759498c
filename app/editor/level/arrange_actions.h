#pragma once

#include "app/document/document.h"
#include "app/editor/common/controls.h"

namespace topple::app {

/// The commands that act on the selected objects.
class ArrangeActions : public QObject {
    Q_OBJECT

public:
    explicit ArrangeActions(Document& document);

    // In these lists null stands for a separator.
    [[nodiscard]] const QList<QAction*>& transforms() const { return m_transforms; }
    [[nodiscard]] const QList<QAction*>& alignments() const { return m_alignments; }
    [[nodiscard]] const QList<QAction*>& grouping() const { return m_grouping; }
    [[nodiscard]] QAction* discardEdits() const { return m_discardEdits; }

    /// While there is a target, rotating turns that in place of the selection.
    void setRotationTarget(std::function<void(double degrees)> target);
    void setEnabled(bool isEnabled);

private:
    using Change = std::function<void(physics::Level&, const Selection&)>;

    QAction* add(const ActionDef& def, int leastSelected, const Change& change);
    QAction* addRotation(const ActionDef& def, double degrees);
    void createAlignments();
    void setPinned(bool isPinned);
    void update();

    Document& m_document;
    QList<QAction*> m_transforms;
    QList<QAction*> m_alignments;
    QList<QAction*> m_grouping;
    QList<QAction*> m_rotations;
    QAction* m_pin = nullptr;
    QAction* m_discardEdits = nullptr;
    std::vector<std::pair<QAction*, int>> m_leastSelected;
    std::function<void(double)> m_rotationTarget;
    bool m_isEnabled = true;
};

} // namespace topple::app
