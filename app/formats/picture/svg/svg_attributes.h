#pragma once

#include <QString>

namespace topple::app {

/// A name without its prefix: "href" for "xlink:href".
[[nodiscard]] QStringView localNameOf(QStringView name);

/// Whether a browser would pass over this attribute, as it does for width="auto" or rx="null".
/// librsvg would drop its whole element. The value has no space around it.
[[nodiscard]] bool isIgnoredByBrowsers(QStringView element, QStringView name, const QString& value);

[[nodiscard]] bool isShape(QStringView element);

/// Whether the value is CSS, which may have links and variables.
[[nodiscard]] bool takesCss(QStringView name);

/// The last background colour in these declarations; empty if they have none.
[[nodiscard]] QString backgroundIn(const QString& style);

} // namespace topple::app
