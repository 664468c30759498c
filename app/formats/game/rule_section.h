#pragma once

#include "app/formats/io/xml_file.h"
#include "physics/world/rule_set.h"

#include <span>

namespace topple::app {

/// One element of a rule-set file. It notes which attributes are asked for, so that the others can
/// be refused.
class RuleSection {
    Q_DECLARE_TR_FUNCTIONS(RuleSection)

public:
    /// Box2D is reliable for bodies of about these sizes.
    static constexpr NumberRange size{0.05, 20};
    static constexpr NumberRange positive{0.001, 1000};
    static constexpr NumberRange notNegative{0, 1000};
    static constexpr NumberRange share{0, 1};
    static constexpr NumberRange life{0.001, 1e9};
    static constexpr std::size_t mostEntries = 64;

    /// A list's entry stands alone, so it must give every figure; other elements amend the base.
    RuleSection(const XmlFile& file, pugi::xml_node element, bool standsAlone);

    void read(const char* name, double& value, NumberRange range);
    void read(const char* name, int& value, NumberRange range);
    void read(const char* name, std::vector<double>& values, NumberRange range);
    void read(const char* name, bool& value);
    void read(const char* name, std::vector<std::string>& words);
    void readIfGiven(const char* name, double& value, NumberRange range);
    void readIfGiven(const char* name, std::optional<double>& value, NumberRange range);
    void readName(std::string& name);
    void read(physics::Shape& shape);
    void read(physics::Handling& handling);
    void read(physics::TargetType& type);
    /// The <Outline> and the <Hole> elements in this one; nothing if there are none.
    [[nodiscard]] std::optional<physics::Polygon> readPolygon();
    [[nodiscard]] bool has(const char* name) const;

    /// `names` are in the order of the enumeration's values.
    template <typename Enum>
    void readChoice(const char* name, Enum& value, std::span<const char* const> names)
    {
        m_asked.push_back(name);
        value = m_file.choice(m_element, name, names, value);
    }

    /// The name, as the list spells it, of the entry that the attribute names.
    template <typename Entry>
    [[nodiscard]] std::string readReference(const char* name, const std::vector<Entry>& entries)
    {
        std::vector<const char*> names;
        names.reserve(entries.size());
        for (const Entry& entry : entries) {
            names.push_back(entry.name.c_str());
        }
        m_asked.push_back(name);
        return names[m_file.choice(m_element, name, names)];
    }

    /// A list replaces that of the base as a whole, unless it says keepOthers.
    template <typename Entry, typename ReadEntry>
    void readList(const char* entryName, std::vector<Entry>& entries, ReadEntry readEntry)
    {
        bool keepsOthers = false;
        read("keepOthers", keepsOthers);
        if (!keepsOthers) {
            entries.clear();
        }
        for (auto& [name, section] : entriesCalled(entryName)) {
            const auto namesake =
                std::ranges::find_if(entries, [&, &given = name](const Entry& other) {
                    return isSameName(other.name, given);
                });
            const bool isNew = namesake == entries.end();
            // The game knows a name in one spelling only.
            Entry entry{.name = isNew ? name : namesake->name};
            readEntry(section, entry);
            section.refuseUnasked();
            (isNew ? entries.emplace_back() : *namesake) = std::move(entry);
        }
    }

    void require(bool holds, const QString& otherwise) const;
    void refuseUnasked() const;

private:
    void readCircle(physics::Shape& shape);
    void readPlainForm(physics::Shape& shape);
    [[nodiscard]] std::vector<std::pair<std::string, RuleSection>>
    entriesCalled(const char* entryName) const;

    const XmlFile& m_file;
    pugi::xml_node m_element;
    bool m_standsAlone;
    std::vector<const char*> m_asked;
};

} // namespace topple::app
