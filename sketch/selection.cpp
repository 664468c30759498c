#include "sketch/selection.h"

#include <algorithm>
#include <bit>
#include <iterator>
#include <ranges>

namespace topple::sketch {
namespace {

/// Calls `visit` with the member of Drawing and the member of Selection for each kind of mark.
template <typename Visit>
void forEachList(Visit visit)
{
    visit(&Drawing::pictures, &Selection::pictures);
    visit(&Drawing::strokes, &Selection::strokes);
    visit(&Drawing::flips, &Selection::flips);
    visit(&Drawing::stamps, &Selection::stamps);
    visit(&Drawing::corrections, &Selection::corrections);
}

/// FNV-1a over whole words. Projects store its results, so it must not change.
class Fingerprint {
public:
    [[nodiscard]] std::uint64_t value() const { return m_value | 1U; }

    void add(double number)
    {
        // Adding 0 turns -0 into 0, as a file does.
        m_value = std::rotl((m_value ^ std::bit_cast<std::uint64_t>(number + 0.0)) * prime, 29);
    }
    void add(Point point) { addAll({point.x, point.y}); }
    void add(const std::optional<Rect>& area)
    {
        const Rect rect = area.value_or(Rect{});
        addAll({rect.x, rect.y, rect.width, rect.height});
    }
    void add(const Stroke& stroke)
    {
        add(stroke.width);
        addEach(stroke.pen);
        addEach(stroke.points);
    }
    void add(const Stamp& stamp)
    {
        addAll({stamp.at.x, stamp.at.y, static_cast<double>(stamp.kind)});
    }
    void add(const Correction& it) { addAll({it.at.x, it.at.y, static_cast<double>(it.meaning)}); }
    void add(const Picture& picture)
    {
        // A prime, so that the pixels that are taken lie all over the picture.
        constexpr std::size_t pixelStride = 997;
        const std::vector<std::uint8_t>& pixels = picture.photo->gray.pixels;
        for (std::size_t index = 0; index < pixels.size(); index += pixelStride) {
            add(pixels[index]);
        }
        addEach(picture.framing.corners);
        addEach(picture.erasures);
        add(picture.window);
        add(picture.subject.around);
        addEach(picture.subject.kept);
        addEach(picture.subject.dropped);
        add(picture.place.shift);
        addAll({picture.place.scale, picture.place.isMirrored ? 1.0 : 0.0,
                picture.readsColours ? 1.0 : 0.0});
    }

    template <typename Range>
    void addEach(const Range& range)
    {
        add(static_cast<double>(range.size()));
        for (const auto& item : range) {
            add(item);
        }
    }

private:
    static constexpr std::uint64_t prime = 0x100000001B3;

    void addAll(std::initializer_list<double> numbers) { addEach(numbers); }

    std::uint64_t m_value = 0xCBF29CE484222325;
};

} // namespace

void Selection::add(const Selection& other)
{
    forEachList([&](auto /*marks*/, auto indices) {
        std::vector<int> both;
        std::ranges::set_union(this->*indices, other.*indices, std::back_inserter(both));
        this->*indices = std::move(both);
    });
}

Drawing copyOf(const Drawing& drawing, const Selection& selection)
{
    Drawing copy;
    forEachList([&](auto marks, auto indices) {
        for (const int index : selection.*indices) {
            (copy.*marks).push_back((drawing.*marks)[index]);
        }
    });
    return copy;
}

void transform(Drawing& drawing, const Selection& selection, const Transform& by)
{
    for (const int index : selection.pictures) {
        drawing.pictures[index].place = drawing.pictures[index].place.then(by);
    }
    for (const int index : selection.strokes) {
        drawing.strokes[index] = drawing.strokes[index].mappedBy(by);
    }
    for (const int index : selection.flips) {
        drawing.flips[index] = by.map(drawing.flips[index]);
    }
    for (const int index : selection.stamps) {
        drawing.stamps[index].at = by.map(drawing.stamps[index].at);
    }
    for (const int index : selection.corrections) {
        drawing.corrections[index].at = by.map(drawing.corrections[index].at);
    }
}

void remove(Drawing& drawing, const Selection& selection)
{
    forEachList([&](auto marks, auto indices) {
        for (const int index : selection.*indices | std::views::reverse) {
            (drawing.*marks).erase((drawing.*marks).begin() + index);
        }
    });
}

Selection append(Drawing& drawing, const Drawing& additions)
{
    Selection added;
    forEachList([&](auto marks, auto indices) {
        for (const auto& mark : additions.*marks) {
            (added.*indices).push_back(static_cast<int>((drawing.*marks).size()));
            (drawing.*marks).push_back(mark);
        }
    });
    return added;
}

std::uint64_t fingerprintOf(const Drawing& drawing)
{
    Fingerprint fingerprint;
    forEachList([&](auto marks, auto /*indices*/) { fingerprint.addEach(drawing.*marks); });
    return fingerprint.value();
}

} // namespace topple::sketch
