#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

namespace topple::app {

inline constexpr const char* packLevelTag = "PackLevel";

/// A pack's file, cut into its levels without parsing it. An XML parser gives up on a whole file at
/// its first fault, while here a fault spoils only the piece that it is in.
struct PackText {
    struct Piece {
        QByteArray bytes;
        int firstLine = 1;
    };

    // What the root element says, as far as that can be read.
    std::optional<int> version;
    std::optional<int> levelCount;
    /// Each <PackLevel> element, and each stretch of anything else between them.
    std::vector<Piece> pieces;

    /// Nothing for a project of one level. It stops after one piece more than `mostPieces`.
    [[nodiscard]] static std::optional<PackText> of(const QByteArray& bytes, int mostPieces);
};

/// The place after the `>` that ends the tag at `start`, or -1 if there is none.
[[nodiscard]] qsizetype endOfTag(QByteArrayView bytes, qsizetype start);

/// The piece without its last <Sketch> element, which is most of its bytes. Only a parser can tell
/// whether that was the level's sketch.
[[nodiscard]] QByteArray withoutLastSketch(const QByteArray& piece);

/// A level keeps whatever a foreign file held, which might look like the edge of a level. Each such
/// tag gets an underscore after its name, so that it does not.
[[nodiscard]] QByteArray withLevelTagsQuoted(QByteArray content);
[[nodiscard]] QByteArray withLevelTagsUnquoted(QByteArray content);

} // namespace topple::app
