#include "app/formats/project/build_element.h"

#include "app/formats/project/project_names.h"
#include "app/wording/build_wording.h"

#include <array>
#include <map>

namespace topple::app {
namespace {

using building::BuildMemory;
using furnishing::BuiltObject;
using sketch::PartId;

constexpr int firstVersionWithParts = 3;
constexpr NumberRange partIds{1, 1e9};
constexpr std::array needNames{"nothing", "refit", "fresh-start"};

using FourNumbers = std::array<double, 4>;
using PieceCounts = std::map<PartId, int>;

double numberOf(PartId id)
{
    return static_cast<std::uint32_t>(id);
}

PartId partIdOf(double number)
{
    return PartId{static_cast<std::uint32_t>(number)};
}

/// At least one group of four numbers, and at most `most`.
std::vector<FourNumbers> foursOf(const XmlFile& file, pugi::xml_node element, const char* attribute,
                                 std::size_t most = 1)
{
    const std::vector<double> numbers = file.numbers(element, attribute, onSheet);
    if (numbers.empty() || numbers.size() % 4 != 0 || numbers.size() / 4 > most) {
        file.fail(element, BuildElement::tr("%1 has the wrong count of numbers.").arg(attribute));
    }
    std::vector<FourNumbers> groups;
    for (std::size_t at = 0; at < numbers.size(); at += 4) {
        groups.push_back({numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]});
    }
    return groups;
}

sketch::Rect rectOf(const FourNumbers& numbers)
{
    return {numbers[0], numbers[1], numbers[2], numbers[3]};
}

building::Placement placementOf(const XmlFile& file, pugi::xml_node element)
{
    const building::Placement placement{
        {file.number(element, "scaleX", {1e-12, 1e3}),
         file.number(element, "scaleY", {1e-12, 1e3})},
        file.number(element, "originX", onSheet, 0),
        file.number(element, "ground", onSheet, 0),
        file.number(element, "blockPrice", {0, 1e3}, 0),
        file.choice(element, "style", styleNames, building::Style::Paper),
        file.flag(element, "chosen", false),
        file.number(element, "lift", onSheet, 0)};
    if (placement.scale.y < placement.scale.x / 2 || placement.scale.x < placement.scale.y / 2) {
        file.fail(element, BuildElement::tr("scaleX and scaleY do not go together."));
    }
    return placement;
}

/// Without its parts.
building::Structure structureOf(const XmlFile& file, pugi::xml_node element)
{
    building::Structure structure{
        .placement = placementOf(file, element),
        .id = file.wholeNumber(element, "id", {0, partIds.most}, 0),
        // A fingerprint that cannot be read matches no ink, so the structure is built again.
        .ink = QByteArray::fromStdString(textOf(element, "ink")).toULongLong(nullptr, 16),
        .need = file.choice(element, "need", needNames, building::Need::Nothing),
        .isLand = file.flag(element, "land", false)};
    if (!textOf(element, "ownStyle").empty()) {
        structure.style = file.choice(element, "ownStyle", styleNames, building::Style::Auto);
    }
    return structure;
}

void writeStructure(pugi::xml_node element, const building::Structure& structure)
{
    const building::Placement& placement = structure.placement;
    std::vector<double> numbers;
    std::ranges::transform(structure.parts, std::back_inserter(numbers), numberOf);
    setNumbers(element, "parts", numbers);
    setNumber(element, "scaleX", placement.scale.x);
    setNumber(element, "scaleY", placement.scale.y);
    setNumber(element, "originX", placement.originX);
    setNumber(element, "ground", placement.groundOnSheet);
    setNumber(element, "blockPrice", placement.blockPrice);
    setText(element, "style", styleNames.at(static_cast<std::size_t>(placement.style)));
    if (placement.isChosen) {
        element.append_attribute("chosen").set_value(true);
    }
    if (structure.id == 0) {
        return;
    }
    setNumber(element, "id", structure.id);
    setNumber(element, "lift", placement.lift);
    setText(element, "ink", QByteArray::number(qulonglong{structure.ink}, 16).toStdString());
    setText(element, "need", needNames.at(static_cast<std::size_t>(structure.need)));
    element.append_attribute("land").set_value(structure.isLand);
    if (structure.style) {
        setText(element, "ownStyle", styleNames.at(static_cast<std::size_t>(*structure.style)));
    }
}

/// Without its source.
BuiltObject builtObjectOf(const XmlFile& file, pugi::xml_node element)
{
    const auto [left, right, bottom, top] = foursOf(file, element, "box").front();
    return {.role = static_cast<furnishing::Role>(file.choice(element, "role", roleNames)),
            .box = {{left, right}, {bottom, top}},
            .hasPen = file.flag(element, "pen", false)};
}

sketch::PartKind stampKindAt(const FourNumbers& source, const std::vector<sketch::Stamp>& stamps)
{
    const sketch::Stamp tnt{sketch::StampKind::Tnt, {source[0], source[1]}};
    return std::ranges::find(stamps, tnt) != stamps.end() ? sketch::PartKind::Tnt
                                                          : sketch::PartKind::Pig;
}

/// Versions 1 and 2 had one placement, and gave each object the rectangle that it was made for.
/// Each such rectangle becomes a part. The next build finds which of them are pieces of one.
BuildMemory migrated(const XmlFile& file, pugi::xml_node element,
                     const std::vector<sketch::Stamp>& stamps)
{
    BuildMemory memory;
    std::map<FourNumbers, PartId> bySource;
    for (const pugi::xml_node child : childrenCalled(element, "Built")) {
        BuiltObject& built = memory.objects.emplace_back(builtObjectOf(file, child));
        const FourNumbers source = foursOf(file, child, "source").front();
        if (built.role == furnishing::Role::Piece || built.role == furnishing::Role::Stamp) {
            PartId& part = bySource[source];
            if (part == PartId::None) {
                part = memory.parts.add(built.role == furnishing::Role::Piece
                                            ? sketch::PartKind::Box
                                            : stampKindAt(source, stamps),
                                        {rectOf(source)});
            }
            built.source = {part};
        }
    }
    if (file.number(element, "scaleX", {0, 1e3}, 0) > 0) {
        building::Structure& whole =
            memory.structures.emplace_back(building::Structure{{}, placementOf(file, element)});
        std::ranges::transform(memory.parts.entries, std::back_inserter(whole.parts),
                               &sketch::PartRegister::Entry::id);
    }
    return memory;
}

PieceCounts readParts(const XmlFile& file, pugi::xml_node element, sketch::PartRegister& parts)
{
    PieceCounts counts;
    parts.lastId = partIdOf(file.wholeNumber(element, "lastPart", {0, partIds.most}, 0));
    for (const pugi::xml_node child : childrenCalled(element, "Part")) {
        sketch::PartRegister::Entry part{
            partIdOf(file.wholeNumber(child, "id", partIds)),
            static_cast<sketch::PartKind>(file.choice(child, "kind", sketch::partKindNames))};
        std::ranges::transform(foursOf(file, child, "pieces", sketch::mostRectangles),
                               std::back_inserter(part.pieces), rectOf);
        if (!counts.emplace(part.id, static_cast<int>(part.pieces.size())).second) {
            file.fail(child, BuildElement::tr("Two parts have the id %1.").arg(numberOf(part.id)));
        }
        parts.lastId = std::max(parts.lastId, part.id);
        parts.entries.push_back(std::move(part));
    }
    return counts;
}

} // namespace

