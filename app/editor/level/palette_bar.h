#pragma once

#include "physics/world/rule_set.h"

#include <QToolBar>

class QActionGroup;

namespace topple::app {

/// A button for each material and for each kind of object in the rule set.
class PaletteBar : public QToolBar {
    Q_OBJECT

public:
    /// The object buttons join `tools`, as choosing one puts any other tool down.
    explicit PaletteBar(QActionGroup& tools);

    /// Chooses the first material, unless the chosen one is in this rule set too.
    void showRules(const physics::RuleSet& rules);
    [[nodiscard]] const std::string& material() const { return m_material; }

Q_SIGNALS:
    void materialChosen();
    void objectChosen(const topple::physics::LevelObject& prototype);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    static constexpr int largestIcon = 22;

    void addMaterials();
    void addObject(const physics::LevelObject& prototype, const QString& name);
    void paintIcons();

    QActionGroup& m_tools;
    physics::RuleSet m_rules;
    std::string m_material;
    QObject* m_buttons = nullptr; ///< Owns the actions of the present rule set.
    std::vector<std::pair<QAction*, physics::LevelObject>> m_objects;
};

} // namespace topple::app
