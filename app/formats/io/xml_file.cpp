#include "app/formats/io/xml_file.h"

#include "app/formats/io/files.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace topple::app {
namespace {

constexpr unsigned parseOptions =
    pugi::parse_default | pugi::parse_comments | pugi::parse_trim_pcdata;

/// Long values are cut, so that a message stays one line.
QString quoted(const QString& value)
{
    constexpr int longest = 40;
    const QString text = value.simplified();
    return text.size() > longest ? text.left(longest) + u'…' : text;
}

struct DepthFinder : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override
    {
        tooDeep = depth() > XmlFile::deepestNesting ? node : pugi::xml_node();
        return tooDeep.empty();
    }

    pugi::xml_node tooDeep;
};

} // namespace

XmlFile::XmlFile(QString path, const QString& text, const char* rootName, const QString& kind,
                 int firstLine)
    : m_path(std::move(path)), m_firstLine(firstLine), m_utf8(text.toUtf8())
{
    const pugi::xml_parse_result result = m_document.load_buffer(m_utf8.constData(), m_utf8.size(),
                                                                 parseOptions, pugi::encoding_utf8);
    const bool hasRoot = isSameName(root().name(), rootName);
    const bool endsEarly =
        !result && result.offset >= m_utf8.lastIndexOf('<') &&
        !text.trimmed().endsWith(QString("</%1>").arg(rootName), Qt::CaseInsensitive);
    if (!hasRoot && (!endsEarly || !text.trimmed().startsWith('<'))) {
        throw FileError(
            m_path, tr("This is not %1: it has no <%2> element at its start.").arg(kind, rootName));
    }
    if (endsEarly) {
        throw FileError(m_path, tr("The file is cut short here. Use a complete copy."),
                        lineAt(m_utf8.trimmed().size()));
    }
    if (!result) {
        throw FileError(m_path, tr("The XML is broken here: %1.").arg(result.description()),
                        lineAt(result.offset));
    }
    checkNesting();
}

void XmlFile::checkNesting() const
{
    DepthFinder finder;
    root().traverse(finder);
    if (!finder.tooDeep.empty()) {
        fail(finder.tooDeep,
             tr("Elements are nested deeper than the limit of %1.").arg(deepestNesting));
    }
}

int XmlFile::lineAt(std::ptrdiff_t offset) const
{
    const qsizetype end = std::clamp<qsizetype>(offset, 0, m_utf8.size());
    return m_firstLine + static_cast<int>(QByteArrayView(m_utf8).first(end).count('\n'));
}

int XmlFile::lineOf(pugi::xml_node node) const
{
    return lineAt(node.offset_debug());
}

void XmlFile::fail(pugi::xml_node node, const QString& cause) const
{
    throw FileError(m_path, cause, lineOf(node));
}

int XmlFile::versionOf(pugi::xml_node node, int newestKnown) const
{
    const int version = wholeNumber(node, "version", {1, 1e9});
    if (version > newestKnown) {
        fail(node, Files::newerVersionMessage(version, newestKnown));
    }
    return version;
}

double XmlFile::number(pugi::xml_node node, const char* name, NumberRange range,
                       std::optional<double> fallback) const
{
    const QString text = QString::fromUtf8(attributeOf(node, name).value()).trimmed();
    if (text.isEmpty() && fallback) {
        return *fallback;
    }
    if (text.isEmpty()) {
        fail(node, tr("<%1> needs a number for %2.").arg(quoted(node.name()), name));
    }
    return parseNumber(node, name, text, range);
}

std::vector<double> XmlFile::numbers(pugi::xml_node node, const char* name, NumberRange range) const
{
    std::vector<double> values;
    for (const QString& word :
         QString::fromUtf8(attributeOf(node, name).value()).split(' ', Qt::SkipEmptyParts)) {
        values.push_back(parseNumber(node, name, word, range));
    }
    return values;
}

