#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

#include <QCoreApplication>

namespace topple::app {

/// Sentences for what the decoders report.
class PictureWording {
    Q_DECLARE_TR_FUNCTIONS(PictureWording)

public:
    [[nodiscard]] static QString of(const PictureFault& fault);
    /// A sentence for each of the first few, and one for the rest.
    [[nodiscard]] static QStringList of(const QList<Omission>& omissions);

private:
    [[nodiscard]] static QString of(const Omission& omission);
};

} // namespace topple::app
