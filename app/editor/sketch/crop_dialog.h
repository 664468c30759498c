#pragma once

#include "sketch/picture/framing.h"
#include "sketch/picture/photo.h"

#include <QDialog>

class QSlider;

namespace topple::app {

class FrameEditor;

/// Lets the designer say which part of a photo is the drawing, and which way is up.
class CropDialog : public QDialog {
    Q_OBJECT

public:
    /// The photo must outlive the dialog.
    CropDialog(const sketch::Photo& photo, const sketch::Framing& framing, QWidget* parent);

    [[nodiscard]] sketch::Framing framing() const;

private:
    void restartFrom(const sketch::Framing& framing);

    FrameEditor* m_editor;
    QSlider* m_tilt;
    sketch::Framing m_untilted; ///< The framing when the slider was last at 0.
};

} // namespace topple::app