BuildMemory BuildElement::read(const XmlFile& file, pugi::xml_node element, int version,
                               const sketch::Drawing& drawing)
{
    if (version < firstVersionWithParts) {
        return migrated(file, element, drawing.stamps);
    }
    BuildMemory memory;
    const PieceCounts counts = readParts(file, element, memory.parts);
    const auto knownPart = [&](pugi::xml_node user, double number) {
        if (!counts.contains(partIdOf(number))) {
            file.fail(user, tr("There is no part with the id %1.").arg(number));
        }
        return partIdOf(number);
    };
    for (const pugi::xml_node child : childrenCalled(element, "Structure")) {
        building::Structure& structure = memory.structures.emplace_back(structureOf(file, child));
        for (const double number : file.numbers(child, "parts", partIds)) {
            structure.parts.push_back(knownPart(child, number));
        }
    }
    for (const pugi::xml_node child : childrenCalled(element, "Built")) {
        BuiltObject& built = memory.objects.emplace_back(builtObjectOf(file, child));
        if (const int number = file.wholeNumber(child, "part", partIds, 0); number > 0) {
            const PartId part = knownPart(child, number);
            built.source = {part, file.wholeNumber(child, "piece", {0, counts.at(part) - 1.0}, 0)};
        }
    }
    return memory;
}

void BuildElement::write(pugi::xml_node element, const BuildMemory& memory)
{
    setNumber(element, "lastPart", numberOf(memory.parts.lastId));
    for (const auto& [id, kind, pieces] : memory.parts.entries) {
        const pugi::xml_node child = element.append_child("Part");
        setNumber(child, "id", numberOf(id));
        setText(child, "kind", sketch::partKindNames.at(static_cast<std::size_t>(kind)));
        std::vector<double> numbers;
        for (const sketch::Rect& piece : pieces) {
            numbers.insert(numbers.end(), {piece.x, piece.y, piece.width, piece.height});
        }
        setNumbers(child, "pieces", numbers);
    }
    for (const building::Structure& structure : memory.structures) {
        writeStructure(element.append_child("Structure"), structure);
    }
    for (const auto& [role, source, box, hasPen] : memory.objects) {
        pugi::xml_node child = element.append_child("Built");
        setText(child, "role", roleNames.at(static_cast<std::size_t>(role)));
        if (!source.isNone()) {
            setNumber(child, "part", numberOf(source.part));
            setNumber(child, "piece", source.index);
        }
        setNumbers(child, "box", {box.x.low, box.x.high, box.y.low, box.y.high});
        if (hasPen) {
            child.append_attribute("pen").set_value(true);
        }
    }
}

} // namespace topple::app
