#pragma once

#include "app/formats/io/file_error.h"

#include <QCoreApplication>

#include <pugixml.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace topple::app {

struct NumberRange {
    double least = 0;
    double most = 0;
};

/// A parsed XML file that words its own faults, each with its line. Names match in any letter
/// case, and numbers may have a decimal comma.
class XmlFile {
    Q_DECLARE_TR_FUNCTIONS(XmlFile)

public:
    static constexpr int deepestNesting = 32;

    /// `kind` is what the user would call such a file, for when the root is not `rootName`.
    /// `firstLine` is for a text that is part of a larger file.
    XmlFile(QString path, const QString& text, const char* rootName, const QString& kind,
            int firstLine = 1);

    [[nodiscard]] pugi::xml_node root() const { return m_document.document_element(); }
    [[nodiscard]] int lineOf(pugi::xml_node node) const;
    [[noreturn]] void fail(pugi::xml_node node, const QString& cause) const;

    /// Refuses a file whose `version` is above `newestKnown`, and returns the version.
    [[nodiscard]] int versionOf(pugi::xml_node node, int newestKnown) const;

    /// The attribute's number, or `fallback` if it is absent. With no fallback it is required.
    [[nodiscard]] double number(pugi::xml_node node, const char* name, NumberRange range,
                                std::optional<double> fallback = {}) const;
    [[nodiscard]] int wholeNumber(pugi::xml_node node, const char* name, NumberRange range,
                                  std::optional<int> fallback = {}) const;
    /// A list of numbers with spaces between them.
    [[nodiscard]] std::vector<double> numbers(pugi::xml_node node, const char* name,
                                              NumberRange range) const;
    [[nodiscard]] bool flag(pugi::xml_node node, const char* name, bool fallback) const;
    /// The place of the attribute's value among the names.
    [[nodiscard]] std::size_t choice(pugi::xml_node node, const char* name,
                                     std::span<const char* const> names) const;
    /// The same for an enumeration whose values are in the order of the names.
    template <typename Enum>
    [[nodiscard]] Enum choice(pugi::xml_node node, const char* name,
                              std::span<const char* const> names, Enum fallback) const
    {
        return isBlank(node, name) ? fallback : static_cast<Enum>(choice(node, name, names));
    }

private:
    [[nodiscard]] static bool isBlank(pugi::xml_node node, const char* name);
    [[nodiscard]] int lineAt(std::ptrdiff_t offset) const;
    void checkNesting() const;
    [[nodiscard]] double parseNumber(pugi::xml_node node, const char* name, const QString& text,
                                     NumberRange range) const;

    QString m_path;
    int m_firstLine;
    QByteArray m_utf8;
    pugi::xml_document m_document;
};

[[nodiscard]] bool isSameName(std::string_view first, std::string_view second);
[[nodiscard]] pugi::xml_attribute attributeOf(pugi::xml_node node, const char* name);
[[nodiscard]] pugi::xml_node childOf(pugi::xml_node node, const char* name);
[[nodiscard]] std::vector<pugi::xml_node> childrenCalled(pugi::xml_node node, const char* name);
/// The attribute's value without surrounding space; empty if it is absent.
[[nodiscard]] std::string textOf(pugi::xml_node node, const char* name);

void setText(pugi::xml_node node, const char* name, const std::string& value);
/// The shortest digits that read back as the same number, with a point and no exponent.
[[nodiscard]] std::string textOf(double number);
void setNumber(pugi::xml_node node, const char* name, double value);
/// With spaces between them.
void setNumbers(pugi::xml_node node, const char* name, const std::vector<double>& values);
/// Appends the nodes of a piece of XML.
void appendMarkup(pugi::xml_node parent, const std::string& markup);
/// The node as XML on one line.
[[nodiscard]] std::string markupOf(pugi::xml_node node);
/// UTF-8 with a declaration, one element a line.
[[nodiscard]] QByteArray bytesOf(const pugi::xml_document& document);

} // namespace topple::app
