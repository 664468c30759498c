#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

class QIODevice;

// A request goes to the standard input of topple-decode, and a reply comes from its standard
// output. Both programs are of one build, so the layout has no version.
namespace topple::app {

void writeRequest(QIODevice& device, const DecodeRequest& request);
/// Raises a PictureFault if the device holds none.
[[nodiscard]] DecodeRequest readRequest(QIODevice& device);

void writeReply(QIODevice& device, const DecodedPicture& picture);
void writeReply(QIODevice& device, const PictureFault& fault);
/// Raises the PictureFault that was written, or that of a crash if the reply is not sound.
[[nodiscard]] DecodedPicture readReply(QIODevice& device, int mostSide);

} // namespace topple::app
