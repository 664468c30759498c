#include "app/formats/picture/svg/svg_attributes.h"

#include <QRegularExpression>

#include <algorithm>
#include <initializer_list>

namespace topple::app {
namespace {

bool isAmong(QStringView name, std::initializer_list<QStringView> names)
{
    return std::ranges::find(names, name) != names.end();
}

} // namespace

QStringView localNameOf(QStringView name)
{
    return name.sliced(name.lastIndexOf(':') + 1);
}

bool isIgnoredByBrowsers(QStringView element, QStringView name, const QString& value)
{
    static const QString number = R"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)";
    static const QRegularExpression length('^' + number + "(?:px|pt|pc|mm|cm|in|em|ex|%)?$",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression box("^(?:" + number + R"((?:[\s,]+|$)){4}$)");
    static const QRegularExpression transforms(
        R"(^(?:(?:matrix|translate|scale|rotate|skewX|skewY)\s*\([-+.,\deE\s]+\)[\s,]*)+$)");
    if (value.isEmpty()) {
        return !name.startsWith(u"xmlns");
    }
    if (name == u"requiredFeatures") {
        return true;
    }
    if (isAmong(name, {u"transform", u"gradientTransform", u"patternTransform"})) {
        return !value.contains(transforms);
    }
    if (name == u"viewBox") {
        return !value.contains(box);
    }
    // Text has a list of places, one for each letter.
    const bool isText = isAmong(element, {u"text", u"tspan"});
    return !isText &&
           isAmong(name, {u"x", u"y", u"width", u"height", u"rx", u"ry", u"r", u"cx", u"cy", u"x1",
                          u"y1", u"x2", u"y2"}) &&
           !value.contains(length);
}

bool isShape(QStringView element)
{
    return isAmong(element, {u"path", u"rect", u"circle", u"ellipse", u"line", u"polyline",
                             u"polygon", u"text", u"image"});
}

bool takesCss(QStringView name)
{
    return name.startsWith(u"stroke") || name.startsWith(u"fill") || name.startsWith(u"marker") ||
           name.startsWith(u"font") || name.endsWith(u"color") || name.endsWith(u"opacity") ||
           isAmong(name, {u"style", u"clip-path", u"mask", u"filter"});
}

QString backgroundIn(const QString& style)
{
    static const QRegularExpression background(R"((?:^|;)\s*background(?:-color)?\s*:([^;]*))");
    QString colour;
    for (const QRegularExpressionMatch& match : background.globalMatch(style)) {
        colour = match.captured(1).trimmed();
    }
    return colour;
}

} // namespace topple::app
