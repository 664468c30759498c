#include "app/formats/game/rule_section.h"

#include "app/formats/game/rule_outline.h"

#include <array>
#include <sstream>

namespace topple::app {
namespace {

/// In the order of physics::Form.
constexpr std::array formNames{"box", "round", "right-triangle", "gable", "irregular"};
/// The attributes that an outline takes the place of.
constexpr std::array measureNames{"width", "height", "flat", "shoulder"};

} // namespace

RuleSection::RuleSection(const XmlFile& file, pugi::xml_node element, bool standsAlone)
    : m_file(file), m_element(element), m_standsAlone(standsAlone)
{
}

void RuleSection::read(const char* name, double& value, NumberRange range)
{
    m_asked.push_back(name);
    value =
        m_file.number(m_element, name, range, m_standsAlone ? std::nullopt : std::optional(value));
}

void RuleSection::read(const char* name, int& value, NumberRange range)
{
    m_asked.push_back(name);
    value = m_file.wholeNumber(m_element, name, range, value);
}

void RuleSection::read(const char* name, std::vector<double>& values, NumberRange range)
{
    m_asked.push_back(name);
    if (has(name)) {
        values = m_file.numbers(m_element, name, range);
        require(!values.empty() && values.size() <= mostEntries,
                tr("%1 must have from 1 to %2 numbers.").arg(name).arg(mostEntries));
    }
}

void RuleSection::read(const char* name, bool& value)
{
    m_asked.push_back(name);
    value = m_file.flag(m_element, name, value);
}

void RuleSection::read(const char* name, std::vector<std::string>& words)
{
    m_asked.push_back(name);
    std::istringstream text(textOf(m_element, name));
    for (std::string word; text >> word;) {
        words.push_back(word);
    }
}

void RuleSection::readIfGiven(const char* name, std::optional<double>& value, NumberRange range)
{
    m_asked.push_back(name);
    if (has(name)) {
        value = m_file.number(m_element, name, range);
    }
}

void RuleSection::readIfGiven(const char* name, double& value, NumberRange range)
{
    m_asked.push_back(name);
    value = m_file.number(m_element, name, range, value);
}

void RuleSection::readName(std::string& name)
{
    m_asked.push_back("name");
    name = textOf(m_element, "name");
    require(!name.empty(), tr("<%1> needs a name.").arg(m_element.name()));
}

void RuleSection::read(physics::Shape& shape)
{
    using physics::Form;
    const bool hasMeasures =
        std::ranges::any_of(measureNames, [&](const char* name) { return has(name); });
    readChoice("form", shape.form, formNames);
    std::optional<physics::Polygon> polygon = readPolygon();
    if (has("radius")) {
        require(!hasMeasures && !polygon && (!has("form") || shape.form == Form::Round),
                tr("A shape with a radius is a circle, and has no other measures."));
        readCircle(shape);
    } else if (polygon) {
        require(!hasMeasures && (!has("form") || shape.form != Form::Box),
                tr("A shape with an <Outline> is no box, and takes its measures from that."));
        shape = physics::shapeOf(*std::move(polygon),
                                 shape.form == Form::Box ? Form::Irregular : shape.form);
    } else if (!shape.polygon || hasMeasures || shape.form == Form::Box) {
        readPlainForm(shape);
    }
    read("hollow", shape.hollow);
}

std::optional<physics::Polygon> RuleSection::readPolygon()
{
    return RuleOutline::read(m_file, m_element, size);
}

bool RuleSection::has(const char* name) const
{
    return !attributeOf(m_element, name).empty();
}

void RuleSection::readCircle(physics::Shape& shape)
{
    physics::Circle circle;
    read("radius", circle.radius, {size.least / 2, size.most / 2});
    readIfGiven("centreX", circle.centre.x, {-circle.radius, circle.radius});
    readIfGiven("centreY", circle.centre.y, {-circle.radius, circle.radius});
    shape = physics::shapeOf(circle);
}

void RuleSection::readPlainForm(physics::Shape& shape)
{
    using physics::Form;
    require(shape.form != Form::Irregular, tr("This form needs an <Outline>."));
    shape.polygon = nullptr;
    shape.circle.reset();
    read("width", shape.width, size);
    read("height", shape.height, size);
    // Box2D welds corners that are nearer than this, and then fails on the polygon.
    constexpr double shortestEdge = 0.01;
    if (shape.form == Form::Round || shape.form == Form::Gable) {
        const double widest = shape.width - 2 * shortestEdge;
        read("flat", shape.flat, {shortestEdge, widest});
        require(shape.flat > 0 && shape.flat <= widest,
                tr("This form needs a number for flat, below its width."));
    }
    if (shape.form == Form::Gable) {
        const double highest = shape.height - shortestEdge;
        read("shoulder", shape.shoulder, {shortestEdge, highest});
        require(shape.shoulder > 0 && shape.shoulder <= highest,
                tr("This form needs a number for shoulder, below its height."));
    }
}

void RuleSection::read(physics::Handling& handling)
{
    readIfGiven("friction", handling.friction, notNegative);
    readIfGiven("angularDamping", handling.angularDamping, notNegative);
    readIfGiven("bounce", handling.bounce, share);
    read("swept", handling.isSwept);
}

void RuleSection::read(physics::TargetType& type)
{
    read(type.shape);
    read("mass", type.mass, positive);
    read("gravityScale", type.gravityScale, positive);
    read("life", type.life, life);
    readIfGiven("defence", type.defence, notNegative);
    read(type.handling);
}

void RuleSection::require(bool holds, const QString& otherwise) const
{
    if (!holds) {
        m_file.fail(m_element, otherwise);
    }
}

void RuleSection::refuseUnasked() const
{
    for (const pugi::xml_attribute attribute : m_element.attributes()) {
        const auto isIt = [&](const char* name) { return isSameName(attribute.name(), name); };
        require(std::ranges::any_of(m_asked, isIt),
                tr("<%1> has no attribute %2. Check its spelling.")
                    .arg(m_element.name(), attribute.name()));
    }
}

std::vector<std::pair<std::string, RuleSection>>
RuleSection::entriesCalled(const char* entryName) const
{
    const QString wrongCount =
        tr("<%1> must have from 1 to %2 entries.").arg(m_element.name()).arg(mostEntries);
    std::vector<std::pair<std::string, RuleSection>> entries;
    for (const pugi::xml_node child : m_element.children()) {
        if (child.type() != pugi::node_element) {
            continue;
        }
        RuleSection section(m_file, child, true);
        section.require(isSameName(child.name(), entryName),
                        tr("<%1> holds only <%2> elements.").arg(m_element.name(), entryName));
        std::string name;
        section.readName(name);
        const auto isTaken = [&](const auto& other) { return isSameName(other.first, name); };
        section.require(std::ranges::none_of(entries, isTaken),
                        tr("The name %1 is used twice.").arg(QString::fromStdString(name)));
        entries.emplace_back(name, section);
        require(entries.size() <= mostEntries, wrongCount);
    }
    require(!entries.empty(), wrongCount);
    return entries;
}

} // namespace topple::app
