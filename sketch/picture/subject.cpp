#include "sketch/picture/subject.h"

#include "sketch/ink/ink.h"
#include "sketch/lines/plane.h"
#include "sketch/picture/picture_reading.h"
#include "sketch/stroke_editing.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Around the ink within the picture's window, in upright pixels.
std::optional<Rect> inkedAreaOf(const Picture& picture)
{
    const Mask ink = readPicture(picture).ink;
    const RasterMap map{.scale = static_cast<double>(ink.cols) / picture.upright->gray.width};
    const Rect area = picture.usedArea();
    const cv::Rect window =
        cv::Rect(map.toPixel({area.x, area.y}), map.toPixel({area.right(), area.bottom()})) &
        cv::Rect({}, ink.size());
    const cv::Rect used = window.empty() ? window : cv::boundingRect(ink(window));
    return used.empty() ? std::nullopt : std::optional(map.toSheet(used + window.tl()));
}

} // namespace

GrayImage subjectOf(const Picture& picture)
{
    return imageOf(readPicture(picture).ink);
}

void setSubject(Drawing& drawing, std::size_t picture, const SubjectHints& hints)
{
    const Picture before = drawing.pictures.at(picture);
    if (before.subject == hints) {
        return;
    }
    Picture after = before;
    after.subject = hints;
    const auto isSibling = [&](const Picture& other) {
        return other.photo == before.photo && other.framing == before.framing &&
               other.place == before.place && other.window != before.window;
    };
    for (const Picture& other : drawing.pictures) {
        if (isSibling(other)) {
            after.window = united(after.usedArea(), other.usedArea());
        }
    }
    if (before.inked) {
        after.inked = inkedAreaOf(after).value_or(*before.inked);
        after.place.shift.y += before.inkOnSheet().bottom() - after.inkOnSheet().bottom();
    }
    drawing.pictures[picture] = std::move(after);
    std::erase_if(drawing.pictures,
                  [&](const Picture& other) { return other.subject != hints && isSibling(other); });
}

void brush(SubjectHints& hints, const Stroke& stroke, bool keeps)
{
    std::vector<Stroke>& opposite = keeps ? hints.dropped : hints.kept;
    Drawing remains{.strokes = std::move(opposite)};
    // Strokes are cut at their middle lines, and the two brushes are about equally wide.
    rubOut(remains, {stroke.points, 2 * stroke.width});
    opposite = std::move(remains.strokes);
    (keeps ? hints.kept : hints.dropped).push_back(stroke);
}

} // namespace topple::sketch
