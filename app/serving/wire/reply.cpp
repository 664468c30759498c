#include "app/serving/wire/reply.h"

#include <QImage>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace topple::app::serving {

Reply& Reply::addByte(int value)
{
    m_bytes.append(static_cast<char>(std::clamp(value, 0, 255)));
    return *this;
}

Reply& Reply::addInt(int value)
{
    std::array<char, sizeof(qint32)> bytes{};
    qToBigEndian<qint32>(value, bytes.data());
    m_bytes.append(bytes.data(), bytes.size());
    return *this;
}

Reply& Reply::addInts(std::span<const int> values)
{
    addInt(static_cast<int>(values.size()));
    for (const int value : values) {
        addInt(value);
    }
    return *this;
}

Reply& Reply::addTruth(std::string_view json)
{
    constexpr int padding = 5; // Every client cuts off this many bytes unread.
    addInt(static_cast<int>(json.size()) + padding);
    m_bytes.append(QByteArrayView(json)).append(padding, ' ');
    return *this;
}

Reply& Reply::addPicture(const QImage& image)
{
    const QImage rgb = image.convertToFormat(QImage::Format_RGB888);
    const int rowSize = 3 * rgb.width();
    addInt(rgb.width()).addInt(rgb.height());
    m_bytes.reserve(m_bytes.size() + rgb.sizeInBytes());
    for (int row = 0; row < rgb.height(); ++row) {
        m_bytes.append(QByteArrayView(rgb.constScanLine(row), rowSize));
    }
    return *this;
}

Reply& Reply::add(const Reply& other)
{
    m_bytes.append(other.m_bytes);
    return *this;
}

} // namespace topple::app::serving
