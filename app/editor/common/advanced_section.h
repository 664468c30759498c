#pragma once

#include <QWidget>

class QFormLayout;
class QToolButton;

namespace topple::app {

/// Fields that few designers need, folded away under the heading "Advanced". It starts closed, and
/// then stays as it was left, also between runs.
class AdvancedSection : public QWidget {
    Q_OBJECT

public:
    /// `id` names the heading's button, and the setting that remembers it.
    explicit AdvancedSection(const char* id, QWidget* parent = nullptr);

    /// Where the fields go.
    [[nodiscard]] QFormLayout& form() const { return *m_form; }

    /// As wide when closed as when open, so that opening it cuts nothing off.
    [[nodiscard]] QSize minimumSizeHint() const override;

private:
    void showFields(bool isOpen);

    QToolButton* m_heading;
    QWidget* m_fields;
    QFormLayout* m_form;
};

} // namespace topple::app
