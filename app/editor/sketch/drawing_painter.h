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

/// Paints a drawing's pictures with their erasures. It keeps smaller copies, as shrinking a photo
/// each time would be both slow and jagged.
class PicturePainter {
public:
    void paint(QPainter& painter, const std::vector<sketch::Picture>& pictures);

private:
    struct Copy {
        std::shared_ptr<const sketch::Photo> upright;
        int halvings = 0;
        QImage image;
        QColor paper;
        std::vector<sketch::Stroke> erasures; ///< Those that it shows already.
    };

    static void bringUpToDate(Copy& copy, const sketch::Picture& picture, int halvings);

    std::vector<Copy> m_copies; ///< One for each picture.
};

} // namespace topple::app
