#include "app/editor/common/clipboard.h"

#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/game/structure_file.h"
#include "app/formats/io/xml_file.h"
#include "app/formats/project/project_reader.h"
#include "app/formats/project/project_writer.h"
#include "physics/world/body.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace topple::app {
namespace {

constexpr const char* strokesType = "application/x-topple-strokes";
constexpr const char* objectsType = "application/x-topple-objects";

} // namespace

void copyObjects(const std::vector<physics::LevelObject>& objects, const physics::RuleSet& rules)
{
    physics::Level level = physics::emptyLevel(rules);
    level.objects = objects;
    pugi::xml_document document;
    LevelWriter::appendWhole(document.root(), level);
    auto* data = new QMimeData;
    data->setText(QString::fromUtf8(bytesOf(document)));
    // A level's text has no place for groups.
    data->setData(objectsType, StructureFile::bytesOf({.objects = objects}));
    QGuiApplication::clipboard()->setMimeData(data);
}

std::vector<physics::LevelObject> pastedObjects(const physics::RuleSet& rules)
{
    const QString text = QGuiApplication::clipboard()->text().trimmed();
    const bool isWholeLevel = text.contains("<Level", Qt::CaseInsensitive);
    try {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData();
            data != nullptr && data->hasFormat(objectsType)) {
            return StructureFile::parse({{}, data->data(objectsType)}, rules).objects;
        }
        const QString level = isWholeLevel ? text : "<Level>" + text + "</Level>";
        return LevelReader::parse({{}, level.toUtf8()}, rules).level.objects;
    } catch (const FileError&) {
        return {};
    }
}

void copyStrokes(const std::vector<sketch::Stroke>& strokes, const building::SheetFrame& frame)
{
    Project carrier = Project::blank(StoredRules::load(RuleSetFile::defaultName));
    carrier.drawing.strokes = strokes;
    carrier.frame = frame;
    auto* data = new QMimeData;
    data->setData(strokesType, projectBytes(carrier));
    QGuiApplication::clipboard()->setMimeData(data);
}

std::vector<sketch::Stroke> pastedStrokes(const building::SheetFrame& frame)
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data == nullptr || !data->hasFormat(strokesType)) {
        return {};
    }
    try {
        Project carrier = ProjectReader::parse({{}, data->data(strokesType)});
        const building::SheetFrame from = carrier.frame.value_or(frame);
        const double scale = from.scale / frame.scale;
        const sketch::Transform between{{(from.originX - frame.originX) / frame.scale,
                                         frame.groundOnSheet - scale * from.groundOnSheet},
                                        scale};
        for (sketch::Stroke& stroke : carrier.drawing.strokes) {
            stroke = stroke.mappedBy(between);
        }
        return std::move(carrier.drawing.strokes);
    } catch (const FileError&) {
        return {};
    }
}

} // namespace topple::app
