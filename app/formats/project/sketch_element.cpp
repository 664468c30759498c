#include "app/formats/project/sketch_element.h"

#include "app/formats/project/picture_element.h"
#include "app/formats/project/project_names.h"
#include "app/formats/project/sheet_values.h"

namespace topple::app {
namespace {

/// Such a stroke belongs to the picture before it. With none, there is nothing that it marks.
void addToLastPicture(const char* name, sketch::Stroke stroke, sketch::Drawing& drawing)
{
    if (drawing.pictures.empty()) {
        return;
    }
    sketch::Picture& picture = drawing.pictures.back();
    if (isSameName(name, "Erasure")) {
        picture.erasures.push_back(std::move(stroke));
    } else {
        (isSameName(name, "Keep") ? picture.subject.kept : picture.subject.dropped)
            .push_back(std::move(stroke));
    }
}

} // namespace

bool SketchElement::canHold(const sketch::Drawing& drawing)
{
    std::size_t marks = drawing.strokes.size() + drawing.flips.size() + drawing.stamps.size() +
                        drawing.corrections.size();
    for (const sketch::Picture& picture : drawing.pictures) {
        marks += 1 + picture.erasures.size() + picture.subject.kept.size() +
                 picture.subject.dropped.size();
    }
    return marks <= mostMarks && drawing.pictures.size() <= mostPictures;
}

sketch::Drawing SketchElement::read(const XmlFile& file, pugi::xml_node element)
{
    sketch::Drawing drawing;
    int marks = 0;
    for (const pugi::xml_node child : element.children()) {
        const auto is = [&](const char* name) { return isSameName(child.name(), name); };
        const auto place = [&] { return SheetValues::points(file, child, "at", 1).front(); };
        if (++marks > mostMarks) {
            file.fail(child,
                      tr("The sketch has more than the limit of %1 strokes.").arg(mostMarks));
        }
        if (is("Picture") && std::ssize(drawing.pictures) == mostPictures) {
            file.fail(child,
                      tr("The sketch has more than the limit of %1 pictures.").arg(mostPictures));
        } else if (is("Picture")) {
            drawing.pictures.push_back(PictureElement::read(file, child, drawing.pictures));
        } else if (is("Stroke")) {
            drawing.strokes.push_back(SheetValues::stroke(file, child));
        } else if (is("Erasure") || is("Keep") || is("Drop")) {
            addToLastPicture(child.name(), SheetValues::stroke(file, child), drawing);
        } else if (is("Flip")) {
            drawing.flips.push_back(place());
        } else if (is("Stamp")) {
            drawing.stamps.push_back(
                {static_cast<sketch::StampKind>(file.choice(child, "kind", stampNames)), place()});
        } else if (is("Correction")) {
            drawing.corrections.push_back({place(), static_cast<sketch::Meaning>(file.choice(
                                                        child, "meaning", sketch::meaningNames))});
        } else if (child.type() == pugi::node_element) {
            file.fail(child, tr("A sketch has no element <%1>.").arg(child.name()));
        }
    }
    return drawing;
}

std::optional<building::SheetFrame> SketchElement::frameOf(const XmlFile& file,
                                                           pugi::xml_node element)
{
    if (textOf(element, "scale").empty()) {
        return std::nullopt;
    }
    return building::SheetFrame{file.number(element, "scale", {1e-9, 1e3}),
                                file.number(element, "originX", onSheet, 0),
                                file.number(element, "ground", onSheet, 0)};
}

void SketchElement::write(pugi::xml_node element, const sketch::Drawing& drawing,
                          const std::optional<building::SheetFrame>& frame)
{
    if (frame) {
        setNumber(element, "scale", frame->scale);
        setNumber(element, "originX", frame->originX);
        setNumber(element, "ground", frame->groundOnSheet);
    }
    for (const sketch::Picture& picture : drawing.pictures) {
        PictureElement::write(element.append_child("Picture"), picture,
                              {drawing.pictures.data(), &picture});
        SheetValues::appendStrokes(element, "Erasure", picture.erasures);
        SheetValues::appendStrokes(element, "Keep", picture.subject.kept);
        SheetValues::appendStrokes(element, "Drop", picture.subject.dropped);
    }
    SheetValues::appendStrokes(element, "Stroke", drawing.strokes);
    for (const sketch::Point flip : drawing.flips) {
        setNumbers(element.append_child("Flip"), "at", {flip.x, flip.y});
    }
    for (const sketch::Stamp& stamp : drawing.stamps) {
        const pugi::xml_node child = element.append_child("Stamp");
        setText(child, "kind", stampNames.at(static_cast<std::size_t>(stamp.kind)));
        setNumbers(child, "at", {stamp.at.x, stamp.at.y});
    }
    for (const auto& [at, meaning] : drawing.corrections) {
        const pugi::xml_node child = element.append_child("Correction");
        setText(child, "meaning", sketch::meaningNames.at(static_cast<std::size_t>(meaning)));
        setNumbers(child, "at", {at.x, at.y});
    }
}

} // namespace topple::app
