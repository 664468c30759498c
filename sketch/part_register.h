#pragma once

#include "sketch/part.h"

#include <map>

namespace topple::sketch {

/// The parts that a sheet had when it was last read. Each reading finds all parts afresh, and this
/// is what gives them their identities back.
struct PartRegister {
    struct Entry {
        PartId id = PartId::None;
        PartKind kind = PartKind::Box;
        std::vector<Rect> pieces;

        bool operator==(const Entry&) const = default;
    };

    std::vector<Entry> entries;
    PartId lastId = PartId::None; ///< The highest so far. None is given twice.

    bool operator==(const PartRegister&) const = default;

    /// Registers a part under a new identity.
    PartId add(PartKind kind, std::vector<Rect> pieces);

    /// Gives each part the identity of the registered one that it mostly covers, or else a new one,
    /// and forgets the parts that are gone. Returns what each piece that has not changed is called
    /// now; when parts merge or split, it may belong to another.
    std::map<PieceId, PieceId> update(std::vector<Part>& parts);
};

} // namespace topple::sketch
