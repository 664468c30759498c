#pragma once

#include <QByteArray>

#include <span>
#include <string_view>

class QImage;

namespace topple::app::serving {

/// The bytes of one answer. It is sent as a whole, as some clients read only once.
class Reply {
public:
    /// A value above 255 becomes that.
    Reply& addByte(int value);
    Reply& addFlag(bool isSet) { return addByte(isSet ? 1 : 0); }
    Reply& addInt(int value);
    /// After their count.
    Reply& addInts(std::span<const int> values);
    Reply& addTruth(std::string_view json);
    Reply& addPicture(const QImage& image);
    Reply& add(const Reply& other);

    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }

private:
    QByteArray m_bytes;
};

} // namespace topple::app::serving