double XmlFile::parseNumber(pugi::xml_node node, const char* name, const QString& text,
                            NumberRange range) const
{
    // Some locales write a decimal comma, or a typographic minus.
    bool isNumber = false;
    const double value = QString(text).replace(',', '.').replace(u'−', '-').toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value)) {
        fail(node, tr("%1=\"%2\" is not a finite number.").arg(name, quoted(text)));
    }
    if (value < range.least || value > range.most) {
        fail(node, tr("%1=\"%2\" is out of range: it must be from %3 to %4.")
                       .arg(name, quoted(text), QString::number(range.least),
                            QString::number(range.most)));
    }
    return value;
}

int XmlFile::wholeNumber(pugi::xml_node node, const char* name, NumberRange range,
                         std::optional<int> fallback) const
{
    const double value = number(node, name, range, fallback);
    if (value != std::floor(value)) {
        fail(node, tr("%1=\"%2\" is not a whole number.")
                       .arg(name, quoted(attributeOf(node, name).value())));
    }
    return static_cast<int>(value);
}

bool XmlFile::flag(pugi::xml_node node, const char* name, bool fallback) const
{
    const std::string text = textOf(node, name);
    if (!text.empty() && !isSameName(text, "true") && !isSameName(text, "false")) {
        fail(node, tr("%1=\"%2\" must be true or false.").arg(name, quoted(text.c_str())));
    }
    return text.empty() ? fallback : isSameName(text, "true");
}

std::size_t XmlFile::choice(pugi::xml_node node, const char* name,
                            std::span<const char* const> names) const
{
    const std::string value = textOf(node, name);
    const auto found =
        std::ranges::find_if(names, [&](const char* known) { return isSameName(known, value); });
    if (found == names.end()) {
        fail(node, tr("%1=\"%2\" is not one of the known values: %3.")
                       .arg(name, QString::fromStdString(value).left(40),
                            QStringList(names.begin(), names.end()).join(", ")));
    }
    return found - names.begin();
}

bool XmlFile::isBlank(pugi::xml_node node, const char* name)
{
    return textOf(node, name).empty();
}

bool isSameName(std::string_view first, std::string_view second)
{
    return QByteArrayView(first).compare(QByteArrayView(second), Qt::CaseInsensitive) == 0;
}

pugi::xml_attribute attributeOf(pugi::xml_node node, const char* name)
{
    return node.find_attribute([&](pugi::xml_attribute it) { return isSameName(it.name(), name); });
}

std::vector<pugi::xml_node> childrenCalled(pugi::xml_node node, const char* name)
{
    std::vector<pugi::xml_node> found;
    std::ranges::copy_if(node.children(), std::back_inserter(found),
                         [&](pugi::xml_node child) { return isSameName(child.name(), name); });
    return found;
}

pugi::xml_node childOf(pugi::xml_node node, const char* name)
{
    return node.find_child([&](pugi::xml_node it) { return isSameName(it.name(), name); });
}

std::string textOf(pugi::xml_node node, const char* name)
{
    return QString::fromUtf8(attributeOf(node, name).value()).trimmed().toStdString();
}

void setText(pugi::xml_node node, const char* name, const std::string& value)
{
    node.append_attribute(name).set_value(value.c_str());
}

std::string textOf(double number)
{
    return QString::number(number, 'f', QLocale::FloatingPointShortest).toStdString();
}

void setNumber(pugi::xml_node node, const char* name, double value)
{
    setText(node, name, textOf(value));
}

void setNumbers(pugi::xml_node node, const char* name, const std::vector<double>& values)
{
    std::string text;
    for (const double value : values) {
        text.append(text.empty() ? "" : " ").append(textOf(value));
    }
    setText(node, name, text);
}

void appendMarkup(pugi::xml_node parent, const std::string& markup)
{
    if (!markup.empty()) {
        parent.append_buffer(markup.data(), markup.size(), parseOptions | pugi::parse_fragment,
                             pugi::encoding_utf8);
    }
}

std::string markupOf(pugi::xml_node node)
{
    std::ostringstream stream;
    node.print(stream, "", pugi::format_raw, pugi::encoding_utf8);
    return stream.str();
}

QByteArray bytesOf(const pugi::xml_document& document)
{
    std::ostringstream stream;
    stream << "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";
    document.save(stream, "  ", pugi::format_indent | pugi::format_no_declaration,
                  pugi::encoding_utf8);
    return QByteArray::fromStdString(stream.str());
}

} // namespace topple::app
