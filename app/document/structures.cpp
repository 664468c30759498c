#include "app/document/structures.h"

#include "app/formats/game/level_reader.h"
#include "app/formats/project/project_sheet.h"
#include "app/formats/project/sketch_element.h"

#include <algorithm>

namespace topple::app {
namespace {

sketch::Point footOf(const sketch::Rect& bounds)
{
    return {bounds.x + bounds.width / 2, bounds.bottom()};
}

} // namespace

Structures::Structures(Document& document, Builder& builder)
    : m_document(document), m_builder(builder)
{
    connect(&document, &Document::replaced, this, [this] {
        m_selection.clear();
        follow();
    });
    connect(&document, &Document::changed, this, &Structures::follow);
}

void Structures::follow()
{
    m_all.reset();
    if (!m_selection.empty()) {
        std::erase_if(m_selection, [this](int id) {
            return std::ranges::count(all(), id, &layout::StructureInfo::id) == 0;
        });
    }
    Q_EMIT changed();
}

const std::vector<layout::StructureInfo>& Structures::all() const
{
    if (!m_all) {
        m_all = layout::structuresOf(sheetOf(m_document.project()), m_document.rules());
    }
    return *m_all;
}

std::vector<layout::StructureInfo> Structures::selected() const
{
    std::vector<layout::StructureInfo> chosen;
    for (const int id : m_selection) {
        std::ranges::copy_if(
            all(), std::back_inserter(chosen),
            [id](const layout::StructureInfo& structure) { return structure.id == id; });
    }
    return chosen;
}

layout::StructureIds Structures::selectionWithRiders() const
{
    return layout::withRiders(sheetOf(m_document.project()), m_selection);
}

std::optional<sketch::Rect> Structures::selectedBounds() const
{
    std::vector<sketch::Point> corners;
    for (const layout::StructureInfo& structure : selected()) {
        std::ranges::copy(sketch::cornersOf(structure.bounds), std::back_inserter(corners));
    }
    return corners.empty() ? std::nullopt : std::optional(sketch::boundsOf(corners));
}

sketch::Drawing Structures::selectedInk() const
{
    return layout::inkOf(sheetOf(m_document.project()), m_selection);
}

void Structures::select(layout::StructureIds ids)
{
    std::ranges::sort(ids);
    ids.erase(std::ranges::unique(ids).begin(), ids.end());
    if (ids == m_selection) {
        return;
    }
    m_selection = std::move(ids);
    if (m_selection.size() == 1 && m_document.project().frame) {
        m_builder.focusOn(m_selection.front());
    }
    Q_EMIT changed();
}

void Structures::edit(const QString& stepName, const std::function<void(layout::Sheet&)>& change)
{
    if (m_selection.empty()) {
        return;
    }
    m_document.select({});
    m_document.edit(stepName, [&](Project& project) {
        layout::Sheet sheet = sheetOf(project);
        change(sheet);
        adoptSheet(project, std::move(sheet));
    });
    Q_EMIT edited();
}

void Structures::move(sketch::Point offset)
{
    edit(tr("Move Structure"), [&](layout::Sheet& sheet) {
        layout::transform(sheet, layout::withRiders(sheet, m_selection), {offset},
                          m_document.rules());
    });
}

void Structures::resize(double factor)
{
    const sketch::Point foot = footOf(selectedBounds().value_or(sketch::Rect{}));
    edit(tr("Resize Structure"), [&](layout::Sheet& sheet) {
        layout::transform(sheet, m_selection, sketch::Transform::about(foot, factor),
                          m_document.rules());
    });
}

void Structures::mirror()
{
    const sketch::Point foot = footOf(selectedBounds().value_or(sketch::Rect{}));
    edit(tr("Mirror Structure"), [&](layout::Sheet& sheet) {
        layout::transform(sheet, layout::withRiders(sheet, m_selection),
                          sketch::Transform::about(foot, 1, true), m_document.rules());
    });
}

void Structures::duplicate()
{
    layout::Sheet sheet = sheetOf(m_document.project());
    const layout::StructureIds copies = layout::duplicate(sheet, m_selection, m_document.rules());
    if (copies.empty()) {
        Q_EMIT refused(tr("There is no free ground for a copy. Make room, or widen the level."));
    } else if (!SketchElement::canHold(sheet.drawing) ||
               std::ssize(sheet.level.objects) > LevelReader::mostObjects) {
        Q_EMIT refused(tr("The level is too full for a copy."));
    } else {
        edit(tr("Duplicate Structure"), [&](layout::Sheet& next) { next = std::move(sheet); });
        select(copies);
        Q_EMIT edited();
    }
}

void Structures::remove()
{
    edit(tr("Delete Structure"),
         [&](layout::Sheet& sheet) { layout::remove(sheet, m_selection, m_document.rules()); });
}

void Structures::startAfresh()
{
    edit(tr("Rebuild Structure"), [&](layout::Sheet& sheet) {
        layout::startAfresh(sheet, m_selection, m_document.rules());
    });
}

void Structures::setStyle(std::optional<building::Style> style)
{
    edit(tr("Change Style"),
         [&](layout::Sheet& sheet) { layout::setStyle(sheet, m_selection, style); });
}

} // namespace topple::app
