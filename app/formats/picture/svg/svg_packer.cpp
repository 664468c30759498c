#include "app/formats/picture/svg/svg_packer.h"

#include "app/formats/picture/svg/svg_rewriter.h"
#include "app/formats/picture/svg/svg_text.h"

#include <QBuffer>
#include <QScopedValueRollback>
#include <QUrl>

#include <new>

namespace topple::app {
namespace {

QByteArray quickPngOf(const QImage& image)
{
    constexpr int leastCompression = 85;
    QBuffer buffer;
    if (!image
             .convertToFormat(image.hasAlphaChannel() ? QImage::Format_ARGB32
                                                      : QImage::Format_RGB32)
             .save(&buffer, "png", leastCompression)) {
        throw std::bad_alloc();
    }
    return buffer.data();
}

} // namespace

SvgPacker::SvgPacker(LinkedFiles& files, Decode decode)
    : m_files(files), m_decode(std::move(decode)),
      m_styles(files,
               [this](const QString& link, const QString& from) { return reference(link, from); })
{
}

PackedSvg SvgPacker::pack(const LinkedFile& svg)
{
    m_scopes.insert(svg.path, {});
    PackedSvg packed = SvgRewriter(*this, svg).rewrite(SvgRewriter::Root::Svg);
    if (const qsizetype rootEnd = packed.xml.lastIndexOf("</"); rootEnd >= 0) {
        packed.xml.insert(rootEnd, m_merged);
    }
    for (const auto& [id, link] : m_expected.asKeyValueRange()) {
        if (!m_ids.contains(id)) {
            m_files.omit(Omission::Reason::Missing, link);
        }
    }
    return packed;
}

SvgPacker::Picture SvgPacker::picture(const QString& link, const QString& from)
{
    const std::pair key(link, from);
    if (const auto known = m_pictures.constFind(key); known != m_pictures.cend()) {
        return *known;
    }
    Picture packed;
    // Decoded here, it keeps the limits on pictures and may be in any format that Topple reads.
    if (const std::optional<LinkedFile> file = m_files.fetch(link, from)) {
        try {
            const DecodedPicture decoded = m_decode(*file);
            packed = {embedded("image/png", quickPngOf(decoded.image)), decoded.fileSize};
        } catch (const PictureFault& fault) {
            m_files.omit(fault, link);
        }
    }
    return *m_pictures.insert(key, packed);
}

QString SvgPacker::reference(const QString& link, const QString& from)
{
    const qsizetype hash = link.lastIndexOf('#');
    if (hash < 0) {
        // Without an id it is a picture, as for a background or a mask.
        if (!link.isEmpty() && m_files.fetch(link, from)) {
            m_files.omit(Omission::Reason::Unreadable, link);
        }
        return {};
    }
    const std::optional<QString> scope = hash == 0 ? m_scope : merge(link.left(hash), from);
    return scope ? '#' + *scope + QUrl::fromPercentEncoding(link.sliced(hash + 1).toUtf8())
                 : QString();
}

QString SvgPacker::inclusion(const QString& link, const QString& from, bool isText)
{
    const std::optional<LinkedFile> file = m_files.fetch(link, from);
    if (!file) {
        return {};
    }
    if (isText) {
        return embedded("text/plain", svgTextOf(file->bytes).toUtf8());
    }
    const std::optional<QByteArray> xml = rewritten(*file, link);
    return xml ? embedded("image/svg+xml", *xml) : QString();
}

QString SvgPacker::define(const QString& id)
{
    return *m_ids.insert(m_scope + id);
}

void SvgPacker::expect(const QString& packed, const QString& link)
{
    m_expected.insert(packed.sliced(1), link);
}

std::optional<QString> SvgPacker::merge(const QString& link, const QString& from)
{
    const std::optional<LinkedFile> file = m_files.fetch(link, from);
    if (!file) {
        return std::nullopt;
    }
    const QString key = isEmbedded(link) ? link : file->path;
    if (!m_scopes.contains(key)) {
        const QScopedValueRollback scoping(m_scope, QString("linked-%1-").arg(m_scopes.size()));
        m_scopes.insert(key, m_scope);
        const QByteArray xml = rewritten(*file, link).value_or(QByteArray());
        m_merged += "<defs xmlns='http://www.w3.org/2000/svg' id='" + m_scope.toUtf8() + "'>" +
                    xml + "</defs>";
        requireShortEnough(m_merged.size());
    }
    return m_scopes.value(key);
}

std::optional<QByteArray> SvgPacker::rewritten(const LinkedFile& file, const QString& link)
{
    // This also ends a file that includes itself.
    constexpr int deepest = 4;
    const QScopedValueRollback nesting(m_depth, m_depth + 1);
    try {
        if (m_depth > deepest) {
            throw PictureFault(PictureFault::Cause::Damaged);
        }
        return SvgRewriter(*this, file).rewrite(SvgRewriter::Root::Any).xml;
    } catch (const PictureFault& fault) {
        m_files.omit(fault, link);
        return std::nullopt;
    }
}

} // namespace topple::app
