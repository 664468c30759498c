#pragma once

#include "app/document/furnisher.h"

#include <QWidget>

class QGridLayout;

namespace topple::app {

/// Counts, difficulty and styles for furnishing, with a die beside each part to roll it again.
class FurnishingPanel : public QWidget {
    Q_OBJECT

public:
    FurnishingPanel(Document& document, Furnisher& furnisher);

private:
    using Settings = furnishing::FurnishingSettings;
    using Passes = std::vector<furnishing::Pass>;

    /// Without a label the control takes the label's place too.
    void addRow(const QString& label, QWidget* control, const QString& tip,
                std::optional<furnishing::Pass> rerolled);
    void addCount(const Passes& passes, std::optional<int> Settings::* count, int least,
                  const QString& tip);
    template <typename Enum>
    void addChoice(const char* id, const QString& label, const Passes& passes,
                   Enum Settings::* choice, std::size_t choices, const QString& tip);
    void addSwitch(const char* id, const QString& label, furnishing::Pass pass,
                   bool Settings::* flag, const QString& tip, bool hasDie = false);
    void addPinsNote();
    void showSettings();

    Document& m_document;
    Furnisher& m_furnisher;
    QGridLayout* m_grid;
    /// Each brings one control up to date.
    std::vector<std::function<void(const Settings&)>> m_updates;
};

} // namespace topple::app
