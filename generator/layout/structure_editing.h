#pragma once

#include "generator/layout/sheet.h"
#include "sketch/transform.h"

namespace topple::layout {

/// What an editor shows of a structure.
struct StructureInfo {
    int id = 0;
    sketch::Rect bounds;      ///< On the sheet.
    std::vector<int> objects; ///< Ascending indices into the level's.
    bool isLand = false;
    bool hasHandEdits = false;
    std::optional<building::Style> style; ///< In place of the level's.
};

/// Those for which something is built.
[[nodiscard]] std::vector<StructureInfo> structuresOf(const Sheet& sheet,
                                                      const physics::RuleSet& rules);

/// The structures, and all that stand on those of them that are land.
[[nodiscard]] StructureIds withRiders(const Sheet& sheet, StructureIds ids);

/// Moves, mirrors or resizes structures with their ink, no further than the edge of the
/// world, and sets each down on its new floor. A
/// structure keeps its blocks and hand edits unless it is resized; then the next build makes it
/// anew. Objects keep their places in the level's list unless they are resized.
void transform(Sheet& sheet, const StructureIds& ids, const sketch::Transform& wanted,
               const physics::RuleSet& rules);

/// Copies structures with their ink onto free ground, and returns the copies' ids. There are none
/// if no ground is free.
StructureIds duplicate(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules);
void remove(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules);
[[nodiscard]] sketch::Drawing inkOf(const Sheet& sheet, const StructureIds& ids);

/// The next build makes these anew, without what the designer did to them by hand.
void startAfresh(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules);
/// Takes away what was built for each structure without hand edits. Under other rules its objects
/// would have other sizes, and so seem edited.
void clearUnedited(Sheet& sheet, const physics::RuleSet& rules);
/// Nothing stands for the level's style.
void setStyle(Sheet& sheet, const StructureIds& ids, std::optional<building::Style> style);

} // namespace topple::layout
