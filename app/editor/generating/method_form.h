#pragma once

#include "app/document/background_task.h"
#include "generator/procedural/procedural.h"

#include <QWidget>

class QFormLayout;

namespace topple::app {

/// A field for each parameter of one method.
class MethodForm : public QWidget {
    Q_OBJECT

public:
    MethodForm(const procedural::Method& method, procedural::Values values);

    [[nodiscard]] const procedural::Values& values() const { return m_values; }

Q_SIGNALS:
    void changed();
    void remarked(const QString& message);

private:
    [[nodiscard]] QWidget* fieldFor(const procedural::Parameter& parameter);
    void addFitToMe();

    procedural::Values m_values;
    QFormLayout* m_form;
    BackgroundTask m_fitting;
};

} // namespace topple::app
