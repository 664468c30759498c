#pragma once

#include "physics/world/rule_set.h"
#include "sketch/drawing.h"

#include <QImage>

class QPainter;

namespace topple::app {

[[nodiscard]] QColor penColour(const std::string& pen);
void paintStroke(QPainter& painter, const sketch::Stroke& stroke);
/// `size` is in the painter's units.
void paintStamp(QPainter& painter, const sketch::Stamp& stamp, double size,
                const physics::RuleSet& rules);

/// Paints a drawing's picture with its erasures. It keeps smaller copies, as shrinking a photo
/// each time would be both slow and jagged.
class PicturePainter {
public:
    void paint(QPainter& painter, const sketch::Drawing& drawing);

private:
    struct Copy {
        QImage image;
        std::vector<sketch::Stroke> erasures; ///< Those that it shows already.
    };

    [[nodiscard]] const QImage& copyFor(const sketch::Drawing& drawing, int halvings);

    std::shared_ptr<const sketch::GrayImage> m_picture;
    std::map<int, Copy> m_copies;
};

} // namespace topple::app
