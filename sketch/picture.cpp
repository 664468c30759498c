#include "sketch/picture.h"

#include "sketch/picture/photo_processing.h"

#include <tuple>
#include <utility>

namespace topple::sketch {
namespace {

std::shared_ptr<const Photo> uprightOf(const std::shared_ptr<const Photo>& photo,
                                       const Framing& framing)
{
    return framing == wholeImage(photo->gray)
               ? photo
               : std::make_shared<const Photo>(straighten(*photo, framing));
}

} // namespace

Picture Picture::of(Photo photo)
{
    const Framing whole = wholeImage(photo.gray);
    return of(std::make_shared<const Photo>(std::move(photo)), whole);
}

Picture Picture::of(std::shared_ptr<const Photo> photo, const Framing& framing)
{
    std::shared_ptr<const Photo> upright = uprightOf(photo, framing);
    return {std::move(photo), framing, std::move(upright)};
}

bool Picture::operator==(const Picture& other) const
{
    const auto rest = [](const Picture& it) {
        return std::tie(it.framing, it.erasures, it.window, it.inked, it.subject, it.readsColours,
                        it.place);
    };
    return rest(*this) == rest(other) && (photo == other.photo || *photo == *other.photo);
}

Rect Picture::usedArea() const
{
    return window.value_or(Rect{0, 0, static_cast<double>(upright->gray.width),
                                static_cast<double>(upright->gray.height)});
}

void Picture::reframe(const Framing& newFraming)
{
    for (std::vector<Stroke>* strokes : {&erasures, &subject.kept, &subject.dropped}) {
        for (Stroke& stroke : *strokes) {
            stroke.points = reframed(std::move(stroke.points), framing, newFraming);
        }
    }
    for (std::optional<Rect>* area : {&window, &inked, &subject.around}) {
        if (*area) {
            *area = boundsOf(reframed(cornersOf(**area), framing, newFraming));
        }
    }
    framing = newFraming;
    upright = uprightOf(photo, framing);
}

} // namespace topple::sketch
