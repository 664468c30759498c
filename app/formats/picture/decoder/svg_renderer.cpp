#include "app/formats/picture/decoder/svg_renderer.h"

#include "app/formats/picture/decoding/image_finishing.h"

#include <librsvg/rsvg.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

namespace topple::app {
namespace {

/// What percentages are of, in an SVG that has no size at all.
constexpr QSizeF assumedWindow(800, 600);

[[noreturn]] void raiseFaultOf(GError* error)
{
    using enum PictureFault::Cause;
    const QByteArray message = error != nullptr ? QByteArray(error->message).toLower() : "";
    g_clear_error(&error);
    // librsvg has one code for all errors. The size is that of a tile or a filter's surface.
    if (message.contains("memory") || message.contains("size")) {
        throw PictureFault(OutOfMemory);
    }
    throw PictureFault(message.contains("limit") || message.contains("more than") ||
                               message.contains("exceeded")
                           ? TooIntricate
                           : Damaged);
}

class RsvgDocument {
public:
    explicit RsvgDocument(const QByteArray& xml)
    {
        GInputStream* const stream =
            g_memory_input_stream_new_from_data(xml.constData(), xml.size(), nullptr);
        GError* error = nullptr;
        // With no base file, librsvg follows no link but to embedded data. The flag allows that
        // data to be longer than 10 MB.
        m_handle.reset(rsvg_handle_new_from_stream_sync(stream, nullptr, RSVG_HANDLE_FLAG_UNLIMITED,
                                                        nullptr, &error));
        g_object_unref(stream);
        if (!m_handle) {
            raiseFaultOf(error);
        }
        constexpr double cssPixelsPerInch = 96;
        rsvg_handle_set_dpi(m_handle.get(), cssPixelsPerInch);
    }

    /// In CSS pixels, from its width and height or else from its viewBox.
    [[nodiscard]] std::optional<QSizeF> declaredSize() const
    {
        QSizeF size;
        if (rsvg_handle_get_intrinsic_size_in_pixels(m_handle.get(), &size.rwidth(),
                                                     &size.rheight()) != 0) {
            return size;
        }
        gboolean hasBox = 0;
        RsvgRectangle box{};
        rsvg_handle_get_intrinsic_dimensions(m_handle.get(), nullptr, nullptr, nullptr, nullptr,
                                             &hasBox, &box);
        return hasBox != 0 ? std::optional(QSizeF(box.width, box.height)) : std::nullopt;
    }

    /// The command line's pixels for each CSS pixel. It counts 90 to the inch, and a point or a
    /// pica as one, and scripts rely on that.
    [[nodiscard]] double filePixelsPerPixel() const
    {
        RsvgLength width{};
        rsvg_handle_get_intrinsic_dimensions(m_handle.get(), nullptr, &width, nullptr, nullptr,
                                             nullptr, nullptr);
        switch (width.unit) {
        case RSVG_UNIT_IN:
        case RSVG_UNIT_CM:
        case RSVG_UNIT_MM:
            return 90.0 / 96;
        case RSVG_UNIT_PT:
            return 72.0 / 96;
        case RSVG_UNIT_PC:
            return 6.0 / 96;
        default:
            return 1;
        }
    }

    /// Around all that is drawn, on the page or off it.
    [[nodiscard]] QRectF inkBounds(QSizeF page) const
    {
        const RsvgRectangle viewport{0, 0, page.width(), page.height()};
        RsvgRectangle ink{};
        GError* error = nullptr;
        if (rsvg_handle_get_geometry_for_layer(m_handle.get(), nullptr, &viewport, &ink, nullptr,
                                               &error) == 0) {
            raiseFaultOf(error);
        }
        return {ink.x, ink.y, ink.width, ink.height};
    }

    void paint(QImage& image, QSizeF page) const
    {
        const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
            cairo_image_surface_create_for_data(image.bits(), CAIRO_FORMAT_ARGB32, image.width(),
                                                image.height(),
                                                static_cast<int>(image.bytesPerLine())),
            &cairo_surface_destroy);
        const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context(
            cairo_create(surface.get()), &cairo_destroy);
        cairo_scale(context.get(), image.width() / page.width(), image.height() / page.height());
        const RsvgRectangle viewport{0, 0, page.width(), page.height()};
        GError* error = nullptr;
        if (rsvg_handle_render_document(m_handle.get(), context.get(), &viewport, &error) == 0) {
            raiseFaultOf(error);
        }
        cairo_surface_flush(surface.get());
    }

private:
    std::unique_ptr<RsvgHandle, decltype(&g_object_unref)> m_handle{nullptr, &g_object_unref};
};

/// A browser would show it from the origin in a window of any size. This one is large enough to
/// leave as much room after the drawing as there is before it.
QSizeF pageAround(const QRectF& ink)
{
    if (ink.right() <= 0 || ink.bottom() <= 0) {
        return assumedWindow;
    }
    return {ink.right() + std::clamp(ink.left(), 0.0, ink.width()),
            ink.bottom() + std::clamp(ink.top(), 0.0, ink.height())};
}

/// librsvg paints no background, but it knows all the ways to write a colour.
void paintBackground(QImage& image, const QString& colour)
{
    const QString svg = "<svg xmlns='http://www.w3.org/2000/svg'><rect width='100%' height='100%' "
                        "style=\"fill:none;fill:" +
                        colour.toHtmlEscaped() + "\"/></svg>";
    RsvgDocument(svg.toUtf8()).paint(image, image.size());
}

} // namespace

DecodedPicture renderPackedSvg(const PackedSvg& svg, int side)
{
    const RsvgDocument document(svg.xml);
    const std::optional<QSizeF> declared = document.declaredSize();
    const QSizeF page = declared ? *declared : pageAround(document.inkBounds(assumedWindow));
    if (page.isEmpty() || !std::isfinite(page.width() * page.height())) {
        throw PictureFault(PictureFault::Cause::NoArea);
    }
    QImage image = requireMade(QImage(fittedTo(page, side), QImage::Format_ARGB32_Premultiplied));
    image.fill(Qt::transparent);
    if (!svg.background.isEmpty()) {
        paintBackground(image, svg.background);
    }
    document.paint(image, page);
    if (isPlain(image)) {
        if (const QRectF ink = document.inkBounds(page);
            !ink.isEmpty() && !ink.intersects({{}, page})) {
            throw PictureFault(PictureFault::Cause::OffThePage);
        }
    }
    return {.image = image, .fileSize = page * document.filePixelsPerPixel()};
}

} // namespace topple::app
