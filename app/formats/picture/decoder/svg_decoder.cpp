#include "app/formats/picture/decoder/svg_decoder.h"

#include "app/formats/picture/decoder/heif_decoder.h"
#include "app/formats/picture/decoder/svg_renderer.h"
#include "app/formats/picture/decoding/image_completeness.h"
#include "app/formats/picture/decoding/image_finishing.h"
#include "app/formats/picture/decoding/raster_decoder.h"

#include <algorithm>

namespace topple::app {
namespace {

/// Pixels along the longer side. A drawing has no grain, so it needs fewer than a photo.
constexpr int drawingSide = 1600;
/// The same for a drawing within a drawing, of which there may be hundreds.
constexpr int innerDrawingSide = 800;

class SvgDecoder {
public:
    explicit SvgDecoder(const DecodeRequest& request) : m_files(request.path), m_side(request.side)
    {
    }

    [[nodiscard]] DecodedPicture decode(const LinkedFile& svg)
    {
        DecodedPicture picture = draw(svg, 0);
        picture.omissions = m_files.omissions();
        return picture;
    }

private:
    DecodedPicture draw(const LinkedFile& svg, int depth)
    {
        SvgPacker packer(m_files,
                         [&](const LinkedFile& file) { return decodeInner(file, depth + 1); });
        const PackedSvg packed = packer.pack(svg);
        DecodedPicture picture =
            renderPackedSvg(packed, std::min(m_side, depth == 0 ? drawingSide : innerDrawingSide));
        if (packed.hasShapes && m_files.omissions().empty() && isPlain(picture.image) &&
            qAlpha(picture.image.pixel(0, 0)) == 0) {
            throw PictureFault(PictureFault::Cause::AllHidden);
        }
        return picture;
    }

    DecodedPicture decodeInner(const LinkedFile& file, int depth)
    {
        // This also ends a drawing that shows itself.
        constexpr int deepest = 3;
        const PictureKind kind = pictureKindOf(file.bytes);
        if (depth > deepest || kind == PictureKind::Pdf || isCutShort(file.bytes, kind)) {
            throw PictureFault(PictureFault::Cause::Damaged);
        }
        if (kind == PictureKind::Svg) {
            return draw(file, depth);
        }
        const DecodeRequest request{.bytes = file.bytes, .side = m_side};
        return kind == PictureKind::Heif ? decodeHeif(request) : decodeRaster(request, kind);
    }

    LinkedFiles m_files;
    int m_side;
};

} // namespace

DecodedPicture decodeSvg(const DecodeRequest& request)
{
    requirePage(request.page, 1);
    return SvgDecoder(request).decode({request.bytes, request.path});
}

} // namespace topple::app
