#include "app/formats/project/project.h"

#include "app/formats/game/rule_correction.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/io/xml_file.h"
#include "app/formats/picture/photo_file.h"
#include "physics/world/body.h"

#include <QBuffer>

namespace topple::app {
namespace {

template <typename Value>
bool haveSameContent(const std::shared_ptr<Value>& first, const std::shared_ptr<Value>& second)
{
    return first == second || (first && second && *first == *second);
}

} // namespace

std::shared_ptr<const StoredPhoto> StoredPhoto::of(sketch::GrayImage gray)
{
    // Qt maps this quality to light compression: a photo's grain does not shrink anyway.
    constexpr int quickQuality = 80;
    QBuffer buffer;
    PhotoFile::viewOf(gray).save(&buffer, "png", quickQuality);
    return std::make_shared<const StoredPhoto>(StoredPhoto{std::move(gray), buffer.data()});
}

std::shared_ptr<const StoredRules> StoredRules::load(const QString& nameOrPath)
{
    const XmlFile file = RuleSetFile::open(RuleSetFile::fetch(nameOrPath));
    return std::make_shared<const StoredRules>(
        StoredRules{RuleSetFile::read(file, file.root()), markupOf(file.root())});
}

bool StoredRules::areEarlier() const
{
    return areEarlierRules(markup);
}

std::shared_ptr<const StoredRules> StoredRules::corrected() const
{
    const std::string text = correctedRules(markup);
    return std::make_shared<const StoredRules>(
        StoredRules{RuleSetFile::parse({{}, QByteArray::fromStdString(text)}), text});
}

Project Project::blank(std::shared_ptr<const StoredRules> rules)
{
    physics::Level level = physics::emptyLevel(rules->rules);
    return {.storedRules = std::move(rules), .level = std::move(level)};
}

Project Project::ofLevel(physics::Level level, std::shared_ptr<const StoredRules> rules)
{
    level.setAllPinned(true);
    return {.storedRules = std::move(rules), .level = std::move(level)};
}

void Project::setPhoto(std::shared_ptr<const StoredPhoto> newPhoto,
                       const sketch::Framing& newFraming)
{
    photo = std::move(newPhoto);
    framing = newFraming;
    drawing.picture =
        photo ? std::make_shared<const sketch::GrayImage>(sketch::straighten(photo->gray, framing))
              : nullptr;
    drawing.erasures.clear();
}

void Project::reframe(const sketch::Framing& newFraming)
{
    const auto carry = [&](std::vector<sketch::Point>& points) {
        points = sketch::reframed(std::move(points), framing, newFraming);
    };
    std::vector<sketch::Stroke> erasures = drawing.erasures;
    for (std::vector<sketch::Stroke>* strokes : {&erasures, &drawing.strokes}) {
        for (sketch::Stroke& stroke : *strokes) {
            carry(stroke.points);
        }
    }
    carry(drawing.flips);
    for (sketch::Stamp& stamp : drawing.stamps) {
        stamp.at = sketch::reframed({stamp.at}, framing, newFraming).front();
    }
    for (sketch::Correction& correction : drawing.corrections) {
        correction.at = sketch::reframed({correction.at}, framing, newFraming).front();
    }
    setPhoto(photo, newFraming);
    drawing.erasures = std::move(erasures);
}

bool Project::operator==(const Project& other) const
{
    const auto rest = [](const Project& it) {
        return std::tie(it.framing, it.drawing.erasures, it.drawing.strokes, it.drawing.flips,
                        it.drawing.stamps, it.drawing.corrections, it.settings, it.level, it.memory,
                        it.isLevelStale, it.solution, it.isSolutionStale, it.trick);
    };
    return rest(*this) == rest(other) && haveSameContent(photo, other.photo) &&
           haveSameContent(drawing.picture, other.drawing.picture) &&
           haveSameContent(storedRules, other.storedRules);
}

} // namespace topple::app
