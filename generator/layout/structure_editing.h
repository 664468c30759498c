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

/// Moves, mirrors or resizes structures with their ink, and sets each down on its new floor. A
/// structure keeps its blocks and hand edits unless it is resized; then the next build makes it
/// anew. Objects keep their places in the level's list unless they are resized.
void transform(Sheet& sheet, const StructureIds& ids, const sketch::Transform& by,
               const physics::RuleSet& rules);

/// Copies structures with their ink onto free ground, and returns the copies' ids.
StructureIds duplicate(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules);
void remove(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules);
[[nodiscard]] sketch::Drawing inkOf(const Sheet& sheet, const StructureIds& ids);

/// The next build makes these anew, without what the designer did to them by hand.
void startAfresh(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules);
/// Nothing stands for the level's style.
void setStyle(Sheet& sheet, const StructureIds& ids, std::optional<building::Style> style);

/// If `edited` is the sheet's level with all blocks of some structures moved alike, and nothing
/// else changed but what goes with them: the sheet with those structures moved, ink and all.
[[nodiscard]] std::optional<Sheet> withDraggedStructures(const Sheet& sheet,
                                                         const physics::Level& edited,
                                                         const physics::RuleSet& rules);

} // namespace topple::layout
