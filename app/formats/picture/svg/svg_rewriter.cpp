#include "app/formats/picture/svg/svg_rewriter.h"

#include "app/formats/picture/svg/svg_attributes.h"
#include "app/formats/picture/svg/svg_text.h"

#include <QSet>

#include <optional>
#include <utility>

namespace topple::app {
namespace {

/// The text is decoded already, so a declaration of its encoding could only mislead. Markup that
/// was cut from a web page may have HTML's space, which XML lacks.
QString preparedForReading(QString text)
{
    static const QRegularExpression declaration(R"(^\s*<\?xml\s[^>]*>)");
    const QString removed = declaration.match(text).captured();
    return text.replace(0, removed.size(), QString(removed.count('\n'), '\n'))
        .replace("&nbsp;", "&#160;");
}

QString linkIn(const QXmlStreamAttributes& attributes)
{
    QStringView link;
    for (const QXmlStreamAttribute& attribute : attributes) {
        const QStringView name = attribute.qualifiedName();
        if (name == u"href" || (link.isEmpty() && localNameOf(name) == u"href")) {
            link = attribute.value();
        }
    }
    return link.trimmed().toString();
}

} // namespace

SvgRewriter::SvgRewriter(SvgPacker& packer, const LinkedFile& file)
    : m_packer(packer), m_path(file.path), m_text(preparedForReading(svgTextOf(file.bytes))),
      m_reader(m_text), m_writer(&m_result.xml), m_sheetVariables(cssVariablesIn(m_text))
{
    // Markup that was cut from a web page uses prefixes that it does not declare.
    m_reader.setNamespaceProcessing(false);
    // Illustrator keeps whole styles in entities.
    constexpr int longestEntity = 1 << 16;
    m_reader.setEntityExpansionLimit(longestEntity);
}

PackedSvg SvgRewriter::rewrite(Root root)
{
    while (!m_hasEnded && !m_reader.atEnd()) {
        m_reader.readNext();
        copyToken(root);
        requireShortEnough(m_result.xml.size());
    }
    if (m_reader.error() == QXmlStreamReader::PrematureEndOfDocumentError) {
        throw PictureFault(PictureFault::Cause::Damaged);
    }
    if (m_reader.errorString().contains("expansion limit")) {
        throw PictureFault(PictureFault::Cause::TooIntricate);
    }
    if (!m_hasEnded) {
        throw PictureFault(PictureFault::Cause::BadMarkup, {m_reader.lineNumber()});
    }
    return m_result;
}

void SvgRewriter::copyToken(Root root)
{
    if (m_reader.isStartElement()) {
        startElement(root);
    } else if (m_reader.isEndElement()) {
        m_writer.writeEndElement();
        m_ancestors.pop_back();
        m_hasEnded = m_ancestors.empty();
    } else if (m_reader.isCharacters() && !m_ancestors.empty()) {
        m_writer.writeCharacters(m_reader.text().toString());
    } else if (m_reader.isDTD()) {
        noteEntities();
    } else if (m_reader.isProcessingInstruction()) {
        noteInstruction();
    }
}

void SvgRewriter::noteEntities()
{
    // No browser reads an entity from a file, wherever that is.
    for (const QXmlStreamEntityDeclaration& entity : m_reader.entityDeclarations()) {
        if (!entity.systemId().isEmpty()) {
            m_packer.files().omit(Omission::Reason::Entity, entity.systemId().toString());
        }
    }
}

void SvgRewriter::noteInstruction()
{
    static const QRegularExpression href(R"re(\bhref\s*=\s*(?|"([^"]*)"|'([^']*)'))re");
    if (m_reader.processingInstructionTarget() != u"xml-stylesheet") {
        return;
    }
    const QString link = href.match(m_reader.processingInstructionData().toString()).captured(1);
    if (!link.isEmpty() && !link.startsWith('#')) {
        m_pendingSheet += m_packer.styles().linkedSheet(link, m_path);
    }
}

void SvgRewriter::startElement(Root root)
{
    // The renderer takes much of the stack for each level.
    constexpr std::size_t deepest = 250;
    const QString qualified = m_reader.qualifiedName().toString();
    const QString name = localNameOf(qualified).toString();
    const bool isRoot = m_ancestors.empty();
    if (isRoot && root == Root::Svg && name != "svg") {
        throw PictureFault(PictureFault::Cause::NotAPicture);
    }
    if (m_ancestors.size() >= deepest) {
        throw PictureFault(PictureFault::Cause::TooIntricate);
    }
    if (!isRoot && replaceElement(name)) {
        return;
    }
    noteUnsupported(name);
    m_result.hasShapes = m_result.hasShapes || isShape(name);

    Element element{name, isRoot ? CssVariables() : m_ancestors.back().variables};
    const QString style = m_reader.attributes().value("style").toString();
    element.variables.insert(cssVariablesIn(style));
    m_ancestors.push_back(std::move(element));
    m_writer.writeStartElement(qualified);
    copyAttributes(name);
    if (isRoot) {
        m_rootPrefix = qualified.chopped(name.size());
        m_result.background = resolved(backgroundIn(style));
        declareMissingPrefixes();
    }
    writeSheet(std::exchange(m_pendingSheet, {}));
}

bool SvgRewriter::replaceElement(const QString& name)
{
    const QXmlStreamAttributes attributes = m_reader.attributes();
    if (name == "style") {
        const QString css = m_reader.readElementText(QXmlStreamReader::SkipChildElements);
        if (holdsOnScreen(attributes.value("media").toString())) {
            writeSheet(m_packer.styles().sheet(css, m_path));
        }
        return true;
    }
    if (name == "link" && attributes.value("rel") == u"stylesheet") {
        writeSheet(m_packer.styles().linkedSheet(linkIn(attributes), m_path));
        m_reader.skipCurrentElement();
        return true;
    }
    // These hold what editors keep for themselves, and HTML.
    if (name == "metadata" || name == "foreignObject") {
        noteUnsupported(name);
        m_reader.skipCurrentElement();
        return true;
    }
    return false;
}

void SvgRewriter::noteUnsupported(const QString& name)
{
    const bool hasFallback = !m_ancestors.empty() && m_ancestors.back().name == "switch";
    if (name == "script" || name == "textPath" || (name == "foreignObject" && !hasFallback)) {
        m_packer.files().omit(Omission::Reason::Unsupported, name);
    }
    if (m_reader.attributes().hasAttribute("transform-origin")) {
        m_packer.files().omit(Omission::Reason::Unsupported, "transform-origin");
    }
}

void SvgRewriter::copyAttributes(const QString& element)
{
    const QXmlStreamAttributes attributes = m_reader.attributes();
    for (const QXmlStreamAttribute& attribute : attributes) {
        const QStringView name = attribute.qualifiedName();
        if (localNameOf(name) == u"href") {
            continue;
        }
        QString value = attribute.value().trimmed().toString();
        if (takesCss(name) && value.contains('(')) {
            value = m_packer.styles().values(resolved(value), m_path);
        } else if (name == u"id") {
            value = m_packer.define(value);
        }
        if (!isIgnoredByBrowsers(element, name, value)) {
            m_writer.writeAttribute(name.toString(), value);
        }
    }
    if (const QString link = linkIn(attributes); !link.isEmpty() && element != "a") {
        packLink(element, link);
    }
}

QString SvgRewriter::resolved(const QString& css) const
{
    // Which elements a sheet's variable holds for is not worked out: it holds for all.
    return withFunctionsResolved(css, m_ancestors.back().variables, m_sheetVariables);
}

void SvgRewriter::packLink(const QString& element, const QString& link)
{
    QString packed;
    if (element == "image" || (element == "feImage" && !link.startsWith('#'))) {
        const SvgPacker::Picture picture = m_packer.picture(link, m_path);
        packed = picture.link;
        if (element == "image" && !packed.isEmpty()) {
            completeSize(picture.size);
        }
    } else if (element == "include") {
        packed = m_packer.inclusion(link, m_path, m_reader.attributes().value("parse") == u"text");
    } else if (element != "script") {
        packed = m_packer.reference(link, m_path);
    }
    if (packed.isEmpty()) {
        return;
    }
    if (element == "use") {
        m_packer.expect(packed, link);
    }
    m_writer.writeAttribute("href", packed);
}

void SvgRewriter::completeSize(QSizeF own)
{
    const auto given = [this](const QString& name) -> std::optional<double> {
        const QString value = m_reader.attributes().value(name).trimmed().toString();
        return isIgnoredByBrowsers(u"image", name, value)
                   ? std::nullopt
                   : std::optional(QString(value).remove("px").toDouble());
    };
    const std::optional<double> width = given("width");
    const std::optional<double> height = given("height");
    double scale = 1;
    if (width.value_or(0) > 0) {
        scale = width.value_or(0) / own.width();
    } else if (height.value_or(0) > 0) {
        scale = height.value_or(0) / own.height();
    }
    if (!width) {
        m_writer.writeAttribute("width", QString::number(own.width() * scale));
    }
    if (!height) {
        m_writer.writeAttribute("height", QString::number(own.height() * scale));
    }
}

void SvgRewriter::declareMissingPrefixes()
{
    static const QRegularExpression prefix(R"([<\s]([A-Za-z][\w.-]*+):[A-Za-z][\w.-]*+[\s=/>])");
    QSet<QString> declared{"xml", "xmlns"};
    for (const QRegularExpressionMatch& match : prefix.globalMatch(m_text)) {
        const QString name = match.captured(1);
        if (!declared.contains(name) && !m_reader.attributes().hasAttribute("xmlns:" + name)) {
            m_writer.writeAttribute("xmlns:" + name, name == "svg" ? "http://www.w3.org/2000/svg"
                                                                   : "urn:undeclared:" + name);
        }
        declared << name;
    }
}

void SvgRewriter::writeSheet(const QString& css)
{
    if (css.isEmpty()) {
        return;
    }
    m_sheetVariables.insert(cssVariablesIn(css));
    const QString& scope = m_packer.scope();
    m_writer.writeTextElement(m_rootPrefix + "style",
                              scope.isEmpty() ? resolved(css) : scopedTo(scope, resolved(css)));
}

} // namespace topple::app
