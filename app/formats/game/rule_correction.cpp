#include "app/formats/game/rule_correction.h"

#include "app/formats/game/rule_set_file.h"
#include "app/formats/io/xml_file.h"

#include <array>

namespace topple::app {
namespace {

using AttributeNames = std::span<const char* const>;

constexpr std::array shapeAttributes{"form", "width", "height", "flat", "shoulder", "hollow"};
constexpr std::array postAttributes{"postWidth", "postBelow", "postAbove"};

XmlFile openMarkup(const std::string& markup)
{
    return RuleSetFile::open({{}, QByteArray::fromStdString(markup)});
}

void removeAttributes(pugi::xml_node element, AttributeNames names)
{
    for (const char* name : names) {
        element.remove_attribute(attributeOf(element, name));
    }
}

void copyMissingAttributes(pugi::xml_node from, pugi::xml_node to, AttributeNames names)
{
    for (const char* name : names) {
        if (!attributeOf(from, name).empty() && textOf(to, name).empty()) {
            to.remove_attribute(attributeOf(to, name));
            to.append_copy(attributeOf(from, name));
        }
    }
}

/// The earlier versions passed over whatever a shape's element held, and the present one does not.
void removeElementsIn(pugi::xml_node shape)
{
    const auto isElement = [](pugi::xml_node child) { return child.type() == pugi::node_element; };
    while (const pugi::xml_node child = shape.find_child(isElement)) {
        shape.remove_child(child);
    }
}

class Correction {
public:
    explicit Correction(const std::string& markup)
        : m_own(openMarkup(markup)), m_ownRules(RuleSetFile::read(m_own, m_own.root()))
    {
    }

    [[nodiscard]] std::string run()
    {
        correctList("Blocks", "Block", &physics::RuleSet::blocks);
        correctList("Pigs", "Pig", &physics::RuleSet::pigs);
        correctList("Birds", "Bird", &physics::RuleSet::birds);
        const auto measuresOf = [](const physics::PostRules& post) {
            return std::tie(post.width, post.below, post.above);
        };
        correctAmendment("Slingshot", postAttributes,
                         measuresOf(m_ownRules.post) != measuresOf(m_earlierRules.post));
        correctAmendment("Egg", shapeAttributes, m_ownRules.egg.shape != m_earlierRules.egg.shape);
        correctAmendment("TNT", shapeAttributes, m_ownRules.tnt.shape != m_earlierRules.tnt.shape);
        attributeOf(m_own.root(), "version").set_value(RuleSetFile::formatVersion);
        return markupOf(m_own.root());
    }

private:
    template <typename Entry>
    void correctList(const char* listName, const char* entryName,
                     std::vector<Entry> physics::RuleSet::* entries)
    {
        for (const pugi::xml_node list : childrenCalled(m_own.root(), listName)) {
            for (pugi::xml_node entry : childrenCalled(list, entryName)) {
                removeElementsIn(entry);
                const std::string name = textOf(entry, "name");
                const Entry* own = physics::findNamed(m_ownRules.*entries, name);
                const Entry* earlier = physics::findNamed(m_earlierRules.*entries, name);
                if (own == nullptr || earlier == nullptr || own->shape != earlier->shape) {
                    continue;
                }
                const pugi::xml_node model =
                    m_current.root().child(listName).find_child_by_attribute("name", name.c_str());
                removeAttributes(entry, shapeAttributes);
                copyMissingAttributes(model, entry, shapeAttributes);
                for (const pugi::xml_node ring : model.children()) {
                    entry.append_copy(ring);
                }
            }
        }
    }

    /// A designer's own shape must no longer lean on the default for any of its measures.
    void correctAmendment(const char* name, AttributeNames attributes, bool isOwn)
    {
        const std::vector<pugi::xml_node> elements = childrenCalled(m_own.root(), name);
        for (const pugi::xml_node element : elements) {
            removeElementsIn(element);
            if (!isOwn) {
                removeAttributes(element, attributes);
            } else if (element == elements.front()) {
                copyMissingAttributes(m_earlier.root().child(name), element, attributes);
            }
        }
    }

    XmlFile m_own;
    physics::RuleSet m_ownRules;
    XmlFile m_earlier = RuleSetFile::open(RuleSetFile::earlierDefault());
    physics::RuleSet m_earlierRules =
        RuleSetFile::parse({{}, R"(<RuleSet version="2" name="earlier" />)"});
    XmlFile m_current = RuleSetFile::open(RuleSetFile::fetch(RuleSetFile::defaultName));
};

} // namespace

bool areEarlierRules(const std::string& markup)
{
    const XmlFile file = openMarkup(markup);
    return file.versionOf(file.root(), RuleSetFile::formatVersion) <
           RuleSetFile::firstCorrectedVersion;
}

std::string correctedRules(const std::string& markup)
{
    return areEarlierRules(markup) ? Correction(markup).run() : markup;
}

} // namespace topple::app
