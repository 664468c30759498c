#include "app/formats/game/states_file.h"

#include "app/formats/game/solution_file.h"
#include "app/formats/io/files.h"
#include "app/formats/io/json_file.h"

#include <QFileInfo>
#include <QJsonDocument>

#include <array>

namespace topple::app {
namespace {

// These follow their enumerations.
constexpr std::array objectKindCodes{"block", "pig", "tnt", "platform", "foreign"};
constexpr std::array eventKindCodes{"strike", "destroyed", "explosion", "power", "spent"};
constexpr std::array outcomeCodes{"open", "won", "lost"};

QJsonValue textOrNull(const std::string& text)
{
    return text.empty() ? QJsonValue() : QJsonValue(QString::fromStdString(text));
}

std::vector<QJsonObject> constantsOf(const physics::Game& game)
{
    std::vector<QJsonObject> all;
    for (const physics::LevelObject& object : game.level().objects) {
        all.push_back({{"id", static_cast<int>(all.size())},
                       {"kind", objectKindCodes.at(static_cast<std::size_t>(object.kind))},
                       {"type", textOrNull(object.type)},
                       {"material", textOrNull(object.material)},
                       {"width", QJsonValue()},
                       {"height", QJsonValue()}});
    }
    for (const physics::Body& body : game.bodies()) {
        if (body.object != physics::Body::scenery) {
            all[body.object]["width"] = rounded(body.shape.width);
            all[body.object]["height"] = rounded(body.shape.height);
        }
    }
    return all;
}

QJsonObject withMotion(QJsonObject json, const physics::Pose& pose, physics::Vec2 velocity)
{
    json["x"] = rounded(pose.position.x);
    json["y"] = rounded(pose.position.y);
    json["rotation"] = rounded(pose.rotation);
    json["vx"] = rounded(velocity.x);
    json["vy"] = rounded(velocity.y);
    return json;
}

QJsonObject entryOfEvent(const physics::GameEvent& event)
{
    using Kind = physics::GameEvent::Kind;
    QJsonObject json{
        {"kind", eventKindCodes.at(static_cast<std::size_t>(event.kind))},
        {"x", rounded(event.place.x)},
        {"y", rounded(event.place.y)},
        {"object", event.object == physics::GameEvent::noObject ? QJsonValue() : event.object}};
    if (event.kind == Kind::Strike) {
        json["speed"] = rounded(event.speed);
    } else if (event.kind == Kind::Explosion) {
        json["radius"] = rounded(event.radius);
    }
    return json;
}

QJsonArray eventsIn(const physics::Moment& moment)
{
    QJsonArray events;
    if (const std::optional<physics::Shot>& shot = moment.launch) {
        QJsonObject launch = SolutionFile::jsonOf(*shot);
        launch["kind"] = "launch";
        events << launch;
    }
    for (const physics::GameEvent& event : moment.events) {
        events << entryOfEvent(event);
    }
    return events;
}

QJsonArray birdsIn(const physics::Moment& moment)
{
    const int firstId = static_cast<int>(moment.state.objects.size());
    QJsonArray birds;
    for (const physics::Projectile& projectile : moment.projectiles) {
        const bool isEgg = projectile.bird == nullptr;
        birds << withMotion({{"id", firstId + projectile.number},
                             {"kind", isEgg ? "egg" : "bird"},
                             {"type", isEgg ? QJsonValue() : textOrNull(projectile.bird->name)},
                             {"struck", projectile.hasStruck}},
                            projectile.pose, projectile.velocity);
    }
    return birds;
}

} // namespace

StatesFile::StatesFile(const QString& path, const physics::Game& game)
    : m_game(game), m_constants(constantsOf(game)), m_file(path)
{
    // QSaveFile would replace a device or a pipe with a plain file.
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        throw FileError(path, tr("This is not an ordinary file. Choose another name."));
    }
    Files::requireWritable(path);
    require(m_file.open(QIODevice::WriteOnly));
}

void StatesFile::add(const physics::Moment& moment)
{
    const QByteArray line = QJsonDocument(lineOf(moment)).toJson(QJsonDocument::Compact) + '\n';
    // Qt 6.4's commit() overlooks a failure to flush, as on a full disk.
    require(m_file.write(line) == line.size() && m_file.flush());
}

void StatesFile::commit()
{
    require(m_file.commit());
}

QJsonObject StatesFile::lineOf(const physics::Moment& moment) const
{
    QJsonArray objects;
    for (std::size_t index = 0; index < m_constants.size(); ++index) {
        const physics::ObjectState& state = moment.state.objects[index];
        QJsonObject object = withMotion(m_constants[index], state.pose, state.velocity);
        object["spin"] = rounded(state.spin);
        object["wear"] = rounded(m_game.wearOf(static_cast<int>(index), state));
        object["alive"] = state.alive;
        objects << object;
    }
    QJsonArray waiting;
    for (std::size_t bird = moment.state.birdsUsed; bird < m_game.birds().size(); ++bird) {
        waiting << textOrNull(m_game.birds()[bird]->name);
    }
    return {{"format", "topple-states"},
            {"version", formatVersion},
            {"step", moment.step},
            {"time", rounded(moment.step * m_game.rules().world.timeStep, 6)},
            {"birds_used", moment.state.birdsUsed},
            {"pigs_left", m_game.pigsLeft(moment.state.objects)},
            {"score", moment.score},
            {"outcome", outcomeCodes.at(static_cast<std::size_t>(moment.outcome))},
            {"objects", objects},
            {"birds", birdsIn(moment)},
            {"waiting", waiting},
            {"events", eventsIn(moment)}};
}

void StatesFile::require(bool isDone) const
{
    if (!isDone) {
        throw FileError(
            m_file.fileName(),
            tr("The file cannot be written: %1. Choose another place.").arg(m_file.errorString()));
    }
}

} // namespace topple::app
